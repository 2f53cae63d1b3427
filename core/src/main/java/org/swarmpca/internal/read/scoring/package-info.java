/** Reads new rows as the analysed ones were read, so that they can be scored. */
package org.swarmpca.internal.read.scoring;
