/** Rows of cells, what a cell means, and what a file format must provide. */
package org.swarmpca.internal.read.cell;
