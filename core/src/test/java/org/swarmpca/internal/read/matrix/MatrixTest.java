package org.swarmpca.internal.read.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.swarmpca.table.Fixtures.NAMED;
import static org.swarmpca.table.Fixtures.read;
import static org.swarmpca.table.Fixtures.refusal;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarmpca.table.Dataset;

class MatrixTest {
  private static final Path HARMAN = Path.of("../samples/harman8.csv");

  @Test
  void harmansMatrixNeedsNoOption() {
    Dataset data = Dataset.read(HARMAN);
    assertThat(data.isMatrix()).isTrue();
    assertThat(data.moments().variables()).hasSize(8).startsWith("height", "arm.span");
    assertThat(data.moments().covariance(0, 1)).isEqualTo(0.846);
    assertThat(data.rowsRead()).isEmpty();
    assertThat(data.rowsUsed()).isEmpty();
    assertThat(data.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"*a", "<b>a</b>", "=1+1", "%a", "2-back", "16PF"})
  void aRowWhoseNameStartsWithASymbolIsNoNote(String name) {
    Dataset data = read(",%s,b,c / %s,1,.5,-.2 / b,.5,1,.3 / c,-.2,.3,1".formatted(name, name));
    assertThat(data.moments().variables()).containsExactly(name, "b", "c");
    assertThat(data.moments().covariance(0, 2)).isEqualTo(-0.2);
  }

