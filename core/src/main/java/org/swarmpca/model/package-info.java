/** What a disjoint PCA works on: moments and their scaling. */
package org.swarmpca.model;
