package org.swarmpca.server.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.Reading;
import org.swarmpca.table.Dataset;
import org.swarmpca.table.ReadOptions;

/**
 * A data set's bytes and how to read them.
 *
 * @param name what to call it in place of its path, if anything
 * @param scales the published scale of each variable that has one
 * @param options as {@link ReadField} has them
 */
public record DataFile(
    Path path,
    @Nullable String name,
    Map<String, String> labels,
    Map<String, String> scales,
    ObjectNode options) {
  public DataFile(
      Path path, @Nullable String name, Map<String, String> labels, ObjectNode options) {
    this(path, name, labels, Map.of(), options);
  }

  public Dataset read() {
    return read(Reading.MAX_VARIABLES);
  }

  Dataset read(int mostVariables) {
    return Dataset.read(path, readOptions().withMostVariables(mostVariables));
  }

  public ReadOptions readOptions() {
    ReadOptions parsed = ReadField.parse(options).withLabels(labels);
    return name == null ? parsed : parsed.withName(name);
  }

  DataFile with(ObjectNode otherOptions) {
    return new DataFile(path, name, labels, scales, otherOptions);
  }
}
