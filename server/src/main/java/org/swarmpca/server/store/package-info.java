/** The data sets a server holds. */
package org.swarmpca.server.store;
