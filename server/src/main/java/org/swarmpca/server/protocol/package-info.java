/** What every layer shares of the protocol: JSON, and refusals with their status. */
package org.swarmpca.server.protocol;
