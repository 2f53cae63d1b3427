package org.swarmpca.search;

/**
 * Decides how long a refining swarm goes on without a new best. Where the particles' bests agree
 * from the start they are seldom replaced and little more is to be found; where they keep
 * overtaking one another the landscape is rugged, and the wait grows with the cube of that count.
 */
final class StagnationRule {
  private static final int LEAST = 8;
  private static final int MOST = 220;
  // Iterations cost J², so past 400 variables the longest wait shrinks to keep the time in hand.
  private static final double MOST_WORK = MOST * 400.0 * 400;

  private final int longest;
  private double replacements;
  // Iterations since the last new best, and since that or the last fresh swarm.
  private int quiet;
  private int idle;
  private boolean renewed;

  StagnationRule(int variables, int components) {
    boolean onlyOnePartition = components == 1 || components == variables;
    double affordable = MOST_WORK / variables / variables;
    longest = onlyOnePartition ? 1 : (int) Math.max(LEAST, Math.min(MOST, affordable));
  }

  private StagnationRule(int longest) {
    this.longest = longest;
  }

  StagnationRule copy() {
    var copy = new StagnationRule(longest);
    copy.replacements = replacements;
    copy.quiet = quiet;
    copy.idle = idle;
    copy.renewed = renewed;
    return copy;
  }

  /** Notes an iteration in which that share of the particles replaced their own best. */
  void note(boolean newBest, double replacedShare) {
    idle = newBest || stale() ? 0 : idle + 1;
    quiet = newBest ? 0 : quiet + 1;
    // A renewed swarm climbs the same landscape again, which says nothing new about it.
    replacements += renewed ? 0 : replacedShare;
    renewed |= stale();
  }

  /** Starts the wait again. */
  void reset() {
    quiet = 0;
    idle = 0;
  }

  /** Whether a fresh swarm now has a better chance than this one. */
  boolean stale() {
    return idle >= LEAST + replacements * replacements / 8;
  }

  boolean exhausted() {
    return quiet >= Math.min(longest, LEAST + replacements * replacements * replacements / 7);
  }
}
