package org.swarmpca.internal.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.swarmpca.internal.read.format.Sources.read;
import static org.swarmpca.internal.read.format.Sources.refusal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarmpca.internal.read.cell.Encodings;
import org.swarmpca.internal.read.cell.Row;
import org.swarmpca.internal.read.format.Sources;

class DelimitedSourceTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          1,5;2,5 / 3,5;4,5                             => 1,5!2,5 / 3,5!4,5
          Ann;F;1,5 / Bo;M;2,5                          => Ann!F!1,5 / Bo!M!2,5
          h, cm;w, kg / 1,5;2,5 / 3,5;4                 => h, cm!w, kg / 1,5!2,5 / 3,5!4
          Wave 1, spring / 1,5;2,5 / 3,5;4,5            => Wave 1, spring / 1,5!2,5 / 3,5!4,5
          A; B / C; D / E; F / a,b / 1,2 / 3,4          => A; B / C; D / E; F / a!b / 1!2 / 3!4
          pets,n / cat;dog,1 / cat;eel,2                => pets!n / cat;dog!1 / cat;eel!2
          a b / 1,5 2,5 / 3,5 4,5                       => a!b / 1,5!2,5 / 3,5!4,5
          a, b / 1, 2 / 3, 4                            => a!b / 1!2 / 3!4
          a;b / 1 234,5;2 / 2 345,5;3                   => a!b / 1 234,5!2 / 2 345,5!3
          who,x / Person 11,5 / Person 12,4             => who!x / Person 11!5 / Person 12!4
          a,b / Not at all,A lot / A lot,Not at all     => a!b / Not at all!A lot / A lot!Not at all
          a\tb\tc / 1\t\t3 / 4\t5\t6                    => a!b!c / 1!!3 / 4!5!6
          |a|b| / |---|--:| / |1|2|                     => !a!b! / !1!2!
          sep=; / a;b,c / 1;2,3                         => a!b,c / 1!2,3
          sep=: / a:b / 1:2                             => a!b / 1!2
          score / 1,5 / 2 / 3,25                        => score / 1,5 / 2 / 3,25
          My score / 1 / 2                              => My score / 1 / 2
          1,2 / 3,4                                     => 1!2 / 3!4
          1 / .3,1 / .2,.4,1                            => 1 / .3!1 / .2!.4!1
          1 / 0,3;1 / 0,2;0,4;1                         => 1 / 0,3!1 / 0,2!0,4!1
          a 1,00 / b 0,30 1,00 / c 0,20 0,40 1,00       => a!1,00 / b!0,30!1,00 / c!0,20!0,40!1,00
          Calm  1 / Self esteem  .3 1 / Joy  .2 .4 1    => Calm!1 / Self esteem!.3!1 / Joy!.2!.4!1
          1. Calm 1 / 2. Joy .3 1                       => 1. Calm!1 / 2. Joy!.3!1
          n s x / Ann F 1 / Bo NA 2 / Cy M 3            => n!s!x / Ann!F!1 / Bo!NA!2 / Cy!M!3
          "a b" "c" / "1" "x, y" 2 / "2" "" 3           => a b!c / 1!x, y!2 / 2!!3
          "a" "b" / "an \\"x\\" y" 2 / "z" 3            => a!b / an "x" y!2 / z!3
          "a;b;c","d" / "1,5",2                         => a;b;c!d / 1,5!2
          a, "b, c" / 1, "2"                            => a!b, c / 1!2
          a,b / 5" nail,2 / "C:\\",4                    => a!b / 5" nail!2 / C:\\!4
          a,b / 1,"good / 2,fair / 3,"bad / 4,poor      => a!b / 1!"good / 2!fair / 3!"bad / 4!poor
          a,b / 1,"Yes" I said / 2,no                   => a!b / 1!"Yes" I said / 2!no
          """)
  void cellsAreSplitAsAReaderWouldSplitThem(String text, String cells) {
    assertThat(read(text).text()).isEqualTo(cells);
  }

  @Test
  void linesKeepTheirNumbersPastBlanksAndLongCells() {
    var table = read("sep=, / a,b /  / , / \"x / y\",1 / \"2,3 / 4,5");
    assertThat(table.rows()).extracting(Row::line).containsExactly(2L, 5L, 7L, 8L);
    assertThat(table.warnings()).singleElement().asString().contains("line 7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\32", "\r\n\32", "\0\0\0", "\n\0\0\n", "\n\32\32\0"})
  void paddingAtTheEndIsNoCell(String padding) {
    assertThat(read("a,b / 1,2" + padding).text()).isEqualTo("a!b / 1!2");
  }

  @Test
  void zerosInPlaceOfRowsAreRefused() {
    assertThat(refusal(() -> read("1,2\n".repeat(9000) + "\0\0\0\0,4\n"))).contains("damaged");
  }

  @Test
  void aLateWesternByteIsReadAndReported() {
    var table =
        read(("a,b\n" + "1234567,1234567\n".repeat(70_000) + "José,€").getBytes(Encodings.WESTERN));
    assertThat(table.rows().get(70_001).cells()).containsExactly("José", "€");
    assertThat(table.source().encoding()).isEqualTo("windows-1252");
    assertThat(table.warnings()).singleElement().asString().contains("Windows-1252");
  }

  @Test
  void whatIsGivenIsNotGuessed() {
    byte[] bytes = "年齢:b,c\n1:2,3".getBytes(Charset.forName("Shift_JIS"));
    assertThat(read(bytes, null, ":", "shift_jis").text()).isEqualTo("年齢!b,c / 1!2,3");
    assertThat(refusal(() -> read(bytes, null, "dots", null))).contains("\"dots\"", "semicolon");
    assertThat(refusal(() -> read(bytes, null, null, "klingon"))).contains("\"klingon\"", "UTF-8");
    assertThat(refusal(() -> read(bytes, "2", null, null))).contains("Only a workbook");
  }

  @Test
  void anEndlessRowIsRefused() {
    assertThat(refusal("x".repeat(9_000_000).getBytes(UTF_8))).contains("far too long");
  }

  @Property(tries = 300, seed = "1")
  void aTableInAnyDialectIsReadBackCellForCell(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    String separator = pick(random, ",", ";", "\t", "|", " ", "   ");
    String point = pick(random, ".", ",");
    String end = pick(random, "\n", "\r\n", "\r");
    boolean quoteAll = random.nextInt(4) == 0;
    int width = 2 + random.nextInt(6);
    int texts = random.nextInt(2 * width);
    List<List<String>> table = new ArrayList<>();
    table.add(
        IntStream.range(0, width)
            .mapToObj(j -> pick(random, "año", "a, b", "c;d", "e\nf", "q") + j)
            .toList());
    for (int i = 3 + random.nextInt(30); i > 0; i--) {
      table.add(
          IntStream.range(0, width)
              .mapToObj(
                  j ->
                      j == texts
                          ? pick(random, "so, so", "a;b;c", "say \"hi\"", "x|y", "né", "room 12")
                          : random.nextInt(-5, 300) + pick(random, "", point + random.nextInt(100)))
              .toList());
    }
    var text = new StringBuilder(pick(random, "", "Survey of 2024, wave 2; draft" + end + end));
    int titles = text.isEmpty() ? 0 : 1;
    for (List<String> row : table) {
      List<String> written = new ArrayList<>();
      for (String cell : row) {
        boolean quote =
            quoteAll || cell.contains(separator.substring(0, 1)) || cell.matches("(?s).*[\"\n].*");
        written.add(quote ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
      }
      text.append(String.join(separator, written)).append(end);
    }
    String charset =
        pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252");
    String mark = charset.startsWith("UTF") ? pick(random, "", "\uFEFF") : "";
    byte[] bytes = (mark + text).getBytes(Charset.forName(charset));

    List<List<String>> cells = read(random.nextInt(5) == 0 ? Sources.gzip(bytes) : bytes).cells();

    assertThat(cells.subList(titles, cells.size())).as("%s", text).isEqualTo(table);
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
