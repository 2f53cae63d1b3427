package org.swarmpca.server.result;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarmpca.analysis.Exploration;
import org.swarmpca.analysis.Factorability;
import org.swarmpca.analysis.Scree;
import org.swarmpca.internal.Parameter;
import org.swarmpca.search.Settings;
import org.swarmpca.table.Dataset;

/** What exploring a data set has found so far. */
public record ExploreReport(
    Dataset data, Settings settings, Factorability factorability, Scree scree, Exploration range) {

  public static final Parameter MAX_COMPONENTS =
      new Parameter(
          "maxComponents",
          "Most components",
          Parameter.Kind.INTEGER,
          1,
          200,
          8,
          "The largest number of components to fit.");

  /** Does all but the fits, which by default go a little past the suggestion. */
  public static ExploreReport begin(
      Dataset data, Settings settings, @Nullable Integer most, BooleanSupplier cancelled) {
    Scree scree = Scree.of(data.moments(), settings, cancelled);
    int usual = Math.max((int) MAX_COMPONENTS.usual(), scree.suggestedComponents() + 3);
    Settings upTo = settings.withComponents(most == null ? usual : most);
    return new ExploreReport(
        data,
        settings,
        Factorability.of(data.moments()),
        scree,
        Exploration.of(data.moments(), upTo, scree));
  }

  /** The share of the fits that are done. */
  public double progress() {
    return range.fits().length / (double) range.maxComponents();
  }

  public List<String> notes() {
    return Stream.of(factorability.notes(), scree.notes(), range.notes())
        .flatMap(List::stream)
        .toList();
  }
}
