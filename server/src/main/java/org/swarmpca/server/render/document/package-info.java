/** Results as documents: tables in each format, the workbook and the report. */
package org.swarmpca.server.render.document;
