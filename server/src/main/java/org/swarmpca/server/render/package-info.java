/** A result's files, and where they are written. */
package org.swarmpca.server.render;
