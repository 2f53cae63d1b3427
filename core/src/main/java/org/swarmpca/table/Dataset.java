package org.swarmpca.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.swarmpca.model.BadInputException;
import org.swarmpca.model.Moments;

/**
 * The moments of a CSV file of observations or of a correlation or covariance matrix, with an
 * account of how it was read. Immutable.
 *
 * <pre>{@code
 * Dataset data = Dataset.read(Path.of("samples/bfi.csv"));
 * data.warnings().forEach(System.err::println);
 * Moments moments = data.moments();
 * }</pre>
 */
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

  /**
   * Reads a file, in memory that does not depend on its number of rows.
   *
   * @throws BadInputException naming the file, the cause and the fix
   */
  public static Dataset read(Path file, ReadOptions options) {
    String shown = options.name().orElse(file.toString());
    try {
      return interpret(file, options);
    } catch (BadInputException e) {
      throw new BadInputException(shown + ": " + e.getMessage(), e);
    } catch (IOException | UncheckedIOException e) {
      // The cause's own message holds the path, which may be a temporary one.
      throw new BadInputException(
          shown + ": The file cannot be read. Check its permissions and its drive.", e);
    }
  }

  private static Dataset interpret(Path file, ReadOptions options) throws IOException {
    Source source = Source.open(file, null, null, null);
    List<String> warnings = new ArrayList<>(source.warnings());
    Header header = Header.of(source, warnings);
    String name = options.name().orElse(String.valueOf(file.getFileName()));

    Optional<Moments> matrix = MatrixReader.read(source, header, options, warnings);
    if (matrix.isPresent()) {
      return new Dataset(name, matrix.get(), options.observations(), warnings);
    }
    if (options.observations().isPresent()) {
      warnings.add("Ignored the number of observations: the file holds rows, not a matrix.");
    }
    TableReader table = TableReader.read(source, header, warnings);
    return new Dataset(name, table.moments(), OptionalLong.of(table.rowsRead()), warnings);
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
