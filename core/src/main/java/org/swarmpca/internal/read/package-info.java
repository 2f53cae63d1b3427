/**
 * The file reader, in layers: cell, the formats, format, likert, layout, column, matrix, rows and
 * scoring. Each may use only those before it. This package holds the options that all of them obey.
 */
package org.swarmpca.internal.read;
