package org.swarmpca.internal;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a file was read. The server publishes it as JSON under these names, so they are fixed. */
public record Reading(
    String format,
    List<String> sheets,
    @Nullable String sheet,
    @Nullable String separator,
    @Nullable String encoding,
    String decimal,
    long skipRows,
    int headerRows,
    String missing,
    List<Column> columns,
    List<List<String>> preview) {
  public static final int MAX_VARIABLES = 5_000;

  /** What became of one column; {@code usable} says whether it could be a variable as it stands. */
  public record Column(
      String name,
      @Nullable String label,
      boolean used,
      String kind,
      @Nullable String reason,
      boolean usable,
      long missing,
      @Nullable Double min,
      @Nullable Double max,
      @Nullable Map<String, Double> coding,
      @Nullable List<String> values) {}

  /** Carries a reading from a public class to the server without a public member. */
  public static class Holder {
    private final Reading reading;
    private final Map<String, Object> options;

    protected Holder(Reading reading, Map<String, Object> options) {
      this.options = options;
      this.reading = reading;
    }
  }

  public static Reading of(Holder holder) {
    return holder.reading;
  }

  /** The options that the user gave, under their names in JSON. */
  public static Map<String, Object> options(Holder holder) {
    return holder.options;
  }

  /** The cause of a refusal that other options might avoid, with as much as had been read. */
  public static final class Unfinished extends RuntimeException {
    private final @Nullable Reading reading;

    public Unfinished(@Nullable Reading reading, Throwable cause) {
      super(cause);
      this.reading = reading;
    }

    public @Nullable Reading reading() {
      return reading;
    }
  }
}
