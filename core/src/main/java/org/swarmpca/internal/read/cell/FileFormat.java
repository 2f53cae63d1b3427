package org.swarmpca.internal.read.cell;

import java.io.IOException;
import org.swarmpca.internal.Reading;

/**
 * A file format that can be read. Each has a package of its own and a line in {@code
 * FormatRegistry}. Every one is loaded for every file, so only {@link #open} may touch a library.
 */
public interface FileFormat {
  FormatDescription description();

  /** Whether a file that starts so is in this format. */
  boolean recognises(FileStart start);

  RowSource open(OpenRequest request) throws IOException;

  /** What follows "Read as" in a terminal. */
  String terminalSummary(Reading reading);

  /** The same for a report, where it stands alone. */
  String reportSummary(Reading reading);
}
