package org.swarmpca.server.live;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import org.swarmpca.model.BadInputException;
import org.swarmpca.server.store.Entry;

/**
 * What to run.
 *
 * @param changes an array of those to replay, as a snapshot lists them; may be a missing node
 */
public record Plan(Entry entry, LiveSettings settings, JsonNode changes, boolean paused) {
  List<Change> script() {
    if (!changes.isArray() && !changes.isMissingNode()) {
      throw new BadInputException("changes must be an array, as in a run's snapshot.");
    }
    return changes
        .valueStream()
        .map(Change::parse)
        .sorted(Comparator.comparingInt(Change::iteration))
        .toList();
  }
}
