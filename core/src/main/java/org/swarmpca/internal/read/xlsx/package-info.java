/** Excel workbooks. */
package org.swarmpca.internal.read.xlsx;
