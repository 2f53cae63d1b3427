/** What a result says, apart from how it is shown. */
package org.swarmpca.server.result;
