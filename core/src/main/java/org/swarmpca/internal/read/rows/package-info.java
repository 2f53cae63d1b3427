/** The pass over rows of observations that gives their moments. */
package org.swarmpca.internal.read.rows;
