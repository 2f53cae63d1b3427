package org.swarmpca.internal.read.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.swarmpca.internal.read.cell.ReadErrors;
import org.swarmpca.internal.read.cell.UnsupportedFormats;

/** Unpacks a workbook once to check its size and checksums, which fastexcel does not. */
final class XlsxArchive {
  private static final String SMALLER = "Save the sheet with the data as CSV.";

  private XlsxArchive() {}

  static XlsxPrescan prescan(Path file, UnsupportedFormats unsupported) throws IOException {
    try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      List<String> names = entries.stream().map(ZipArchiveEntry::getName).toList();
      if (names.stream().noneMatch(name -> name.matches("(?i)/?(xl/)?workbook\\d*\\.xml"))) {
        throw unsupported.archive(names);
      }
      if (entries.stream().mapToDouble(entry -> Math.abs((double) entry.getSize())).sum()
          > ReadErrors.MAX_UNPACKED) {
        throw ReadErrors.tooLarge(SMALLER);
      }
      var prescan = new XlsxPrescan();
      for (ZipArchiveEntry entry : entries) {
        try (var in = new XlsxPart(zip.getInputStream(entry), entry.getSize())) {
          prescan.add(entry.getName(), in);
          in.drain();
          if (in.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException("Wrong checksum");
          }
        }
      }
      return prescan;
    }
  }
}
