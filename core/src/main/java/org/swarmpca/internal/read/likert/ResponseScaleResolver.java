package org.swarmpca.internal.read.likert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Settles the scale that each item was answered on, from all the items of one family. */
public final class ResponseScaleResolver {
  // Enough answers that a level nobody chose was probably never offered.
  private static final int TELLING = 60;

  /** The ranks chosen in a column, and how many answers it has. */
  public record Item(int column, Set<Integer> ranks, long answers) {}

  private ResponseScaleResolver() {}

  /** Each column's code for each rank. */
  public static Map<Integer, Map<Integer, Double>> codes(
      ResponseScaleFamily family, List<Item> items) {
    Map<Set<Integer>, List<Item>> alike = new LinkedHashMap<>();
    for (Item item : items) {
      alike.computeIfAbsent(complete(family, List.of(item)), key -> new ArrayList<>()).add(item);
    }
    List<List<Item>> scales = new ArrayList<>();
    alike.entrySet().stream()
        .sorted(Comparator.comparingInt(group -> -group.getKey().size()))
        .forEach(group -> place(family, group.getKey(), group.getValue(), scales));
    Map<Integer, Map<Integer, Double>> codes = new HashMap<>();
    for (List<Item> scale : scales) {
      Set<Integer> chosen = chosen(scale);
      boolean telling = isTelling(scale) && chosen.size() > 2;
      List<Integer> levels =
          List.copyOf(
              new TreeSet<>(
                  telling && !family.twoSided()
                      ? withEnds(family, chosen)
                      : complete(family, scale)));
      int first = family.twoSided() || levels.size() > 2 ? 1 : 0;
      Map<Integer, Double> steps = new HashMap<>();
      for (int rank : chosen) {
        steps.put(rank, (double) first + levels.indexOf(level(family, rank, scale)));
      }
      // Three scattered levels of no usual scale could be any distance apart.
      if (family.twoSided()
          || telling
          || levels.size() > 3
          || family.usual().contains(Set.copyOf(levels))) {
        scale.forEach(item -> codes.put(item.column(), steps));
      }
    }
    return codes;
  }

  /** Joins a longer scale that has these answers, unless they are plainly a scale of their own. */
  private static void place(
      ResponseScaleFamily family, Set<Integer> levels, List<Item> group, List<List<Item>> scales) {
    boolean own = isTelling(group) && chosen(group).size() >= Math.max(4, levels.size());
    for (List<Item> scale : scales) {
      List<Item> both = new ArrayList<>(scale);
      both.addAll(group);
      int size = complete(family, both).size();
      boolean within = size == complete(family, scale).size();
      if (!own && (within || size <= 5)) {
        scale.addAll(group);
        return;
      }
    }
    scales.add(new ArrayList<>(group));
  }

  private static boolean isTelling(List<Item> items) {
    return items.size() >= 3 && items.stream().mapToLong(Item::answers).sum() >= TELLING;
  }

  /**
   * The first usual scale that goes beyond the chosen ranks only at its ends, or else just them.
   */
  private static Set<Integer> withEnds(ResponseScaleFamily family, Set<Integer> chosen) {
    int low = Collections.min(chosen);
    int high = Collections.max(chosen);
    return family.usual().stream()
        .filter(usual -> new TreeSet<>(usual).subSet(low, high + 1).equals(chosen))
        .findFirst()
        .orElse(chosen);
  }

  private static Set<Integer> chosen(List<Item> items) {
    Set<Integer> ranks = new HashSet<>();
    items.forEach(item -> ranks.addAll(item.ranks()));
    return ranks;
  }

  /** The chosen ranks with those that must have been on offer too. */
  private static Set<Integer> complete(ResponseScaleFamily family, List<Item> items) {
    Set<Integer> chosen = chosen(items);
    if (!family.twoSided()) {
      return family.usual().stream().filter(s -> s.containsAll(chosen)).findFirst().orElse(chosen);
    }
    Set<Integer> levels = new HashSet<>();
    for (int rank : chosen) {
      int level = level(family, rank, items);
      levels.addAll(List.of(level, -level));
    }
    return levels;
  }

  /** "Totally disagree" mirrors "strongly agree", unless some item has both degrees on one side. */
  private static int level(ResponseScaleFamily family, int rank, List<Item> items) {
    int degree = Math.abs(rank);
    if (!family.twoSided() || degree == 0 || degree == 4 || degree == 5) {
      return rank;
    }
    List<Integer> kin = degree < 4 ? List.of(1, 2, 3) : List.of(6, 7);
    boolean distinct =
        items.stream()
            .map(Item::ranks)
            .anyMatch(
                ranks ->
                    kin.stream().filter(ranks::contains).count() > 1
                        || kin.stream().filter(k -> ranks.contains(-k)).count() > 1);
    return distinct ? rank : Integer.signum(rank) * kin.get(0);
  }
}
