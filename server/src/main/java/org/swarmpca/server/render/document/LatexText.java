package org.swarmpca.server.render.document;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** Users' text as LaTeX, which pdfLaTeX can set as far as it is Latin or Greek. */
public final class LatexText {
  // From α to ω, with the final sigma; one letter stands for the Latin one that looks the same.
  private static final List<String> SMALL =
      List.of(
          ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho"
                  + " varsigma sigma tau upsilon varphi chi psi omega")
              .split(" ", -1));
  private static final List<String> CAPITAL =
      List.of(
          ("A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P Sigma Sigma T Upsilon Phi X Psi"
                  + " Omega")
              .split(" ", -1));
  // What pdfLaTeX's usual font encodings lack.
  private static final Pattern FOREIGN = Pattern.compile("[^\\x00-\\u017E‘’“”„—…•€™]|[ĦħĸĿŀŉŦŧ]");

  private static final Pattern LONG_WORD = Pattern.compile("\\S{12}");

  private LatexText() {}

  public static String escape(String text) {
    var escaped = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFC)
        .chars()
        .forEach(c -> escaped.append(escape((char) c)));
    // A long name may have nowhere else to break.
    return LONG_WORD.matcher(text).find()
        ? escaped.toString().replace("\\_", "\\_\\allowbreak{}")
        : escaped.toString();
  }

  /** What else the preamble needs for this escaped text, as the rest of a comment. */
  static String needs(String escaped) {
    if (FOREIGN.matcher(escaped).find()) {
      return "\n% Some names are in letters that pdfLaTeX lacks. Use LuaLaTeX, with fontspec and a font that has them.";
    }
    return escaped.chars().allMatch(c -> c < 128) ? "" : " \\usepackage[T1]{fontenc}";
  }

  private static String escape(char c) {
    return switch (c) {
      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;

      // At the start of a row these would be read as part of the line break before it.
      case '[', ']', '*' -> "{" + c + "}";
      case '-' -> "-{}";
      case '`' -> "\\textasciigrave{}";
      case '"' -> "{\\ttfamily\\char34}";
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '–' -> "--";
      case '−' -> "$-$";
      case '≤' -> "$\\leq$";
      case '≥' -> "$\\geq$";
      case '≠' -> "$\\neq$";
      case '≈' -> "$\\approx$";
      default -> greek(c);
    };
  }

  /** A Greek letter as mathematics, which needs no package; any other as it is. */
  private static String greek(char c) {
    String parts = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD);
    char base = parts.charAt(0);
    boolean small = base >= 'α' && base <= 'ω';
    if (!small && !(base >= 'Α' && base <= 'Ω')) {
      return String.valueOf(c);
    }
    String name = small ? SMALL.get(base - 'α') : CAPITAL.get(base - 'Α');
    String letter = name.length() > 1 ? "\\" + name : small ? name : "\\mathrm{" + name + "}";
    for (char accent : parts.substring(1).toCharArray()) {
      letter = (accent == '\u0308' ? "\\ddot{" : "\\acute{") + letter + "}";
    }
    return "$" + letter + "$";
  }
}
