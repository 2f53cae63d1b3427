package org.swarmpca.internal.read.xlsx;

import java.util.List;
import org.swarmpca.internal.Reading;
import org.swarmpca.internal.notice.ReadOption;
import org.swarmpca.internal.read.cell.FileFormat;
import org.swarmpca.internal.read.cell.FileStart;
import org.swarmpca.internal.read.cell.FormatDescription;
import org.swarmpca.internal.read.cell.OpenRequest;
import org.swarmpca.internal.read.cell.RowSource;

/** Excel workbooks. It takes any zip archive, and names those that are something else. */
public final class XlsxFormat implements FileFormat {
  @Override
  public FormatDescription description() {
    return new FormatDescription(
        "xlsx",
        "Excel workbook",
        "workbook",
        "Excel",
        ".xlsx",
        List.of(".xlsx", ".xlsm"),
        List.of(
            ReadOption.SHEET,
            ReadOption.DECIMAL,
            ReadOption.SKIP_ROWS,
            ReadOption.HEADER_ROWS,
            ReadOption.FOOTER_ROWS));
  }

  @Override
  public boolean recognises(FileStart start) {
    return start.bytes().startsWith("PK\3\4");
  }

  @Override
  public RowSource open(OpenRequest request) {
    return XlsxSource.of(request);
  }

  @Override
  public String terminalSummary(Reading reading) {
    return "sheet \"" + reading.sheet() + "\"";
  }

  @Override
  public String reportSummary(Reading reading) {
    return "A workbook, sheet “" + reading.sheet() + "”";
  }
}
