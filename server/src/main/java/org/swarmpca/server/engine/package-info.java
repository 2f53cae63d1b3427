/** The computing half of a run: stepping, replaying and writing frames, on worker threads. */
package org.swarmpca.server.engine;
