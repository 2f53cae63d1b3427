package org.swarmpca.table;

import java.util.List;
import java.util.regex.Pattern;

/** What a column's name says about it. */
final class KnownNames {
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(?i:(.*[ _.-])?(id|uuid)|id[ _.-].*|[psu]id|unnamed: 0|index|obs|#|no\\.?|nr|n[º°]|folio"
              + "|(case|caso|subject|subj|sujeto|participante?|respondent|response|record|row|user"
              + "|student|patient|person)[ _.-]?(id|no|nr|num|number|code)?|caseno|rownames)"
              + "|.*[a-z]I[Dd]");
  private static final Pattern DATE =
      Pattern.compile("(.* )?(date|timestamp|datetime|fecha|dob)( .*)?");
  // Names that only a survey tool would give.
  private static final Pattern TOOL =
      Pattern.compile(
          "start ?date|end ?date|recorded ?date|ip ?address|ipaddr|duration in seconds|response ?id"
              + "|recipient ?(last ?name|first ?name|email)|external ?(data )?reference"
              + "|location ?(latitude|longitude)|distribution ?channel|user ?language|collector id"
              + "|custom data( \\d+)?|submitdate|lastpage|startlanguage|datestamp|refurl"
              + "|interviewtime|date submitted|last page|start language|redcap .*|timestamp"
              + "|marca temporal|completion time|hora de finalizacion|last modified time"
              + "|q (recaptcha|relevantid|totalduration|ballotbox).*"
              + "|.* (first click|last click|page submit|click count)");
  // Names that are a tool's own only beside one of those.
  private static final Pattern BESIDE_TOOL =
      Pattern.compile(
          "status|response type|progress|finished|seed|token|start time|hora de inicio|name|nombre"
              + "|e ?mail( address)?|(direccion de )?correo electronico|first name|last name"
              + "|username|score|puntuacion|total points|quiz feedback|(points|feedback) .*"
              + "|total time|(group|question) time .*|grouptime\\d+|sc\\d+");
  private static final Pattern REDCAP = Pattern.compile("record id|redcap .*");

  private final boolean tool;
  private final boolean redcap;
  private final boolean limeSurvey;

  KnownNames(List<String> names) {
    List<String> plain = names.stream().map(Cells::plain).toList();
    // A timestamp alone is no sign of a survey tool.
    tool = plain.stream().anyMatch(n -> TOOL.matcher(n).matches() && !n.equals("timestamp"));
    redcap = plain.stream().anyMatch(name -> REDCAP.matcher(name).matches());
    limeSurvey = plain.contains("submitdate") || plain.contains("lastpage");
  }

  boolean isLimeSurvey() {
    return limeSurvey;
  }

  boolean isMetadata(String name) {
    String plain = Cells.plain(name);
    return TOOL.matcher(plain).matches()
        || (tool && BESIDE_TOOL.matcher(plain).matches())
        || (redcap && (name.endsWith("_complete") || name.startsWith("Complete?")));
  }

  static boolean isIdentifier(String name) {
    return IDENTIFIER.matcher(name).matches();
  }

  static boolean isDate(String name) {
    return DATE.matcher(Cells.plain(name)).matches();
  }
}
