/** A result as files: tables, figures, the workbook and the report. */
package org.swarmpca.server.export;
