/** Correlation and covariance matrices, as programs and articles print them. */
package org.swarmpca.internal.read.matrix;
