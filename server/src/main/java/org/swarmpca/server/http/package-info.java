/** The routes, and the server that carries them. */
package org.swarmpca.server.http;
