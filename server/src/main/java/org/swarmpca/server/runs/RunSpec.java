package org.swarmpca.server.runs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import org.swarmpca.model.BadInputException;
import org.swarmpca.server.engine.Change;
import org.swarmpca.server.engine.LiveSettings;
import org.swarmpca.server.store.DatasetEntry;
import org.swarmpca.server.store.Limits;

/**
 * What to run.
 *
 * @param changes an array of those to replay, as a snapshot lists them; may be a missing node
 * @param listed whether it is to show under "My runs"
 */
public record RunSpec(
    DatasetEntry entry, LiveSettings settings, JsonNode changes, boolean paused, boolean listed) {
  List<Change> script() {
    if (!changes.isArray() && !changes.isMissingNode()) {
      throw new BadInputException("changes must be an array, as in a run's snapshot.");
    }
    if (changes.size() > Limits.CHANGES_PER_RUN) {
      throw new BadInputException("A run has at most " + Limits.CHANGES_PER_RUN + " changes.");
    }
    return changes
        .valueStream()
        .map(Change::parse)
        .sorted(Comparator.comparingInt(Change::iteration))
        .toList();
  }
}
