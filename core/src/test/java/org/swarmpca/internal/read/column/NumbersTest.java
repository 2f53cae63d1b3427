package org.swarmpca.internal.read.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.swarmpca.table.Fixtures.NAMED;
import static org.swarmpca.table.Fixtures.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarmpca.table.Dataset;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0,5          | 0.5
          1.234,5      | 1234.5
          1,234.5      | 1234.5
          1.234.567    | 1234567
          1 234 567,25 | 1234567.25
          1'234.5      | 1234.5
          12,34,567    | 1234567
          12.5%        | 0.125
          12,5 %       | 0.125
          -$1,200.50   | -1200.5
          3,5 €        | 3.5
          −4           | -4
          (4.5)        | -4.5
          ($4.50)      | -4.5
          4.5-         | -4.5
          ="7"         | 7
          1,5E-3       | 0.0015
          －１２．５        | -12.5
          """)
  void aSpellingHasItsValue(String cell, double value) {
    String quoted = '"' + cell.replace("\"", "\"\"") + '"';
    Dataset data = read("a\tb / 1\t" + quoted + " / 2\t0 / 4\t0 / 3\t0");
    assertThat(4 * data.moments().mean(1)).isCloseTo(value, within(1e-9));
  }

  @Test
  void anAmbiguousNumberIsNamedAndCanBeSettled() {
    String text = "a,b / 1,\"1,234\" / 2,\"2,346\" / 4,\"3,000\"";
    assertThat(read(text).warnings())
        .singleElement()
        .asString()
        .contains("\"1,234\", read as 1234");
    Dataset settled = read(text, NAMED.withDecimalComma(true));
    assertThat(3 * settled.moments().mean(1)).isCloseTo(6.58, within(1e-12));
    assertThat(settled.warnings()).isEmpty();
  }

  @Test
  void besideHundredsAPointGroupsThousands() {
    Dataset data = read("a\tb / 1\t1.000 / 3\t2.000 / 2\t600");
    assertThat(data.moments().mean(1)).isCloseTo(1200, within(1e-9));
    assertThat(data.warnings()).anyMatch(line -> line.contains("\"1.000\", read as 1000"));
  }

  @Test
  void wholeNumbersPrintedWithThreeDecimalsStayAsTheyAre() {
    Dataset data = read("a\tb / 1\t1.000 / 3\t2.000 / 2\t600.000");
    assertThat(data.moments().mean(1)).isCloseTo(201, within(1e-9));
    assertThat(data.warnings()).isEmpty();
  }

  @Test
  void decimalCommasElsewhereMakeAPointAThousandsSeparator() {
    Dataset data = read("a;b / 0,5;1.000 / 1,5;2.000 / 0,7;600");
    assertThat(data.moments().mean(1)).isCloseTo(1200, within(1e-9));
    assertThat(data.warnings()).anyMatch(line -> line.contains("\"1.000\", read as 1000"));
  }

  @Property(tries = 150, seed = "1")
  void aDressedUpTableHasTheMomentsOfThePlainOne(@ForAll long seed) {
    var random = new Random(seed);
    Locale locale = List.of(Locale.US, Locale.GERMANY, Locale.FRANCE).get(random.nextInt(3));
    String separator = List.of(",", ";", "\t").get(random.nextInt(3));
    String form = List.of("%.2f", "%,.2f", "%(,.2f", "%,.2f €", "%+.2f").get(random.nextInt(5));
    boolean labelled = random.nextBoolean();
    List<String> plain = new ArrayList<>(List.of("a,b,c"));
    List<String> dressed = new ArrayList<>();
    if (random.nextBoolean()) {
      dressed.add("Results of the 2024 wave" + (random.nextBoolean() ? separator.repeat(2) : "\n"));
    }
    dressed.add((labelled ? "id" + separator : "") + String.join(separator, "a", "b", "c"));
    for (int i = 0, rows = 8 + random.nextInt(200); i < rows; i++) {
      double[] row = random.ints(3, -900_000, 900_000).mapToDouble(x -> x / 100.0).toArray();
      plain.add(row[0] + "," + row[1] + "," + row[2]);
      var cells = Arrays.stream(row).mapToObj(x -> '"' + String.format(locale, form, x) + '"');
      dressed.add((labelled ? "p" + i + separator : "") + String.join(separator, cells.toList()));
    }
    if (random.nextBoolean()) {
      dressed.add("\nNote: amounts in euros" + (random.nextBoolean() ? separator.repeat(2) : ""));
    }

    Dataset expected = read(String.join("\n", plain));
    Dataset actual = read(String.join("\n", dressed));

    assertThat(actual.moments().variables()).containsExactly("a", "b", "c");
    assertThat(actual.rowsRead()).isEqualTo(expected.rowsRead());
    assertThat(actual.moments().covariance().toArray())
        .isDeepEqualTo(expected.moments().covariance().toArray());
  }
}