  @Test
  void observationsStandForItsRows() {
    Dataset data = Dataset.read(HARMAN, NAMED.withObservations(305));
    assertThat(data.rowsRead()).hasValue(305);
    assertThat(data.rowsUsed()).hasValue(305);
    assertThatThrownBy(() -> NAMED.withObservations(1)).hasMessageContaining("at least 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,c / 1,.5,-.2 / .5,1,.3 / -.2,.3,1",
        "1,.5,-.2 / .5,1,.3 / −.2,.3,1",
        ",a,b,c / a,1,.5,-.2 / b,.5,1,.3 / c,-.2,.3,1",
        ",a,b,c, / a,1,.5,-.2, / b,.5,1,.3, / c,-.2,.3,1,",
        "item,a,b,c / a,1,.5,-.2 / b,.5,1,.3 / c,-.2,.3,1",
        "a,b,c / a,1,.5,-.2 / b,.5,1,.3 / c,-.2,.3,1",
        ",a,b,c / 1,1,.5,-.2 / 2,.5,1,.3 / 3,-.2,.3,1",
        ",0,1,2 / 0,1,.5,-.2 / 1,.5,1,.3 / 2,-.2,.3,1",
        ",a,b,c / a,1 / b,.5,1 / c,-.2,.3,1",
        "a,b,c / 1,.5,-.2 / ,1,.3 / ,,1",
        "calm 1.00 / self esteem .50 1.00 / tense -.20 .30 1.00",
        "Item 1 1.00 / Item 2 .50 1.00 / Item 3 -.20 .30 1.00",
        "1 / .5 1 / -.2 .3 1",
        "a 1 .5 -.2 / b 1 .3 / c 1",
        "a / b .5 / c -.2 .3",
        ",a,b / b,.5, / c,-.2,.3",
        ",a,b,c / a,,, / b,.5,, / c,-.2,.3,",
        ",b,c / a,.5,-.2 / b,,.3",
        ";a;b;c / a;1,000;0,500;-0,200 / b;0,500;1,000;0,300 / c;-0,200;0,300;1,000",
        "Variable,1,2,3 / 1. a,—,, / 2. b,.50**,—, / 3. c,−.20*,.30***,—",
        "Variable,M,SD,1,2 / 1. a,3.1,0.9,, / 2. b,2.5,1.1,.5, / 3. c,4.0,0.7,-.2,.3",
        ",1,2,3,M,SD / 1. a,(.81),,,3.1,0.9 / 2. b,.5,(.9),,2.5,1.1 / 3. c,-.2,.3,(.77),4,0.7",
        ",a,b,c / a,1 / b,.5,1 / c,-.2,.3,1 / M,3.1,2.5,4 / SD,.9,1.1,.7",
        "Table 2 / Variable 1 2 3 / 1. a - / 2. b .50** - / 3. c -.20 .30* - / Note. N = 305. *p < .05",
        ",,a,b,c / a,Pearson Correlation,1,.5**,-.2 / ,Sig. (2-tailed),,.000,.04 / ,N,99,99,99"
            + " / b,Pearson Correlation,.5**,1,.3 / ,Sig. (2-tailed),.000,,.01 / ,N,99,99,99"
            + " / c,Pearson Correlation,-.2,.3,1 / ,Sig. (2-tailed),.04,.01, / ,N,99,99,99",
        "a,b,c,name / 1,.5,-.2,a / .5,1,.3,b / -.2,.3,1,c",
        ",a,b,c / a,1 / b,.5 (.01),1 / c,-.2* (.04),.3 (.02),1",
        ",a,b,c / a,1 / b,.5,1 / ,(.01) / c,-.2,.3,1 / ,(.04),(.02)",
        "Variable,Range,M (SD),1,2,3 / 1. a,1–5,3.1 (0.9),— / 2. b,1–5,2.5 (1.1),.5,—"
            + " / 3. c,1–7,4.0 (0.7),-.2,.3,—",
        "Variable M SD 1 2 / 1. a 3.1 0.9 / 2. b 2.5 1.1 .5 / 3. c 4.0 0.7 -.2 .3",
        "Variable 1 2 3 M SD / 1. a - 3.1 0.9 / 2. b .5 - 2.5 1.1 / 3. c -.2 .3 - 4.0 0.7",
        ",E,N,O / E,1 / N,.5,1 / O,-.2,.3,1 / M,3.1,2.5,4",
        "  | a b c / --+------ / a | 1.00 / b | 0.50 1.00 / c | -0.20 0.30 1.00",
        ",900,902,904 / 900,1,.5,-.2 / 902,.5,1,.3 / 904,-.2,.3,1",
        "a,b,c / 1,.5005,-.2 / .4995,1,.3 / -.2,.3,1"
      })
  void layoutsOfOneMatrixAgree(String text) {
    Dataset data = read(text);
    assertThat(data.isMatrix()).isTrue();
    double[][] cells = data.moments().covariance().toArray();
    assertThat(cells[0]).containsExactly(new double[] {1, .5, -.2}, within(1e-12));
    assertThat(cells[1]).containsExactly(new double[] {.5, 1, .3}, within(1e-12));
    assertThat(cells[2]).containsExactly(new double[] {-.2, .3, 1}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",,a,b / a,Correlación de Pearson,1,.5 / ,Sig. (bilateral),,.01 / ,N,99,99"
            + " / b,Correlación de Pearson,.5,1 / ,Sig. (bilateral),.01, / ,N,99,99",
        ",,,a,b / Spearman's rho,a,Correlation Coefficient,1,.5 / ,,Sig. (2-tailed),.,.01"
            + " / ,b,Correlation Coefficient,.5,1 / ,,Sig. (2-tailed),.01,.",
        ",,a,b / Correlation,a,1,.5 / ,b,.5,1 / Sig. (1-tailed),a,,.01 / ,b,.01,",
        "ROWTYPE_,VARNAME_,a,b / STDDEV,,2,3 / N,,99,99 / CORR,a,1,.5 / CORR,b,.5,1",
        ",,a,b / a,Pearson's r,—, / ,df,—, / ,p-value,—, / b,Pearson's r,.5,— / ,df,97,—"
            + " / ,p-value,< .001,—"
      })
  void aStatisticsProgramsOutputGivesItsCorrelationsAndNames(String text) {
    Dataset data = read(text);
    assertThat(data.moments().variables()).containsExactly("a", "b");
    assertThat(data.moments().covariance().toArray())
        .isDeepEqualTo(new double[][] {{1, .5}, {.5, 1}});
  }

