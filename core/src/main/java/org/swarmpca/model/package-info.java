/** What a disjoint PCA works on and what it yields: moments, scaling and solutions. */
package org.swarmpca.model;
