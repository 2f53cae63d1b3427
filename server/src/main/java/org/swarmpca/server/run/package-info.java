/** A run's life as a pure state machine: no thread, clock, socket or store. */
package org.swarmpca.server.run;
