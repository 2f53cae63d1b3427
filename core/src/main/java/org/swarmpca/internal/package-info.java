/** Numerical kernels shared by the modules. Not API: anything here may change in any release. */
package org.swarmpca.internal;
