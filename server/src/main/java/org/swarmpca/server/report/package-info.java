/** Results as JSON and as text. */
package org.swarmpca.server.report;
