package org.swarmpca.server.store;

/**
 * Whose a run is, and what others may see of it.
 *
 * @param owner the hash of the owner's cookie
 * @param listed whether it shows under "My runs" once it has moved; if not, it is kept for a day
 * @param ownsRows whether its key opens the data's rows, as a fork's does not
 * @param shareRows whether every watcher may see rows
 */
public record Access(
    String owner,
    String keyHash,
    String dataset,
    String name,
    boolean listed,
    boolean ownsRows,
    boolean shareRows) {

  public boolean opensWith(String key) {
    return Tokens.matches(key, keyHash);
  }

  public boolean showsRowsTo(String key) {
    return shareRows || givesFileTo(key);
  }

  /** The file may hold more than the rows analysed, so sharing those does not give it away. */
  public boolean givesFileTo(String key) {
    return ownsRows && opensWith(key);
  }

  /** Naming a run says that it is worth keeping. */
  public Access named(String newName) {
    return new Access(owner, keyHash, dataset, newName, true, ownsRows, shareRows);
  }

  public Access sharingRows(boolean share) {
    return new Access(owner, keyHash, dataset, name, listed, ownsRows, share);
  }
}
