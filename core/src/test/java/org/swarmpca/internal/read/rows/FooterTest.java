package org.swarmpca.internal.read.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.swarmpca.table.Fixtures.NAMED;
import static org.swarmpca.table.Fixtures.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarmpca.table.Dataset;

class FooterTest {
  private static final String NAMES = "who,a,b,c / ";
  // The sums are 210, 120 and 180.
  private static final String ROWS =
      "p,10,21,33 / q,20,18,27 / r,30,25,31 / s,40,15,29 / t,50,22,36 / u,60,19,24";

  @ParameterizedTest
  @ValueSource(
      strings = {
        ROWS + " / ,210,120,180",
        ROWS + " / All,210,120,180 / Spread,18.7,3.5,4.3",
        ROWS + " / Promedio,35,20,30 / Desviación estándar,18.7,3.5,4.3",
        ROWS + " / Subtotal,1,2,3",
        "Everyone,210,120,180 / " + ROWS
      })
  void totalsAreSkippedAndNamed(String rows) {
    Dataset data = read(NAMES + rows);
    assertThat(data.rowsRead()).hasValue(6);
    assertThat(data.moments().mean(0)).isCloseTo(35, within(1e-12));
    assertThat(data.warnings().get(0)).contains("Skipped", "--footer-rows");
  }

  @ParameterizedTest
  @ValueSource(strings = {",30.14,17.29,25.86", "n,7,7,7 / M,30.14,17.29,25.86 / SD,21.4,7.8,11.6"})
  void meansAreKnownByTheirNumbers(String closing) {
    Dataset data = read(NAMES + ROWS + " / v,1,1,1 / " + closing);
    assertThat(data.rowsRead()).hasValue(7);
    assertThat(data.moments().mean(0)).isCloseTo(211 / 7.0, within(1e-12));
  }

  @Test
  void anAnswerAtTheMiddleOfEveryScaleIsNoMean() {
    assertThat(read("a,b,c / 1,5,2 / 5,1,4 / 2,4,1 / 4,2,5 / 3,3,3 / 3,3,3").rowsRead())
        .hasValue(6);
    // Sliders from 0 to 100, which the last person left where they started.
    String sliders =
        "a,b,c,d / 0,100,20,90 / 100,0,80,10 / 30,60,0,100 / 70,40,100,0 / 51,49,51,49";
    assertThat(read(sliders + " / 50,50,50,50").rowsRead()).hasValue(6);
  }

  @ParameterizedTest
  @CsvSource({"0,7,60", "1,6,35", "2,5,30"})
  void theFooterCanBeGiven(int footer, long rows, double mean) {
    Dataset data = read(NAMES + ROWS + " / Total,210,120,180", NAMED.withFooterRows(footer));
    assertThat(data.rowsRead()).hasValue(rows);
    assertThat(data.moments().mean(0)).isCloseTo(mean, within(1e-12));
  }

  @Test
  void aMatrixHasAFooterToo() {
    Dataset data = read(",a,b / a,1,.5 / b,.5,1 / Loading,.7,.8", NAMED.withFooterRows(1));
    assertThat(data.moments().covariance(0, 1)).isEqualTo(.5);
  }

  @Test
  void aTotalAmongTheRowsIsKeptAndNamed() {
    Dataset data = read(NAMES + "o,1,2,3 / Total,7,8,9 / " + ROWS);
    assertThat(data.rowsRead()).hasValue(8);
    assertThat(data.warnings().get(0)).contains("named as a total", "line 3");
  }
}
