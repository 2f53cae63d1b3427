/** What the modules share but do not publish. Anything here may change in any release. */
package org.swarmpca.internal;
