package org.swarmpca.server.store;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.swarmpca.model.BadInputException;

/** Reads a CSV file that gives each variable's scale. */
public final class ScaleFile {
  private ScaleFile() {}

  /** The scale of each variable, by name. */
  public static Map<String, String> read(Path file) {
    for (char separator : new char[] {',', ';', '\t'}) {
      var builder = CsvReader.builder().fieldSeparator(separator).detectBomHeader(true);
      try (var reader = builder.ofCsvRecord(file)) {
        var rows = reader.iterator();
        List<String> header = rows.hasNext() ? lowerCase(rows.next()) : List.of();
        if (header.contains("variable") && header.contains("scale")) {
          var scales = new HashMap<String, String>();
          rows.forEachRemaining(
              row ->
                  put(
                      scales,
                      row.getField(header.indexOf("variable")).strip(),
                      row.getField(header.indexOf("scale")).strip()));
          return scales;
        }
      } catch (IOException e) {
        throw new BadInputException(file + ": The file cannot be read. Check its path.", e);
      } catch (CsvParseException e) {
        throw new BadInputException(
            file + ": The file is not well-formed CSV. Give every row as many cells as the first.",
            e);
      }
    }
    throw new BadInputException(
        file + ": Give a CSV file whose first row names the columns variable and scale.");
  }

  private static List<String> lowerCase(CsvRecord row) {
    return row.getFields().stream().map(cell -> cell.strip().toLowerCase(Locale.ROOT)).toList();
  }

  /** Adds a variable, unless it has another scale already. */
  public static void put(Map<String, String> scales, String variable, String scale) {
    String earlier = scales.put(variable, scale);
    if (earlier != null && !earlier.equals(scale)) {
      throw new BadInputException(
          "\"%s\" is expected in both \"%s\" and \"%s\". Give it one scale."
              .formatted(variable, earlier, scale));
    }
  }
}
