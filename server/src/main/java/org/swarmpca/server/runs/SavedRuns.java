package org.swarmpca.server.runs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Future;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarmpca.server.protocol.HttpException;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.run.Messages;

/** What an owner does with saved runs: lists, renames, shares, deletes and exports them. */
public final class SavedRuns {
  private final RunRegistry runs;

  public SavedRuns(RunRegistry runs) {
    this.runs = runs;
  }

  public Future<List<ObjectNode>> list(OwnerToken person) {
    return runs.onDisk(() -> runs.store.runs().list(person.owner()))
        .map(
            list -> {
              list.forEach(run -> run.put("key", person.keyFor(run.path("id").asText())));
              return list;
            });
  }

  /**
   * Renames the run, lets watchers see its rows, or sends them on to another; null changes nothing.
   */
  public Future<Void> amend(
      String id,
      String key,
      @Nullable String name,
      @Nullable Boolean shareRows,
      @Nullable String next) {
    RunActor room = owned(id, key);
    if (shareRows != null && !room.access.ownsRows()) {
      throw new HttpException(403, "These rows are not yours to share. Ask whoever uploaded them.");
    }
    room.access = name == null ? room.access : room.access.named(name);
    room.access = shareRows == null ? room.access : room.access.sharingRows(shareRows);
    if (next != null) {
      room.transcript.next = next;
      // The owner has come back to that run, so it no longer leads anywhere.
      RunActor target = runs.capacity.find(next);
      if (target != null && target.access.owner().equals(room.access.owner())) {
        target.transcript.next = null;
        target.save();
      }
      room.audience.tellAll(Json.write(Messages.of("moved").put("next", next)));
    }
    return room.save();
  }

  public Future<Boolean> delete(String id, String key) {
    runs.capacity.remove(owned(id, key), "This run has been deleted.");
    return runs.onDisk(
        () -> {
          runs.store.runs().delete(id);
          return true;
        });
  }

  /** The run as it would be stored now, for one who may have its file. */
  public RunArchive export(String id, String key) {
    RunActor room = runs.find(id);
    if (!room.access.givesFileTo(key)) {
      throw new HttpException(
          403, "An export holds the data, so it needs the key of whoever uploaded it.");
    }
    return new RunArchive(room.access, room.transcript.save());
  }

  private RunActor owned(String id, String key) {
    RunActor room = runs.find(id);
    if (!room.access.opensWith(key)) {
      throw new HttpException(
          403, "The key is missing or wrong. Send it as Authorization: Bearer KEY.");
    }
    return room;
  }
}
