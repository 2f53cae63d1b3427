/** Long computations that a client starts, polls and may cancel. */
package org.swarmpca.server.jobs;