  @Test
  void anUnlabelledCovarianceMatrixIsAGuessThatCanBeOverruled() {
    String text = "a,b / 7,11 / 11,19";
    assertThat(read(text).moments().covariance(0, 1)).isEqualTo(11);
    assertThat(read(text).warnings()).singleElement().asString().contains("covariance matrix");
    assertThat(read(text, NAMED.withMatrix(true)).warnings()).isEmpty();
    assertThat(read(text, NAMED.withMatrix(false)).moments().mean(0)).isEqualTo(9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,c / 4,1,2 / 3,4,2 / 5,3,4",
        "a,b,c / 1,0,1 / 1,1,0 / 0,0,1",
        "a,b,c / 1,2,3 / 2,1,5 / 3,5,1",
        "a,b,c / .9,.1,.4 / .3,.8,.2 / .7,.5,.6",
        ",a,b,c / x,4,1,2 / y,3,4,1 / z,5,3,4"
      })
  void aSquareOfObservationsIsNotAMatrix(String text) {
    Dataset data = read(text);
    assertThat(data.isMatrix()).isFalse();
    assertThat(data.rowsUsed()).hasValue(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b / 1,.5 / .6,1                       | 0.5 on line 2, column "b" but 0.6 on line 3
          ,1,2 / 1. a,-,.4 / 2. b,.6,-            | not symmetric
          a,b / 1,1.5 / 1.5,1                     | between -1 and 1
          ,a,b / a,4,7 / b,7,9                    | product of the two standard deviations
          ,a,b / a,0,.5 / b,.5,0                  | diagonal holds 0 on line 2
          ,a,b / a,1,.5x / b,.5,1                 | holds ".5x"
          ,a,b / b,.5,1 / a,1,.5                  | same order
          ,a,b,c / a,1,.5,.2 / b,.5,1,.3          | 3 columns and 2 rows
          a,b,c / 1,.5,0 / .5,1,0 / 0,0,1 / 7,8,9 | 3 columns and 4 rows
          a,b,c / 1,.5, / .5,1,.3 / .2,.3,1       | no value on line 2, column "c"
          a,b,c / 1,.9,.9 / .9,1,-.9 / .9,-.9,1   | not positive semi-definite
          a,b,c / 4,.5,.2 / .5,9,.3 / .2,.8,5     | not symmetric
          b,a,name / .5,1,a / 1,.5,b              | same order
          ,CR,AVE,a,b / a,.8,.6,.77 / b,.9,.7,.4,.84 | diagonal is not 1
          """)
  void aFaultyMatrixIsExplained(String text, String cause) {
    assertThat(refusal(text)).contains(cause);
  }

  @Test
  void anUnnamedLastColumnIsNotCutOffToMakeASquare() {
    assertThat(read("a,b, / 1,.5,7 / .5,1,9").moments().variables())
        .containsExactly("a", "b", "V3");
  }

  @Test
  void columnsAreChosenFromAMatrixToo() {
    Dataset data = read("a 1 / b .5 1 / c -.2 .3 1", NAMED.withColumns(List.of("a,c")));
    assertThat(data.moments().variables()).containsExactly("a", "c");
    assertThat(data.moments().covariance(0, 1)).isEqualTo(-.2);
  }

  @Test
  void aTriangleOfSmallCovariancesKeepsItsDiagonal() {
    Dataset data = read("a,.9 / b,.3,.8 / c,-.2,.1,.7");
    assertThat(data.moments().variables()).containsExactly("a", "b", "c");
    assertThat(data.moments().covariance(1, 1)).isEqualTo(.8);
    assertThat(data.warnings()).singleElement().asString().contains("reliabilities");
  }

  @Test
  void forcingAMatrixOnObservationsFails() {
    assertThat(refusal(() -> read("a,b / 1,2 / 2,1 / 6,9", NAMED.withMatrix(true))))
        .contains("is square");
  }

  @Test
  void roundingBelowZeroIsOnlyAWarning() {
    // The smallest eigenvalue is 1 − 0.71 √2 = −0.004.
    assertThat(read("a,b,c / 1,0,.71 / 0,1,.71 / .71,.71,1").warnings())
        .singleElement()
        .asString()
        .contains("not quite positive");
  }
}
