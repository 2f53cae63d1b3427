/**
 * Proves a partition optimal. Everything here maximises the total, the sum of the components'
 * leading eigenvalues, and so bounds it from above. Not API.
 */
package org.swarmpca.internal.proof;
