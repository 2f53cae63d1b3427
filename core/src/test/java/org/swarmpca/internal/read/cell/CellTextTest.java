package org.swarmpca.internal.read.cell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class CellTextTest {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  @Test
  void javasOtherSpellingsAreNotNumbers() {
    assertThat(List.of("0x1p3", "-0X1P3", "−0x.8p1", "4d", "1f", "-Infinity", "+NaN", "1_000"))
        .noneMatch(CellText::isNumber);
  }

  @Test
  void aCellIsANumberOnlyIfDecimalAndThenHasTheValueTheJdkGivesIt() {
    var random = new Random(1);
    String others = "..--+eE−,/xpdf :ıİ٣";
    for (int i = 0; i < 100_000; i++) {
      var cell = new StringBuilder();
      for (int n = random.nextInt(i % 2 == 0 ? 6 : 26); n > 0; n--) {
        cell.append(
            random.nextInt(i % 2 == 0 ? 2 : 10) == 0
                ? others.charAt(random.nextInt(others.length()))
                : (char) ('0' + random.nextInt(10)));
      }
      String plain = cell.toString().replace('−', '-');
      double value = DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
      Double expected = Double.isFinite(value) ? value : Double.NaN;

      Double actual =
          DecimalParser.parse(("12" + cell + "345678").toCharArray(), 2, 2 + cell.length());

      assertThat(actual).as("%s", cell).isEqualTo(expected);
    }
  }
}
