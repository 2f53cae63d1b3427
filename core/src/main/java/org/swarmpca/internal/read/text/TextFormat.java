package org.swarmpca.internal.read.text;

import java.io.IOException;
import java.util.List;
import org.swarmpca.internal.Reading;
import org.swarmpca.internal.notice.ReadOption;
import org.swarmpca.internal.read.cell.FileFormat;
import org.swarmpca.internal.read.cell.FileStart;
import org.swarmpca.internal.read.cell.FormatDescription;
import org.swarmpca.internal.read.cell.OpenRequest;
import org.swarmpca.internal.read.cell.RowSource;

/** Delimited text. It has no signature, so it gets every file that no other format recognises. */
public final class TextFormat implements FileFormat {
  @Override
  public FormatDescription description() {
    return new FormatDescription(
        "text",
        "Text",
        "text file",
        "CSV or other text",
        "CSV",
        List.of(".csv", ".tsv", ".tab", ".txt", ".dat"),
        List.of(
            ReadOption.SEPARATOR,
            ReadOption.ENCODING,
            ReadOption.DECIMAL,
            ReadOption.SKIP_ROWS,
            ReadOption.HEADER_ROWS,
            ReadOption.FOOTER_ROWS));
  }

  @Override
  public boolean recognises(FileStart start) {
    return false;
  }

  @Override
  public RowSource open(OpenRequest request) throws IOException {
    return DelimitedSource.of(TextFile.of(request), request.separator());
  }

  @Override
  public String terminalSummary(Reading reading) {
    return "%s text, separator %s, decimal %s"
        .formatted(reading.encoding(), reading.separator(), reading.decimal());
  }

  @Override
  public String reportSummary(Reading reading) {
    return "%s text; separator: %s; decimal mark: %s"
        .formatted(reading.encoding(), reading.separator(), reading.decimal());
  }
}
