package org.swarmpca.table;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.swarmpca.model.BadInputException;

/** What a file cannot say about itself. Immutable: each {@code with} method returns a copy. */
public final class ReadOptions {
  private final @Nullable String name;
  private final @Nullable Boolean matrix;
  private final long observations;

  private ReadOptions(@Nullable String name, @Nullable Boolean matrix, long observations) {
    this.name = name;
    this.matrix = matrix;
    this.observations = observations;
  }

  /** Calls the file by its own name and recognises a matrix by its contents. */
  public static ReadOptions defaults() {
    return new ReadOptions(null, null, 0);
  }

  /** The name to show in results and messages, which then never hold the file's path. */
  public ReadOptions withName(String name) {
    return new ReadOptions(Objects.requireNonNull(name), matrix, observations);
  }

  /** Forces or forbids reading the file as a correlation or covariance matrix. */
  public ReadOptions withMatrix(boolean matrix) {
    return new ReadOptions(name, matrix, observations);
  }

  /** The number of observations that a matrix was computed from. */
  public ReadOptions withObservations(long observations) {
    if (observations < 2) {
      throw new BadInputException(
          "A matrix rests on at least 2 observations, not %s. Give the size of its sample."
              .formatted(observations));
    }
    return new ReadOptions(name, matrix, observations);
  }

  Optional<String> name() {
    return Optional.ofNullable(name);
  }

  Optional<Boolean> matrix() {
    return Optional.ofNullable(matrix);
  }

  OptionalLong observations() {
    return observations == 0 ? OptionalLong.empty() : OptionalLong.of(observations);
  }
}
