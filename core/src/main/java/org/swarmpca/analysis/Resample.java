package org.swarmpca.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.swarmpca.internal.LabelMatching;
import org.swarmpca.internal.read.MissingPolicy;
import org.swarmpca.internal.read.rows.IncompleteMoments;
import org.swarmpca.model.Moments;
import org.swarmpca.search.Search;
import org.swarmpca.search.Settings;
import org.swarmpca.search.Solution;
import org.swarmpca.table.Missing;

/** One bootstrap resample's solution, in the original's numbering and signs. */
final class Resample {
  /** The rows to draw from, and what was found on them. */
  record Source(
      List<String> variables,
      List<double[]> rows,
      Missing missing,
      Settings settings,
      Solution solution) {}

  /** Per variable, 1 if it stayed in its component and 0 if not; NaN if it did not vary. */
  final double[] stayed;

  /** Per variable, its loading on its original component; NaN if it did not vary. */
  final double[] loadings;

  final double adjustedRand;

  /** Throws {@code BadInputException} if the rows drawn cannot be analysed. */
  Resample(Source source, SplittableRandom random, BooleanSupplier cancelled) {
    int count = source.rows().size();
    // Sorted, so that a large table is read in the order it lies in memory.
    List<double[]> drawn =
        random.ints(count, 0, count).sorted().mapToObj(source.rows()::get).toList();
    int size = source.variables().size();
    int[] kept = IntStream.range(0, size).filter(j -> varies(drawn, j)).toArray();
    int[] all = source.solution().assignment();
    int[] original = Arrays.stream(kept).map(j -> all[j]).toArray();
    var pins = new HashMap<Integer, Integer>();
    for (int k = 0; k < kept.length; k++) {
      if (source.settings().pins().containsKey(kept[k])) {
        pins.put(k, original[k]);
      }
    }
    Settings settings =
        ShortSearch.settings(source.settings(), size)
            .withSeed(random.nextLong())
            .withPins(pins)
            .withThreads(1);
    Search search = Search.start(moments(source, drawn, kept), settings);
    if (Arrays.stream(original).distinct().count() == settings.components()) {
      search.inject(original);
    }
    Solution found = search.finish(cancelled);

    int[] matched = matched(found, original, pins);
    adjustedRand = Comparison.adjustedRand(original, matched);
    double[] before = source.solution().loadings();
    double[] after = found.loadings();
    double[] agreement = new double[found.components()];
    for (int k = 0; k < kept.length; k++) {
      agreement[matched[k]] += matched[k] == original[k] ? before[kept[k]] * after[k] : 0;
    }
    stayed = new double[size];
    Arrays.fill(stayed, Double.NaN);
    loadings = stayed.clone();
    for (int k = 0; k < kept.length; k++) {
      boolean home = matched[k] == original[k];
      stayed[kept[k]] = home ? 1 : 0;
      loadings[kept[k]] = !home ? 0 : agreement[matched[k]] < 0 ? -after[k] : after[k];
    }
  }

  private static boolean varies(List<double[]> rows, int variable) {
    return rows.stream()
            .mapToDouble(row -> row[variable] + 0.0)
            .filter(Double::isFinite)
            .distinct()
            .limit(2)
            .count()
        == 2;
  }

  private static Moments moments(Source source, List<double[]> drawn, int[] kept) {
    MissingPolicy policy = MissingPolicy.valueOf(source.missing().name());
    if (kept.length == source.variables().size()) {
      return IncompleteMoments.of(source.variables(), drawn, policy);
    }
    List<String> names = Arrays.stream(kept).mapToObj(source.variables()::get).toList();
    var narrowed =
        drawn.stream().map(row -> Arrays.stream(kept).mapToDouble(j -> row[j]).toArray()).toList();
    return IncompleteMoments.of(names, narrowed, policy);
  }

  /** A component with a pin is itself by definition; the others go by shared variables. */
  private static int[] matched(Solution found, int[] original, Map<Integer, Integer> pins) {
    int[] assignment = found.assignment();
    Set<Integer> fixed = Set.copyOf(pins.values());
    int[] voters =
        IntStream.range(0, original.length)
            .filter(
                k ->
                    pins.containsKey(k)
                        || !(fixed.contains(assignment[k]) || fixed.contains(original[k])))
            .toArray();
    return LabelMatching.relabel(
        assignment,
        LabelMatching.match(
            Arrays.stream(voters).map(k -> assignment[k]).toArray(),
            Arrays.stream(voters).map(k -> original[k]).toArray(),
            found.components()));
  }
}
