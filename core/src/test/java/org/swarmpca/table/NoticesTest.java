package org.swarmpca.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.swarmpca.table.Fixtures.NAMED;
import static org.swarmpca.table.Fixtures.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.swarmpca.internal.Reading;
import org.swarmpca.internal.notice.Argument;
import org.swarmpca.internal.notice.Arguments;
import org.swarmpca.internal.notice.Notice;
import org.swarmpca.internal.notice.OptionWording;
import org.swarmpca.model.BadInputException;
import org.swarmpca.model.Scaling;
import org.swarmpca.search.Solution;

/** What the reader tells the command line, the page and a watcher. */
class NoticesTest {
  private static final OptionWording PAGE =
      (option, value) -> (value == null ? "" : "“" + value + "” ") + "under “" + option + "”";
  private static final String TABLE = "a,b / " + "1,2 / 2,5 / 4,1 / ".repeat(12);

  private static Notice notice(Dataset data, String code) {
    assertThat(Reading.notices(data)).extracting(Notice::code).contains(code);
    return Reading.notices(data).stream()
        .filter(each -> each.code().equals(code))
        .findFirst()
        .orElseThrow();
  }

  private static Notice refusal(String text, ReadOptions options) {
    BadInputException refusal =
        catchThrowableOfType(BadInputException.class, () -> read(text, options));
    assertThat(Notice.of(refusal).text()).isEqualTo(refusal.getMessage());
    return Notice.of(refusal);
  }

  @Test
  void oneNoticeServesTheCommandLineThePageAndAProgram() {
    Dataset data = read("a,b / 1,2 / 2,5 / 4,1 / 3, / 5,");
    Notice dropped = notice(data, "rows-dropped");
    String start =
        "Dropped 2 rows with missing cells, out of 5 rows. \"b\" is missing most often, in 2 rows. ";

    assertThat(data.warnings())
        .containsExactly(
            start + "Leave it out (--exclude), or keep incomplete rows (--missing pairwise).");
    assertThat(dropped.text(PAGE))
        .isEqualTo(
            start
                + "Leave it out (under “exclude”), or keep incomplete rows"
                + " (“pairwise” under “missing”).");
    assertThat(dropped.arguments()).containsEntry("dropped", 2L).containsEntry("rows", 5L);
    assertThat(dropped.withoutCells()).isSameAs(dropped);
  }

  static Stream<Object[]> filesWithATellingCell() {
    return Stream.of(
        new Object[] {
          "titles-skipped", "Ada Lovelace / " + TABLE, "Lovelace", "Skipped above the table"
        },
        new Object[] {
          "rows-skipped",
          TABLE + "Source: Lovelace",
          "Lovelace",
          "Skipped 1 row of notes, names or totals"
        },
        new Object[] {
          "total-read-as-data",
          "who,a,b / x,1,2 / Total,7731,5 / y,4,1",
          "7731",
          "Read as data, but named as a total"
        },
        new Object[] {
          "cells-unreadable", TABLE + "Lovelace,3", "Lovelace", "Unreadable, so taken as missing"
        },
        new Object[] {
          "answers-taken-as-missing", TABLE + "Refused,3", "Refused", "Answers taken as missing"
        },
        new Object[] {
          "missing-code-suspected",
          TABLE + "9998,3",
          "9998",
          "Used as a number, but looks like a code for a missing value"
        },
        new Object[] {
          "answers-coded",
          "a,b / 1 - Ada,2 / 2 - Lovelace,5 / 1 - Ada,1",
          "Lovelace",
          "Coded the answers in \"a\""
        },
        new Object[] {
          "decimal-mark-in-doubt",
          "a;b / 7,731;2 / 987;5 / 412;1",
          "731",
          "Some numbers could be read two ways"
        },
        new Object[] {
          "matrix-decimal-mark-in-doubt",
          ";a;b / a;7,731;120 / b;120;987",
          "731",
          "Some numbers in the matrix could be read two ways"
        });
  }

