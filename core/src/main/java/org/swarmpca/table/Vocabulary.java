package org.swarmpca.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The common answer scales in English and Spanish. Phrases are as {@link Cells#plain} has them. */
final class Vocabulary {
  /**
   * Phrases by rank. A two-sided family has its middle at 0; a one-sided family lists the sets of
   * ranks that are in common use, shortest first.
   */
  record Family(Map<String, Integer> ranks, boolean twoSided, List<Set<Integer>> usual) {
    @Nullable Integer rank(String cell) {
      return ranks.get(Cells.plain(cell));
    }
  }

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
  private static final Set<String> DECLINED =
      Set.of(
          ("dont know|do not know|i dont know|i do not know|dk|dont know no opinion|no opinion"
                  + "|not applicable|does not apply|prefer not to say|prefer not to answer"
                  + "|i prefer not to say|i prefer not to answer|rather not say|no answer"
                  + "|no response|refused|skipped|cant say|dont know not applicable|no se|no lo se"
                  + "|no sabe|no contesta|no responde|no sabe no contesta|no sabe no responde|ns nc"
                  + "|ns nr|no aplica|no procede|sin respuesta|prefiero no responder"
                  + "|prefiero no contestar|prefiero no decirlo")
              .split("\\|"));

  static final List<Family> FAMILIES =
      List.of(
          twoSided("disagree/agree", "en desacuerdo/de acuerdo", "desacuerdo/acuerdo"),
          twoSided("dissatisfied/satisfied", "unsatisfied/satisfied", "insatisfecho/satisfecho"),
          twoSided("unlikely/likely", "improbable/probable"),
          twoSided("inaccurate/accurate"),
          oneSided(
              List.of(
                  "never|none of the time|nunca|jamas",
                  "almost never|hardly ever|very rarely|casi nunca|muy rara vez|muy pocas veces",
                  "rarely|seldom|a little of the time|rara vez|raramente|raras veces|pocas veces",
                  "occasionally|once in a while|ocasionalmente|de vez en cuando",
                  "sometimes|some of the time|a veces|algunas veces",
                  "about half the time|half the time|la mitad del tiempo",
                  "fairly often|quite often|bastantes veces",
                  "often|frequently|a menudo|frecuentemente|con frecuencia|muchas veces",
                  "usually|most of the time|normalmente|generalmente|la mayoria de las veces",
                  "very often|very frequently|muy a menudo|muy frecuentemente|con mucha frecuencia",
                  "almost always|nearly always|casi siempre",
                  "always|all of the time|all the time|every time|siempre"),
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
              List.of("not at all", "several days", "more than half the days", "nearly every day"),
              List.of(Set.of(0, 1, 2, 3))),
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

  private Vocabulary() {}

  private static Family twoSided(String... poles) {
    Map<String, Integer> ranks = new HashMap<>();
    for (String middle :
        List.of(
            "neutral",
            "neutro",
            "undecided",
            "indeciso",
            "indiferente",
            "neither",
            "uncertain",
            "not sure",
            "unsure",
            "neutral no opinion")) {
      ranks.put(middle, 0);
    }
    for (String pair : poles) {
      String[] pole = pair.split("/", 2);
      for (int side = 0; side < 2; side++) {
        for (String form : List.of("neither %s nor %s", "neither %s or %s", "ni %s ni %s")) {
          ranks.put(form.replaceFirst("%s", pole[side]).replace("%s", pole[1 - side]), 0);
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
    return new Family(ranks, true, List.of());
  }

  private static Family oneSided(List<String> levels, List<Set<Integer>> usual) {
    Map<String, Integer> ranks = new HashMap<>();
    for (int rank = 0; rank < levels.size(); rank++) {
      for (String phrase : levels.get(rank).split("\\|", -1)) {
        ranks.put(phrase, rank);
      }
    }
    return new Family(ranks, false, usual);
  }

  /** Whether the answer is one such as "don't know", which is no point on any scale. */
  static boolean declines(String cell) {
    return cell.length() < 60
        && DECLINED.contains(Cells.plain(cell).replaceFirst("^\\d+ | \\d+$", ""));
  }

  static boolean knows(String cell) {
    if (cell.length() > 60) {
      return false;
    }
    String plain = Cells.plain(cell);
    return FAMILIES.stream().anyMatch(family -> family.ranks().containsKey(plain));
  }
}
