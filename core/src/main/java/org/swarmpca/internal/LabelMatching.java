package org.swarmpca.internal;

import java.util.Arrays;

/** Pairs the components of two partitions, whose labels mean nothing in themselves. */
public final class LabelMatching {
  private LabelMatching() {}

  /**
   * A permutation giving each component of {@code from} a label of {@code to}. Pairs that share the
   * most variables go first, which costs O(J log J) and is exact for partitions that are alike.
   */
  public static int[] match(int[] from, int[] to, int components) {
    // Chains each component's variables, to count its overlaps without a table of Q × Q.
    int[] head = new int[components];
    int[] chain = new int[from.length];
    for (int j = 0; j < from.length; j++) {
      chain[j] = head[from[j]];
      head[from[j]] = j + 1;
    }
    // Each key sorts by falling overlap, then by pair.
    long[] keys = new long[from.length];
    int[] overlaps = new int[components];
    int count = 0;
    for (int source = 0; source < components; source++) {
      for (int link = head[source]; link > 0; link = chain[link - 1]) {
        overlaps[to[link - 1]]++;
      }
      for (int link = head[source]; link > 0; link = chain[link - 1]) {
        int target = to[link - 1];
        if (overlaps[target] > 0) {
          keys[count++] = ((long) -overlaps[target] << 32) | (source * components + target);
          overlaps[target] = 0;
        }
      }
    }
    Arrays.sort(keys, 0, count);

    int[] labels = new int[components];
    Arrays.fill(labels, -1);
    boolean[] taken = new boolean[components];
    for (int i = 0; i < count; i++) {
      int source = (int) keys[i] / components;
      int target = (int) keys[i] % components;
      if (labels[source] < 0 && !taken[target]) {
        labels[source] = target;
        taken[target] = true;
      }
    }
    for (int source = 0, free = 0; source < components; source++) {
      if (labels[source] < 0) {
        while (taken[free]) {
          free++;
        }
        labels[source] = free++;
      }
    }
    return labels;
  }

  /** {@code assignment} with each component {@code k} renamed {@code labels[k]}. */
  public static int[] relabel(int[] assignment, int[] labels) {
    int[] renamed = new int[assignment.length];
    for (int j = 0; j < assignment.length; j++) {
      renamed[j] = labels[assignment[j]];
    }
    return renamed;
  }
}
