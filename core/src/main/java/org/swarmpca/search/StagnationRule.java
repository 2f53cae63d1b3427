package org.swarmpca.search;

/**
 * Decides how long a refining swarm goes on without a new best. Where the particles' bests agree
 * from the start they are seldom replaced and little more is to be found; where they keep
 * overtaking one another the landscape is rugged, and the wait grows with the cube of that count.
 */
final class StagnationRule {
  private static final int SHORTEST_WAIT = 8;
  private static final int LONGEST_WAIT = 220;
  // Iterations cost J², so past 400 variables the longest wait shrinks to keep the time in hand.
  private static final double MOST_WORK = LONGEST_WAIT * 400.0 * 400;

  private final int longestWait;
  private double replacements;
  // Iterations since the last new best, and since that or the last fresh swarm.
  private int sinceBest;
  private int sinceBestOrRenewal;
  private boolean renewed;

  StagnationRule(int variables, int components) {
    boolean onlyOnePartition = components == 1 || components == variables;
    double affordable = MOST_WORK / variables / variables;
    longestWait =
        onlyOnePartition ? 1 : (int) Math.max(SHORTEST_WAIT, Math.min(LONGEST_WAIT, affordable));
  }

  private StagnationRule(int longestWait) {
    this.longestWait = longestWait;
  }

  StagnationRule copy() {
    var copy = new StagnationRule(longestWait);
    copy.replacements = replacements;
    copy.sinceBest = sinceBest;
    copy.sinceBestOrRenewal = sinceBestOrRenewal;
    copy.renewed = renewed;
    return copy;
  }

  /** Notes an iteration in which that share of the particles replaced their own best. */
  void recordIteration(boolean newBest, double replacedShare) {
    sinceBestOrRenewal = newBest || needsRenewal() ? 0 : sinceBestOrRenewal + 1;
    sinceBest = newBest ? 0 : sinceBest + 1;
    // A renewed swarm climbs the same landscape again, which says nothing new about it.
    replacements += renewed ? 0 : replacedShare;
    renewed |= needsRenewal();
  }

  /** Starts the wait again. */
  void reset() {
    sinceBest = 0;
    sinceBestOrRenewal = 0;
  }

  /** Whether a fresh swarm now has a better chance than this one. */
  boolean needsRenewal() {
    return sinceBestOrRenewal >= SHORTEST_WAIT + replacements * replacements / 8;
  }

  boolean exhausted() {
    return sinceBest
        >= Math.min(longestWait, SHORTEST_WAIT + replacements * replacements * replacements / 7);
  }
}
