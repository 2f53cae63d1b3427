/** Answers in words, and the response scales they belong to. */
package org.swarmpca.internal.read.likert;
