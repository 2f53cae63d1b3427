/** Disjoint principal component analysis. Start at {@link org.swarmpca.DisjointPca}. */
package org.swarmpca;
