package org.swarmpca.internal.read.likert;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.swarmpca.internal.read.cell.CellText;

/**
 * The phrases of some common answer scales, by rank and as {@link CellText#plain} has them. A
 * two-sided family has its middle at 0; a one-sided family lists the sets of ranks that are in
 * common use, shortest first.
 */
public record ResponseScaleFamily(
    Map<String, Integer> ranks, boolean twoSided, List<Set<Integer>> usual) {
  // A letter before an answer, an abbreviation after it, or the ending in "satisfecho/a".
  private static final Pattern TRIMMINGS =
      Pattern.compile("^\\(?[a-gA-G][.)]\\h+|\\h*\\(\\p{L}{1,4}\\)$|/a\\b");
  private static final Pattern SPEAKER = Pattern.compile("^(i am|i|estoy) ");
  private static final List<String> HEDGES =
      List.of("undecided", "indeciso", "uncertain", "not sure", "unsure");

  // From weakest to strongest; the empty one is the bare "agree".
  private static final List<String> DEGREES =
      List.of(
          "slightly|a little|mildly|ligeramente|un poco|levemente",
          "somewhat|tend to|partly|partially|rather|algo|parcialmente|mas bien|en parte",
          "moderately|mostly|fairly|moderadamente",
          "",
          "bastante",
          "strongly|very|definitely|muy|fuertemente",
          "completely|totally|entirely|extremely|very strongly|totalmente|completamente");
  public static final List<ResponseScaleFamily> ALL =
      List.of(
          twoSided("disagree/agree", "en desacuerdo/de acuerdo", "desacuerdo/acuerdo"),
          twoSided("dissatisfied/satisfied", "unsatisfied/satisfied", "insatisfecho/satisfecho"),
          twoSided("unlikely/likely", "improbable/probable"),
          twoSided("inaccurate/accurate"),
          oneSided(
              List.of(
                  "never|none of the time|nunca|jamas",
                  "almost never|hardly ever|very rarely|casi nunca|muy rara vez|muy pocas veces",
                  "rarely|seldom|infrequently|a little of the time|rara vez|raramente|raras veces|pocas veces",
                  "occasionally|once in a while|ocasionalmente|de vez en cuando|alguna vez",
                  "sometimes|some of the time|a veces|aveces|algunas veces",
                  "about half the time|half the time|la mitad del tiempo",
                  "fairly often|quite often|a good bit of the time|bastantes veces|regularmente",
                  "often|frequently|a menudo|frecuentemente|con frecuencia|muchas veces",
                  "usually|most of the time|normalmente|generalmente|la mayoria de las veces"
                      + "|usualmente|habitualmente|la mayor parte del tiempo",
                  "very often|very frequently|muy a menudo|muy frecuentemente|con mucha frecuencia",
                  "almost always|nearly always|casi siempre|casi todos los dias",
                  "always|all of the time|all the time|every time|siempre|todo el tiempo|todos los dias"),
              List.of(
                  Set.of(0, 2, 4, 7),
                  Set.of(0, 4, 7, 11),
                  Set.of(0, 4, 8, 11),
                  Set.of(0, 4, 10, 11),
                  Set.of(1, 4, 7, 10),
                  Set.of(0, 2, 4, 7, 11),
                  Set.of(0, 1, 4, 10, 11),
                  Set.of(0, 2, 4, 7, 9),
                  Set.of(0, 1, 4, 6, 9),
                  Set.of(0, 2, 4, 8, 11),
                  Set.of(0, 4, 5, 8, 11),
                  Set.of(0, 2, 3, 7, 11),
                  Set.of(0, 2, 4, 7, 9, 11),
                  Set.of(0, 1, 2, 3, 7, 11),
                  Set.of(0, 2, 3, 4, 7, 8, 11),
                  Set.of(0, 1, 2, 4, 7, 10, 11))),
          oneSided(
              List.of(
                  "not at all|nunca|para nada|ningun dia",
                  "several days|varios dias",
                  "more than half the days|mas de la mitad de los dias",
                  "nearly every day|casi todos los dias"),
              List.of(Set.of(0, 1, 2, 3))),
          oneSided(
              List.of(
                  "never|nunca",
                  "yearly|once a year|una vez al ano|anualmente",
                  "a few times a year|several times a year|pocas veces al ano|varias veces al ano",
                  "less than monthly|less than once a month|menos de una vez al mes",
                  "monthly|once a month|once a month or less|mensualmente|una vez al mes|una vez al mes o menos",
                  "a few times a month|several times a month|unas pocas veces al mes|varias veces al mes",
                  "weekly|once a week|semanalmente|una vez a la semana|una vez por semana",
                  "a few times a week|several times a week|varias veces a la semana|varias veces por semana",
                  "daily|every day|once a day|daily or almost daily|a diario|diariamente|todos los dias",
                  "several times a day|varias veces al dia"),
              List.of(Set.of(0, 3, 4, 6, 8), Set.of(0, 2, 4, 5, 6, 7, 8))),
          oneSided(
              List.of(
                  "not at all true|incorrecto",
                  "hardly true|barely true|apenas cierto",
                  "moderately true|mas bien cierto",
                  "exactly true|cierto"),
              List.of(Set.of(0, 1, 2, 3))),
          oneSided(
              List.of(
                  "totalmente en desacuerdo|muy en desacuerdo",
                  "nada de acuerdo|en desacuerdo",
                  "poco de acuerdo",
                  "algo de acuerdo|medianamente de acuerdo",
                  "de acuerdo",
                  "bastante de acuerdo",
                  "muy de acuerdo",
                  "totalmente de acuerdo|completamente de acuerdo"),
              List.of(Set.of(1, 2, 5, 6))),
          oneSided(
              List.of(
                  "not at all|nada",
                  "a little|a little bit|slightly|poco|un poco",
                  "somewhat|moderately|algo|regular|moderadamente",
                  "quite a bit|very|bastante",
                  "very much|extremely|mucho"),
              List.of(Set.of(0, 1, 3, 4), Set.of(0, 1, 2, 3, 4))),
          oneSided(
              List.of("no|false|falso|unchecked", "yes|si|true|verdadero|checked"),
              List.of(Set.of(0, 1))));

  public @Nullable Integer rank(String cell) {
    return ranks.get(phrase(cell));
  }

  static boolean anyHas(String cell) {
    String phrase = phrase(cell);
    return ALL.stream().anyMatch(family -> family.ranks.containsKey(phrase));
  }

  /** Whether the answer is the middle of some scales, but beside "neutral" is "don't know". */
  public static boolean isHedge(String cell) {
    return HEDGES.contains(phrase(cell));
  }

  private static String phrase(String cell) {
    String plain = CellText.plain(TRIMMINGS.matcher(cell).replaceAll(""));
    return SPEAKER.matcher(plain).replaceFirst("").replace("deacuerdo", "de acuerdo");
  }

  private static ResponseScaleFamily twoSided(String... poles) {
    Map<String, Integer> ranks = new HashMap<>();
    HEDGES.forEach(hedge -> ranks.put(hedge, 0));
    for (String middle :
        List.of("neutral", "neutro", "indiferente", "neither", "neutral no opinion")) {
      ranks.put(middle, 0);
    }

    for (String pair : poles) {
      String[] pole = pair.split("/", 2);
      for (int side = 0; side < 2; side++) {
        for (String form :
            List.of("neither %s nor %s", "neither %s or %s", "neither %s %s", "ni %s ni %s")) {
          ranks.put(form.formatted(pole[side], pole[1 - side]), 0);
        }
        for (int degree = 0; degree < DEGREES.size(); degree++) {
          for (String adverb : DEGREES.get(degree).split("\\|", -1)) {
            int rank = (2 * side - 1) * (degree + 1);
            ranks.put((adverb + " " + pole[side]).strip(), rank);
            ranks.put((pole[side] + " " + adverb).strip(), rank);
          }
        }
      }
    }
    return new ResponseScaleFamily(ranks, true, List.of());
  }

  private static ResponseScaleFamily oneSided(List<String> levels, List<Set<Integer>> usual) {
    Map<String, Integer> ranks = new HashMap<>();
    for (int rank = 0; rank < levels.size(); rank++) {
      for (String phrase : levels.get(rank).split("\\|", -1)) {
        ranks.put(phrase, rank);
      }
    }
    return new ResponseScaleFamily(ranks, false, usual);
  }
}
