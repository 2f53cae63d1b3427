/**
 * Reads a file of observations, or a correlation matrix, into moments. Start at {@link
 * org.swarmpca.table.Dataset}.
 */
package org.swarmpca.table;
