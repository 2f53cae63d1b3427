package org.swarmpca.internal.read.cell;

import java.util.List;
import org.swarmpca.internal.notice.ReadOption;

/**
 * What people and the page are told of a file format.
 *
 * @param name its name in JSON, which never changes
 * @param label a title for a file of it: "Excel workbook"
 * @param noun the same within a sentence: "workbook"
 * @param family its entry in a list of what can be opened: "Excel"
 * @param saveAs its entry in a list of what to save data as: ".xlsx"
 * @param extensions for a file chooser; a file is recognised by its content alone
 * @param options those that apply to it, among the options that depend on the format: the sheet,
 *     separator, encoding, decimal mark, and rows to skip or of header or footer
 */
public record FormatDescription(
    String name,
    String label,
    String noun,
    String family,
    String saveAs,
    List<String> extensions,
    List<ReadOption> options) {}
