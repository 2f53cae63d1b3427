package org.swarmpca.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Unpacks a workbook once to check its size and checksums, which fastexcel does not. */
final class XlsxArchive {
  private static final String SMALLER = "Save the sheet with the data as CSV.";

  private XlsxArchive() {}

  static XlsxSurvey survey(Path file) throws IOException {
    try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      List<String> names = entries.stream().map(ZipArchiveEntry::getName).toList();
      if (names.stream().noneMatch(name -> name.matches("(?i)/?(xl/)?workbook\\d*\\.xml"))) {
        throw Unsupported.archive(names);
      }
      if (entries.stream().mapToDouble(entry -> Math.abs((double) entry.getSize())).sum()
          > Formats.MAX_UNPACKED) {
        throw Formats.tooLarge(SMALLER);
      }
      var survey = new XlsxSurvey();
      for (ZipArchiveEntry entry : entries) {
        try (var in = new Part(zip.getInputStream(entry), entry.getSize())) {
          survey.add(entry.getName(), in);
          in.drain();
          if (in.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException("Wrong checksum");
          }
        }
      }
      return survey;
    }
  }

  /** An entry that ends where it said it would, and gives a parser only so much at a stretch. */
  static final class Part extends CheckedInputStream {
    private static final int LONGEST_STRETCH = 1 << 24;

    private final long size;
    private long position;
    private long stretchEnd = LONGEST_STRETCH;

    private Part(InputStream in, long size) {
      super(in, new CRC32());
      this.size = size;
    }

    void startStretch() {
      stretchEnd = position + LONGEST_STRETCH;
    }

    private void drain() throws IOException {
      stretchEnd = Long.MAX_VALUE;
      transferTo(OutputStream.nullOutputStream());
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      position += Math.max(0, count);
      if (position > size) {
        throw Formats.damaged("workbook", null);
      }
      if (position > stretchEnd) {
        throw XlsxSurvey.beyond("a row or a text of more than 16 MB");
      }
      return count;
    }
  }
}
