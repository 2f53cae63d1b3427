/** What is worked out around a search: ordinary PCA and its bound. */
package org.swarmpca.analysis;
