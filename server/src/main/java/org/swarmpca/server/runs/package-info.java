/** The open runs of a server: starting, loading and saving them, within its quotas. */
package org.swarmpca.server.runs;
