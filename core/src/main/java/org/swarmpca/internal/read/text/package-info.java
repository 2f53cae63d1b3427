/** Delimited text, perhaps in gzip. */
package org.swarmpca.internal.read.text;
