/** Data with a planted disjoint structure. */
package org.swarmpca.simulate;
