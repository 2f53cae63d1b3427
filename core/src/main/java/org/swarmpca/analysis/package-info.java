/**
 * What is worked out around a search. Before it, an {@link org.swarmpca.analysis.Exploration} helps
 * to choose the number of components; after it, other classes here judge the solution. A statistic
 * that the data do not define is an empty optional, or NaN in an array, and {@code notes()} says
 * why.
 */
package org.swarmpca.analysis;
