package org.swarmpca.internal.read.xlsx;

import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;
import org.swarmpca.internal.notice.MessageText;
import org.swarmpca.internal.read.cell.ReadErrors;
import org.swarmpca.internal.read.cell.Row;

/** Where a sheet's values lie and what is unusual about them, gathered from its XML. */
final class XlsxExtent {
  // Fastexcel looks through every array formula for every cell.
  private static final double MOST_FORMULA_LOOKUPS = 2e9;

  /** The first column with a value and the one after the last, counted from 0. */
  int left = Row.MAX_CELLS;

  int right;
  long hiddenRows;
  long uncomputed;

  private long cells;
  private long filledCells;
  private long arrayFormulas;
  private long highestString = -1;
  private boolean isoDates;
  private long pairedRows;
  private long tableRows;

  private boolean inRow;
  private boolean hidden;
  private int values;
  private int numbers;
  private int column;
  private String type = "n";
  private boolean inValue;
  private boolean filled;
  private boolean formula;
  private final StringBuilder index = new StringBuilder();

  boolean inRow() {
    return inRow;
  }

  /** 3 for a table, 2 for what may be a cover's list of facts, 1 for any value and 0 for none. */
  int likeness() {
    return tableRows >= 3 ? 3 : pairedRows >= 2 ? 2 : right > 0 ? 1 : 0;
  }

  /** Whether this could be a codebook or a summary of that sheet: small, with a row per column. */
  boolean describes(XlsxExtent data) {
    return pairedRows <= data.right - data.left + 3 && 4 * filledCells < data.filledCells;
  }

  /** Refuses a sheet that fastexcel would fail on, or never finish. */
  void check(long sharedStrings) {
    if (highestString >= sharedStrings) {
      throw ReadErrors.damaged("workbook", null);
    }
    if (isoDates) {
      throw XlsxErrors.beyond("dates stored the Strict Open XML way");
    }
    if ((double) arrayFormulas * cells > MOST_FORMULA_LOOKUPS) {
      throw XlsxErrors.beyond(MessageText.count(arrayFormulas, "array formula"));
    }
  }

  void start(String tag, XMLStreamReader xml) {
    if (tag.equals("row")) {
      String hiding = xml.getAttributeValue(null, "hidden");
      hidden = "1".equals(hiding) || "true".equals(hiding);
      inRow = true;
      values = 0;
      numbers = 0;
      column = -1;
    } else if (inRow && tag.equals("c")) {
      startCell(xml);
    } else if (inRow && tag.equals("f")) {
      formula = true;
      arrayFormulas += "array".equals(xml.getAttributeValue(null, "t")) ? 1 : 0;
    } else if (inRow && (tag.equals("v") || tag.equals("is"))) {
      inValue = true;
    }
  }

  private void startCell(XMLStreamReader xml) {
    String address = xml.getAttributeValue(null, "r");
    column = address == null ? column + 1 : new CellAddress(address).getColumn();
    if (column < 0 || column >= Row.MAX_CELLS) {
      throw ReadErrors.damaged("workbook", null);
    }
    String stated = xml.getAttributeValue(null, "t");
    type = stated == null ? "n" : stated;
    isoDates |= type.equals("d");
    filled = false;
    formula = false;
    cells++;
  }

  void text(XMLStreamReader xml) {
    filled |= inValue;
    if (inValue && type.equals("s")) {
      index.append(xml.getText());
    }
  }

  void end(String tag) {
    if (!inRow) {
      return;
    }
    if (tag.equals("v") || tag.equals("is")) {
      inValue = false;
      if (!index.isEmpty()) {
        highestString = Math.max(highestString, Long.parseLong(index.toString()));
        index.setLength(0);
      }
    } else if (tag.equals("c") && filled) {
      left = Math.min(left, column);
      right = Math.max(right, column + 1);
      values++;
      filledCells++;
      numbers += type.equals("n") ? 1 : 0;
    } else if (tag.equals("c")) {
      uncomputed += formula && type.equals("n") ? 1 : 0;
    } else if (tag.equals("row")) {
      inRow = false;
      hiddenRows += hidden && values > 0 ? 1 : 0;
      pairedRows += values >= 2 ? 1 : 0;
      tableRows += values >= 3 || numbers >= 2 ? 1 : 0;
    }
  }
}
