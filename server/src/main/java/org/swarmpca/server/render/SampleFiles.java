package org.swarmpca.server.render;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.swarmpca.server.protocol.Json;

/** Samples go by their titles, which a command cannot open. */
public final class SampleFiles {
  private SampleFiles() {}

  /** The file of the sample with that title; any other name is already a file's. */
  public static String of(String name) {
    try (InputStream catalog = SampleFiles.class.getResourceAsStream("/samples/catalog.json")) {
      for (JsonNode sample : Json.MAPPER.readTree(catalog)) {
        if (sample.path("name").asText().equals(name)) {
          return "samples/" + sample.path("id").asText() + ".csv";
        }
      }
      return name;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
