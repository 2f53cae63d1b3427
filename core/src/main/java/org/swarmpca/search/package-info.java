/** The searches, each a stepper that runs one iteration at a time. */
package org.swarmpca.search;