  @ParameterizedTest
  @MethodSource("filesWithATellingCell")
  void aWatcherSeesNoCell(String code, String file, String cell, String summary) {
    Dataset data = read(file);

    assertThat(notice(data, code).text()).contains(cell);
    assertThat(notice(data, code).withoutCells().text())
        .isEqualTo(summary + " (its owner has the details).");
    for (Notice each : Reading.notices(data)) {
      Notice discreet = each.withoutCells();
      assertThat(discreet.text(PAGE) + discreet.arguments()).doesNotContain(cell);
      assertThat(discreet.code()).isEqualTo(each.code());
    }
  }

  @Test
  void aWatcherSeesNoAnswerThatTheOwnerPutInOrder() {
    Dataset data = read(TABLE, NAMED.withAnswerOrder(List.of("Ada", "Lovelace")));

    assertThat(notice(data, "answer-order-unused").withoutCells().text()).doesNotContain("Ada");
  }

  @Test
  void aSummaryCannotLetACellThrough() {
    Argument cell = Arguments.cell("Lovelace");

    assertThat(
            Notice.of("x", "Saw {cell}.", cell)
                .summarised("Saw: {cell}", cell)
                .withoutCells()
                .text())
        .isEqualTo("Saw (its owner has the details).");
  }

  @Test
  void whatAUserWroteIsNeitherAPlaceholderNorAFlag() {
    Dataset data = read("a,b,{x} (--exclude) / 1,2,7 / 2,5,7 / 4,1,7");

    assertThat(notice(data, "columns-left-out").text(PAGE))
        .isEqualTo("Left out 1 column: \"{x} (--exclude)\" (does not vary).");
  }

  @Test
  void aRefusalIsWordedForThePageToo() {
    Notice refusal = refusal(TABLE, NAMED.withMostVariables(1));

    assertThat(refusal.code()).isEqualTo("too-many-variables");
    assertThat(refusal.text(PAGE))
        .isEqualTo(
            "data.csv: The file has 2 variables and the limit is 1. Choose fewer columns"
                + " (under “columns”).");
    assertThat(refusal("a,b / x,y", NAMED.withMatrix(true)).text()).endsWith("(--no-matrix).");
  }

  @Test
  void aRefusalWithoutStructureIsKeptFromWatchers() {
    Notice refusal = refusal(",a,b / a,1,7.731 / b,7.731,1", NAMED);

    assertThat(refusal.text()).contains("7.731");
    assertThat(refusal.withoutCells().text())
        .isEqualTo("The input was refused (its owner has the details).");
  }

  @Test
  void newRowsGiveNoticesToo(@TempDir Path folder) throws IOException {
    Dataset data = read(TABLE);
    Scorer scorer =
        Scorer.of(
            data, Scaling.CENTER, Solution.of(data.moments(), Scaling.CENTER, new int[] {0, 0}));
    Path file = Files.writeString(folder.resolve("new.csv"), "a,b\n1,2\n3,Lovelace\n2,2\n");

    List<Notice> notices = scorer.read(file).stream(row -> {});

    assertThat(notices)
        .extracting(notice -> notice.withoutCells().text(PAGE))
        .containsExactly(
            "Took 1 cell for missing, as the analysis has no value for it"
                + " (its owner has the details).",
            "No scores for 1 row with a missing value. To fill gaps with the means,"
                + " choose “mean” under “missing”.");
    assertThat(notices.get(1).text()).endsWith("with the means, give --missing mean.");
  }

  @Test
  void noSourceFileSpellsAFlag() throws IOException {
    Pattern flag = Pattern.compile("\"[^\"\n]*--[a-z]");
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      List<String> spelling = new ArrayList<>();
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (flag.matcher(Files.readString(file)).find()) {
          spelling.add(file.getFileName().toString());
        }
      }
      assertThat(spelling).containsExactly("OptionWording.java");
    }
  }
}
