package org.swarmpca.table;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.swarmpca.model.BadInputException;
import org.swarmpca.model.Moments;
import org.swarmpca.model.MomentsAccumulator;

/** The moments of a file, with an account of how it was read. Immutable. */
public final class Dataset {
  private final String name;
  private final Moments moments;
  private final OptionalLong rowsRead;
  private final List<String> warnings;

  private Dataset(String name, Moments moments, OptionalLong rowsRead, List<String> warnings) {
    this.name = name;
    this.moments = moments;
    this.rowsRead = rowsRead;
    this.warnings = List.copyOf(warnings);
  }

  /** Reads a file with the default options. */
  public static Dataset read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a file. */
  public static Dataset read(Path file, ReadOptions options) {
    String name = options.name().orElse(String.valueOf(file.getFileName()));
    try (var csv = CsvReader.builder().ofCsvRecord(file)) {
      var rows = csv.iterator();
      var accumulator = new MomentsAccumulator(rows.next().getFields());
      long read = 0;
      for (; rows.hasNext(); read++) {
        List<String> cells = rows.next().getFields();
        if (!cells.contains("") && !cells.contains("NA")) {
          accumulator.add(cells.stream().mapToDouble(Double::parseDouble).toArray());
        }
      }
      return new Dataset(name, accumulator.moments(), OptionalLong.of(read), List.of());
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(name + ": cannot be read. Give a CSV file of numbers.", e);
    }
  }

  /** The file's name without its folder, or the name given in the options. */
  public String name() {
    return name;
  }

  /** The means and covariances of the columns that were kept. */
  public Moments moments() {
    return moments;
  }

  /** Whether the file held a correlation or covariance matrix rather than observations. */
  public boolean isMatrix() {
    return !moments.hasMeans();
  }

  /** The rows of data in the file; for a matrix, its observations if they were given. */
  public OptionalLong rowsRead() {
    return rowsRead;
  }

  /** The complete rows among them; for a matrix, its observations if they were given. */
  public OptionalLong rowsUsed() {
    return moments.rows();
  }

  /** What was assumed, renamed or left out, in sentences for the user. */
  public List<String> warnings() {
    return warnings;
  }
}
