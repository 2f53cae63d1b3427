/** Results as text for a terminal. */
package org.swarmpca.server.render.terminal;
