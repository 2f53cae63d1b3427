package org.swarmpca.search;

import static org.swarmpca.internal.Parameters.COGNITIVE;
import static org.swarmpca.internal.Parameters.ITERATIONS;
import static org.swarmpca.internal.Parameters.MAX_INERTIA;
import static org.swarmpca.internal.Parameters.MIN_INERTIA;
import static org.swarmpca.internal.Parameters.PARTICLES;
import static org.swarmpca.internal.Parameters.REFINE;
import static org.swarmpca.internal.Parameters.RESTARTS;
import static org.swarmpca.internal.Parameters.SETTLE;
import static org.swarmpca.internal.Parameters.SOCIAL;
import static org.swarmpca.internal.Parameters.THREADS;
import static org.swarmpca.internal.Parameters.TIME_LIMIT;

import java.util.HashMap;
import java.util.Map;
import org.swarmpca.internal.Names;
import org.swarmpca.internal.Parallel;
import org.swarmpca.internal.Parameter;
import org.swarmpca.internal.Parameters;
import org.swarmpca.model.BadInputException;
import org.swarmpca.model.Scaling;

/**
 * What to search for and how. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Settings settings = Settings.of(5).withSeed(7).with("particles", 100).with("social", 2);
 * }</pre>
 */
public final class Settings {
  private static final Parameter[] NUMBERS = Parameters.ALL.toArray(Parameter[]::new);

  // 200 MB of velocities, of which two generations are held.
  private static final long MOST_CELLS = 25_000_000;

  // A weak pull would only be undone by the descent that follows it.
  private static final Map<String, Double> REFINED_DEFAULTS =
      Map.of(
          REFINE.key(), 1.0,
          ITERATIONS.key(), 1000.0,
          COGNITIVE.key(), 3.0,
          SOCIAL.key(), 3.0);

  private final int components;
  private final Method method;
  private final Scaling scaling;
  private final long seed;
  private final Map<String, Double> given;
  private final Map<Integer, Integer> pins;

  private Settings(
      int components,
      Method method,
      Scaling scaling,
      long seed,
      Map<String, Double> given,
      Map<Integer, Integer> pins) {
    this.pins = pins;
    this.components = components;
    this.method = method;
    this.scaling = scaling;
    this.seed = seed;
    this.given = given;
  }

  /** The defaults, for this many components. */
  public static Settings of(int components) {
    return new Settings(components, Method.REFINED, Scaling.STANDARDIZE, 1, Map.of(), Map.of());
  }

  public Settings withComponents(int components) {
    return new Settings(components, method, scaling, seed, given, pins);
  }

  public Settings withMethod(Method method) {
    return new Settings(components, method, scaling, seed, given, pins);
  }

  public Settings withScaling(Scaling scaling) {
    return new Settings(components, method, scaling, seed, given, pins);
  }

  /** The same data, settings and seed always give the same result. */
  public Settings withSeed(long seed) {
    return new Settings(components, method, scaling, seed, given, pins);
  }

  /**
   * Sets a number by its name in the JSON: {@code particles}, {@code iterations}, {@code
   * maxInertia}, {@code minInertia}, {@code cognitive}, {@code social}, {@code restarts}, {@code
   * threads} or {@code timeLimit} (seconds). The switches {@code refine}, {@code settle} and {@code
   * prove} take 0 or 1.
   *
   * @throws BadInputException if the name is unknown or the value out of range
   */
  public Settings with(String name, double value) {
    Parameter parameter = Names.choose("setting", NUMBERS, name);
    var changed = new HashMap<>(given);
    changed.put(parameter.key(), parameter.check(value));
    return new Settings(components, method, scaling, seed, changed, pins);
  }

  /** Fixes variables to components, both numbered from 0, in place of any earlier pins. */
  public Settings withPins(Map<Integer, Integer> pins) {
    return new Settings(components, method, scaling, seed, given, Map.copyOf(pins));
  }

  public Map<Integer, Integer> pins() {
    return pins;
  }

  public int components() {
    return components;
  }

  public Method method() {
    return method;
  }

  public Scaling scaling() {
    return scaling;
  }

  public long seed() {
    return seed;
  }

  /** The number set by {@link #with}, or the method's default. */
  public double get(String name) {
    return get(Names.choose("setting", NUMBERS, name));
  }

  private double get(Parameter parameter) {
    Double value = given.get(parameter.key());
    if (value == null && parameter.equals(Parameters.PROVE)) {
      return method == Method.EXACT ? 1 : 0;
    }
    if (value != null || method == Method.CBPSO || method == Method.DPCA) {
      return value == null ? parameter.usual() : value;
    }
    // Re-seeding does the exploring that high inertia does in the paper, so it stays level and low.
    if (parameter.equals(MAX_INERTIA)) {
      return get(MIN_INERTIA);
    }
    // Whoever names a number of iterations gets that many.
    if (parameter.equals(SETTLE)) {
      return given.containsKey(ITERATIONS.key()) ? 0 : 1;
    }
    return REFINED_DEFAULTS.getOrDefault(parameter.key(), parameter.usual());
  }

  int particles() {
    return method == Method.DPCA ? 1 : (int) get(PARTICLES);
  }

  int iterations() {
    return (int) get(ITERATIONS);
  }

  int restarts() {
    return (int) get(RESTARTS);
  }

  boolean refine() {
    return get(REFINE) != 0;
  }

  boolean settle() {
    return get(SETTLE) != 0;
  }

  int threads() {
    return Parallel.threads((int) get(THREADS));
  }

  double timeLimit() {
    return get(TIME_LIMIT);
  }

  double cognitive() {
    return get(COGNITIVE);
  }

  double social() {
    return get(SOCIAL);
  }

  /** Algorithm 2's schedule: the maximum in iteration 1, then falling linearly. */
  double inertia(int iteration) {
    double fall = (get(MAX_INERTIA) - get(MIN_INERTIA)) / iterations();
    return get(MAX_INERTIA) - fall * Math.max(0, iteration - 1);
  }

  /** Checks what no single value can show: that they agree with each other and with the data. */
  void check(int variables) {
    if (components < 1 || components > variables) {
      throw new BadInputException(
          "The number of components must be from 1 to %s, the number of variables, not %s."
              .formatted(variables, components));
    }
    if (get(MIN_INERTIA) > get(MAX_INERTIA)) {
      throw new BadInputException(
          "minInertia (%s) is above maxInertia (%s). Lower the first or raise the second."
              .formatted(Parameter.plain(get(MIN_INERTIA)), Parameter.plain(get(MAX_INERTIA))));
    }
    long most = MOST_CELLS / ((long) variables * components);
    if (particles() > most) {
      throw new BadInputException(
          ("A swarm of %s particles on %s variables and %s components needs too much memory."
                  + " Use at most %s particles, or fewer components.")
              .formatted(particles(), variables, components, most));
    }
  }
}
