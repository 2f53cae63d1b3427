/** Warnings and refusals, kept as structure so that each audience gets its own wording. */
package org.swarmpca.internal.notice;
