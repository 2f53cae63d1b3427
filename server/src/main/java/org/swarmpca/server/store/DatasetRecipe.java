package org.swarmpca.server.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Map;

/** How to make a data set from its bytes, as the store and a run's archive keep it. */
public record DatasetRecipe(
    String name,
    Map<String, String> labels,
    Map<String, String> scales,
    ObjectNode options,
    int components) {

  static DatasetRecipe of(DataFile file, String name, int components) {
    return new DatasetRecipe(name, file.labels(), file.scales(), file.options(), components);
  }

  public static DatasetRecipe of(DatasetEntry entry) {
    return of(entry.file(), entry.data().name(), entry.components());
  }

  DataFile at(Path bytes) {
    return new DataFile(bytes, name, labels, scales, options);
  }
}
