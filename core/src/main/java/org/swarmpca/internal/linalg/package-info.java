/** Linear algebra on Gram blocks: the kernels that a search and a proof spend their time in. */
package org.swarmpca.internal.linalg;
