package org.swarmpca.internal.read.likert;

import java.util.Set;
import java.util.regex.Pattern;
import org.swarmpca.internal.read.cell.CellText;

/** Tells answers in English and Spanish from other text. */
public final class AnswerVocabulary {

  private static final Set<String> DECLINED =
      Set.of(
          ("dont know|do not know|i dont know|i do not know|dk|no opinion|cant say|missing|skipped"
                  + "|n a|not applicable|does not apply|doesnt apply|prefer not to say|prefer not to answer"
                  + "|i prefer not to say|i prefer not to answer|rather not say|no answer|not answered"
                  + "|no response|refused|declined|decline to answer|declined to answer|no se|no lo se"
                  + "|no sabe|no contesta|no responde|no opina|ns nc|ns nr|no aplica|no aplicable|no procede"
                  + "|sin respuesta|sin opinion|prefiero no responder|prefiero no contestar"
                  + "|prefiero no decir|prefiero no decirlo")
              .split("\\|"));

  private static final Pattern NUMBERING = Pattern.compile("^\\d+ | \\d+$");

  private AnswerVocabulary() {}

  /** Whether the answer is one such as "don't know", or two of them, and so on no scale. */
  public static boolean declines(String cell) {
    if (cell.length() >= 60) {
      return false;
    }
    String plain = NUMBERING.matcher(CellText.plain(cell)).replaceFirst("");
    for (int gap = plain.indexOf(' '); gap >= 0; gap = plain.indexOf(' ', gap + 1)) {
      if (DECLINED.contains(plain.substring(0, gap))
          && DECLINED.contains(plain.substring(gap + 1))) {
        return true;
      }
    }
    return DECLINED.contains(plain);
  }

  public static boolean knows(String cell) {
    // No phrase has a digit, so names such as Q1 need not load the scales.
    for (int i = 0; i < cell.length(); i++) {
      if (i > 60 || Character.isDigit(cell.charAt(i))) {
        return false;
      }
    }
    return ResponseScaleFamily.anyHas(cell);
  }
}
