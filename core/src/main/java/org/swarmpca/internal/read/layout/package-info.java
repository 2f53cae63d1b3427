/** Where a table's titles, header, data and footer are, and which columns the user chose. */
package org.swarmpca.internal.read.layout;
