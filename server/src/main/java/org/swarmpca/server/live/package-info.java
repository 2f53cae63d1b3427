/** Runs that step on worker threads, and their streams to viewers. */
package org.swarmpca.server.live;
