package org.swarmpca.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Settles the scale that each item was answered on, from all the items of one family. */
final class Scales {
  // Enough answers that a level nobody chose was probably never offered.
  private static final int TELLING = 60;

  /** The ranks chosen in a column, and how many answers it has. */
  record Item(int column, Set<Integer> ranks, long answers) {}

  private Scales() {}

  /** Each column's code for each rank. */
  static Map<Integer, Map<Integer, Double>> codes(Vocabulary.Family family, List<Item> items) {
    Map<Set<Integer>, List<Item>> alike = new LinkedHashMap<>();
    for (Item item : items) {
      alike.computeIfAbsent(complete(family, item.ranks()), key -> new ArrayList<>()).add(item);
    }
    List<List<Item>> scales = new ArrayList<>();
    alike.entrySet().stream()
        .sorted(Comparator.comparingInt(group -> -group.getKey().size()))
        .forEach(group -> place(family, group.getKey(), group.getValue(), scales));
    Map<Integer, Map<Integer, Double>> codes = new HashMap<>();
    for (List<Item> scale : scales) {
      Set<Integer> chosen = chosen(scale);
      List<Integer> levels = List.copyOf(new TreeSet<>(complete(family, chosen)));
      int first = family.twoSided() || levels.size() > 2 ? 1 : 0;
      Map<Integer, Double> steps = new HashMap<>();
      for (int rank : chosen) {
        steps.put(rank, (double) first + levels.indexOf(level(family, rank, chosen)));
      }
      // Three scattered levels of no usual scale could be any distance apart.
      if (family.twoSided() || levels.size() > 3 || family.usual().contains(Set.copyOf(levels))) {
        scale.forEach(item -> codes.put(item.column(), steps));
      }
    }
    return codes;
  }

  /** Joins a longer scale that has these answers, unless they are plainly a scale of their own. */
  private static void place(
      Vocabulary.Family family, Set<Integer> levels, List<Item> group, List<List<Item>> scales) {
    boolean own =
        group.size() >= 3
            && chosen(group).size() >= Math.max(4, levels.size())
            && group.stream().mapToLong(Item::answers).sum() >= TELLING;
    for (List<Item> scale : scales) {
      Set<Integer> both = chosen(scale);
      both.addAll(chosen(group));
      int size = complete(family, both).size();
      boolean within = size == complete(family, chosen(scale)).size();
      if (!own && (within || size <= 5)) {
        scale.addAll(group);
        return;
      }
    }
    scales.add(new ArrayList<>(group));
  }

  private static Set<Integer> chosen(List<Item> items) {
    Set<Integer> ranks = new HashSet<>();
    items.forEach(item -> ranks.addAll(item.ranks()));
    return ranks;
  }

  /** The chosen ranks with those that must have been on offer too. */
  private static Set<Integer> complete(Vocabulary.Family family, Set<Integer> chosen) {
    if (!family.twoSided()) {
      return family.usual().stream().filter(s -> s.containsAll(chosen)).findFirst().orElse(chosen);
    }
    Set<Integer> levels = new HashSet<>();
    for (int rank : chosen) {
      levels.add(level(family, rank, chosen));
      levels.add(-level(family, rank, chosen));
    }
    return levels;
  }

  /** "Totally disagree" mirrors "strongly agree", unless one side has both degrees. */
  private static int level(Vocabulary.Family family, int rank, Set<Integer> chosen) {
    int degree = Math.abs(rank);
    if (!family.twoSided() || degree == 0 || degree == 4 || degree == 5) {
      return rank;
    }
    List<Integer> kin = degree < 4 ? List.of(1, 2, 3) : List.of(6, 7);
    boolean distinct =
        kin.stream().filter(chosen::contains).count() > 1
            || kin.stream().filter(k -> chosen.contains(-k)).count() > 1;
    return distinct ? rank : Integer.signum(rank) * kin.get(0);
  }
}
