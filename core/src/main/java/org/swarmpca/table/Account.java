package org.swarmpca.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.Reading;

/** What has been learnt of a file so far, so that a refusal can show it too. */
final class Account {
  private static final int PREVIEW_ROWS = 10;

  private final Source source;
  private final ReadSpec options;
  final List<String> warnings = new ArrayList<>();

  /** The lines whose numbers turned out to be the other rows' sums or means. */
  private List<Long> totals = List.of();

  private boolean decimalComma;
  private long skipRows;
  private int headerRows;
  private List<Reading.Column> columns = List.of();
  private List<List<String>> preview = List.of();

  Account(Source source, ReadSpec options) {
    this.source = source;
    this.options = options;
  }

  Source source() {
    return source;
  }

  ReadSpec options() {
    return options;
  }

  List<Long> totals() {
    return totals;
  }

  void setTotals(List<Long> totals) {
    this.totals = totals;
  }

  long skipRows() {
    return skipRows;
  }

  void setSkipRows(long skipRows) {
    this.skipRows = skipRows;
  }

  int headerRows() {
    return headerRows;
  }

  void setHeaderRows(int headerRows) {
    this.headerRows = headerRows;
  }

  List<Reading.Column> columns() {
    return columns;
  }

  void setColumns(List<Reading.Column> columns) {
    this.columns = columns;
  }

  void setDecimalComma(boolean decimalComma) {
    this.decimalComma = decimalComma;
  }

  /** Opens the source below the lines that the user wants skipped. */
  Source.Cursor open() throws IOException {
    return below(options.skipRows() == null ? 0 : options.skipRows());
  }

  Source.Cursor below(long line) throws IOException {
    Source.Cursor rows = source.open();
    return new Source.Cursor() {
      @Override
      public @Nullable Row next() {
        Row row = rows.next();
        while (row != null && row.line() <= line) {
          row = rows.next();
        }
        return row;
      }

      @Override
      public void close() throws IOException {
        rows.close();
      }
    };
  }

  void preview(Stream<List<String>> rows) {
    preview =
        rows.limit(PREVIEW_ROWS).map(row -> row.stream().map(Wording::shorten).toList()).toList();
  }

  /** The labels that the file itself gives a column's values, in rising order. */
  Map<String, Double> valueLabels(int column) {
    Map<String, Double> labels = new LinkedHashMap<>();
    if (column < source.declared().size()) {
      source.declared().get(column).valueLabels().entrySet().stream()
          .sorted(Map.Entry.comparingByKey())
          .forEach(entry -> labels.put(entry.getValue(), entry.getKey()));
    }
    return labels;
  }

  /** What a refusal should add if the reader chose one sheet of several. */
  String otherSheets() {
    List<String> others = new ArrayList<>(source.sheets());
    others.remove(source.sheet());
    return options.sheet() != null || others.isEmpty()
        ? ""
        : " Or choose another sheet (--sheet): " + Wording.quoted(others) + ".";
  }

  List<String> allWarnings() {
    return Stream.concat(source.warnings().stream(), warnings.stream()).toList();
  }

  Reading reading() {
    return new Reading(
        source.format(),
        source.sheets(),
        source.sheet(),
        source.separator(),
        source.encoding(),
        decimalComma ? "comma" : "point",
        skipRows,
        headerRows,
        options.missing().toString(),
        columns,
        preview);
  }
}
