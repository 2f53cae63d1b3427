/** The formats that can be read, and which of them a file is in. */
package org.swarmpca.internal.read.format;
