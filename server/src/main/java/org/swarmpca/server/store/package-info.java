/** The data sets and saved runs a server holds, and its limits. */
package org.swarmpca.server.store;
