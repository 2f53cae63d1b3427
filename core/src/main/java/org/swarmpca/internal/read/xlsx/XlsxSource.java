package org.swarmpca.internal.read.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.swarmpca.internal.notice.Arguments;
import org.swarmpca.internal.notice.MessageText;
import org.swarmpca.internal.notice.Notice;
import org.swarmpca.internal.read.cell.OpenRequest;
import org.swarmpca.internal.read.cell.RowSource;
import org.swarmpca.model.BadInputException;

/** The rows of one sheet of an .xlsx workbook. */
record XlsxSource(
    Path file,
    boolean styled,
    List<String> sheets,
    int index,
    XlsxExtent extent,
    List<Notice> notices)
    implements RowSource {

  static RowSource of(OpenRequest request) {
    Path file = request.file();
    String asked = request.sheet();
    try {
      XlsxPrescan prescan = XlsxArchive.prescan(file, request.unsupported());
      List<Sheet> sheets;
      try (var workbook = new ReadableWorkbook(file.toFile())) {
        sheets = workbook.getSheets().toList();
      }
      List<String> names = sheets.stream().map(sheet -> String.valueOf(sheet.getName())).toList();
      int index = asked == null ? likeliest(sheets, prescan) : find(asked, names);
      XlsxExtent extent = prescan.extent(sheets.get(index).getId());
      extent.check(prescan.sharedStrings());
      List<Notice> notices = notices(names, index, asked == null, extent);
      return new XlsxSource(file, prescan.hasStyles(), names, index, extent, notices);
    } catch (IOException | RuntimeException e) {
      throw XlsxErrors.refusal(e);
    }
  }

  private static int likeliest(List<Sheet> sheets, XlsxPrescan prescan) {
    int best = 0;
    XlsxExtent chosen = null;
    for (Sheet sheet : sheets) {
      XlsxExtent extent = prescan.extent(sheet.getId());
      if (sheet.getVisibility() == SheetVisibility.VISIBLE
          && (chosen == null
              || extent.likeness() > chosen.likeness()
              || (extent.likeness() == chosen.likeness() && chosen.describes(extent)))) {
        best = sheet.getIndex();
        chosen = extent;
      }
    }

    return best;
  }

  /** A name wins over a number, since a sheet may be called 2. */
  private static int find(String asked, List<String> names) {
    String plain = asked.strip();
    Optional<String> alike =
        names.stream().filter(n -> n.strip().equalsIgnoreCase(plain)).findFirst();
    int index = names.indexOf(names.contains(asked) ? asked : alike.orElse(asked));
    if (index < 0 && plain.matches("\\d{1,9}")) {
      index = Integer.parseInt(plain) - 1;
    }
    if (index < 0 || index >= names.size()) {
      throw new BadInputException(
          "The workbook has no sheet %s. Give a number from 1 to %s or a name: %s."
              .formatted(MessageText.quote(asked), names.size(), MessageText.quoted(names)));
    }
    return index;
  }

  private static List<Notice> notices(
      List<String> names, int index, boolean guessed, XlsxExtent extent) {
    List<Notice> notices = new ArrayList<>();
    if (guessed && names.size() > 1) {
      List<String> others = new ArrayList<>(names);
      String read = others.remove(index);
      notices.add(
          Notice.of(
              "sheet-guessed",
              "Read the sheet {sheet}. The workbook also has {others}.",
              Arguments.name(read),
              Arguments.names(others)));
    }
    if (extent.hiddenRows > 0) {
      notices.add(
          Notice.of(
              "hidden-rows-read",
              "Read {rows} that the sheet hides or filters out. Delete any that should not count.",
              Arguments.count(extent.hiddenRows, "row")));
    }
    if (extent.uncomputed > 0) {
      notices.add(
          Notice.of(
              "formulas-uncomputed",
              "Read {formulas} with no saved result as empty. Open the workbook and save it"
                  + " to compute them.",
              Arguments.count(extent.uncomputed, "formula")));
    }
    return List.copyOf(notices);
  }

  @Override
  public String sheet() {
    return sheets.get(index);
  }

  @Override
  public Cursor open() {
    try {
      var workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true));
      return new XlsxCursor(workbook, index, extent);
    } catch (IOException | RuntimeException e) {
      throw XlsxErrors.refusal(e);
    }
  }
}
