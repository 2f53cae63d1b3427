/** A run's viewers: their sockets, and what waits to be sent to each. */
package org.swarmpca.server.stream;
