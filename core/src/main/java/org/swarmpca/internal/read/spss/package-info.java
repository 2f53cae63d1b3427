/** SPSS .sav files. */
package org.swarmpca.internal.read.spss;
