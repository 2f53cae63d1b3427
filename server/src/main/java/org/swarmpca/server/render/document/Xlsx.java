package org.swarmpca.server.render.document;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.swarmpca.analysis.Diagnostics;
import org.swarmpca.server.result.CellFormat;
import org.swarmpca.server.result.Column;
import org.swarmpca.server.result.ExportRequest;
import org.swarmpca.server.result.Report;
import org.swarmpca.server.result.Table;
import org.swarmpca.server.result.Tables;
import org.swarmpca.server.result.Text;
import org.swarmpca.table.Observation;
import org.swarmpca.table.Scorer;

/** The workbook: loadings, scores, components and notes. */
public final class Xlsx {
  /** What a sheet holds below its heading. */
  public static final int MOST_ROWS = Worksheet.MAX_ROWS - 1;

  private static final int LONGEST_CELL = 16_000;
  private static final int NOTE_WIDTH = 120;

  private Xlsx() {}

  /** Scores past {@code mostRows} go on to further sheets. */
  public static void write(ExportRequest request, OutputStream out, int mostRows)
      throws IOException {
    Report report = request.report();
    Diagnostics diagnostics = report.diagnostics();
    var book = new Workbook(out, "swarmpca", null);
    table(sheet(book, "Loadings"), Tables.loadings(report, diagnostics));
    if (request.whyNoRows() == null) {
      var scores = new Scores(book, report, mostRows);
      report.data().forEachRow(scores::add);
      scores.sheet.finish();
    }
    table(sheet(book, "Components"), Tables.components(report, diagnostics));
    table(sheet(book, "Correlations"), Tables.correlationMatrix(report, diagnostics));
    notes(sheet(book, "Notes"), Notes.all(request, diagnostics));
    book.finish();
  }

  /** One that prints a page wide. */
  private static Worksheet sheet(Workbook book, String name) {
    Worksheet sheet = book.newWorksheet(name);
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
    return sheet;
  }

  private static void table(Worksheet sheet, Table table) throws IOException {
    for (int c = 0; c < table.columns().size(); c++) {
      Column column = table.columns().get(c);
      head(sheet, c, column.heading(), table.longest(column), column.isText());
      for (int row = 0; row < table.rows(); row++) {
        Object value = column.value(row);
        if (value instanceof Number number) {
          sheet.value(row + 1, c, number);
        } else if (value != null) {
          text(sheet, row + 1, c, value.toString());
        }
      }
      sheet
          .range(1, c, table.rows(), c)
          .style()
          .format(numberFormat(column))
          .horizontalAlignment(column.isText() ? "left" : "right")
          .indent(column.isText() ? 1 : 0)
          .set();
    }
    sheet.freezePane(1, 1);
    sheet.finish();
  }

  private static String numberFormat(Column column) {
    if (column.isText()) {
      return "@";
    }
    String digits = column.decimals() == 0 ? "0" : "0." + "0".repeat(column.decimals());
    return column.format() == CellFormat.PERCENT ? digits + "%" : digits;
  }

  private static void head(Worksheet sheet, int column, String name, int longest, boolean left) {
    text(sheet, 0, column, name);
    sheet.width(column, Math.min(60, Math.max(name.length(), longest) + 5));
    sheet
        .style(0, column)
        .bold()
        .fillColor("EEF1F5")
        .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
        .horizontalAlignment(left ? "left" : "right")
        .indent(left ? 1 : 0)
        .set();
  }

  /** Excel would read _x0041_ as an escaped letter, and refuses a very long cell. */
  private static void text(Worksheet sheet, int row, int column, String text) {
    String safe = Text.line(text).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
    sheet.inlineString(row, column, Text.shorten(safe, LONGEST_CELL));
  }

  private static void notes(Worksheet sheet, List<Notes.Note> notes) throws IOException {
    head(sheet, 0, "Topic", 16, true);
    head(sheet, 1, "Note", 0, true);
    sheet.width(1, NOTE_WIDTH);
    for (int row = 1; row <= notes.size(); row++) {
      Notes.Note note = notes.get(row - 1);
      text(sheet, row, 0, note.topic());
      text(sheet, row, 1, note.text());
      sheet.rowHeight(
          row, Math.min(400, 18 + 15 * Math.floorDiv(note.text().length(), NOTE_WIDTH)));
    }
    sheet
        .range(1, 0, notes.size(), 1)
        .style()
        .wrapText(true)
        .verticalAlignment("top")
        .horizontalAlignment("left")
        .indent(1)
        .set();
    sheet.finish();
  }

  /** Streams rows to as many sheets as they need. */
  private static final class Scores {
    private static final int BATCH = 500;

    private final Workbook book;
    private final Report report;
    private final Scorer scorer;
    private final int mostRows;
    private Worksheet sheet;
    private long rows;

    Scores(Workbook book, Report report, int mostRows) {
      this.book = book;
      this.report = report;
      this.mostRows = mostRows;
      scorer = report.scorer();
      sheet = open(book, report, "Scores");
    }

    private static Worksheet open(Workbook book, Report report, String name) {
      Worksheet sheet = sheet(book, name);
      boolean labelled = report.data().rowLabels().isPresent();
      head(sheet, 0, report.data().rowLabels().orElse("Row"), labelled ? 20 : 6, labelled);
      for (int q = 0; q < report.names().size(); q++) {
        head(sheet, q + 1, report.names().get(q), 8, false);
      }
      sheet.freezePane(1, 1);
      return sheet;
    }

    void add(Observation observation) {
      try {
        if (rows > 0 && rows % mostRows == 0) {
          sheet.finish();
          sheet = open(book, report, "Scores " + (rows / mostRows + 1));
        } else if (rows > 0 && rows % BATCH == 0) {
          sheet.flush();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      int row = (int) (rows++ % mostRows) + 1;
      String label = observation.label();
      if (report.data().rowLabels().isEmpty()) {
        sheet.value(row, 0, rows);
      } else {
        text(sheet, row, 0, label == null ? "" : label);
      }
      double[] scores = scorer.score(observation.values());
      for (int q = 0; q < scores.length; q++) {
        if (Double.isFinite(scores[q])) {
          sheet.value(row, q + 1, scores[q]);
        }
      }
      sheet.range(row, 1, row, scores.length).style().format("0.000").set();
    }
  }
}
