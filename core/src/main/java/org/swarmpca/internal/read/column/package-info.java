/** What each column holds, and how its cells become numbers. */
package org.swarmpca.internal.read.column;
