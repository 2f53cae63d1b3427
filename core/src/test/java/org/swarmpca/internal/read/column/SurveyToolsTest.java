package org.swarmpca.internal.read.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.swarmpca.table.Fixtures.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarmpca.table.Dataset;

class SurveyToolsTest {
  /** The tool's own columns all hold numbers that vary, so only their names can tell. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ID,Start time,Completion time,Name,Total points,Points - calm,Last modified time",
        "Id,Hora de inicio,Hora de finalización,Nombre,Total de puntos",
        "id,submitdate,lastpage,startlanguage,seed,interviewtime,groupTime12",
        "Response ID,Date submitted,Last page,Seed,Total time,Group time: One",
        "id. Response ID,submitdate. Date submitted,lastpage. Last page,seed. Seed",
        "ID de respuesta,Fecha de envío,Última página,Semilla",
        "Record ID,Repeat Instance,Survey Timestamp,Complete?",
        "StartDate,Progress,Q1_DO_1,Q2_Page Submit",
        "Código,filter_$"
      })
  void aToolsOwnColumnsAreLeftOut(String names) {
    String[] own = names.split(",", -1);
    var text = new StringBuilder(names + ",calm,tidy");
    String[] answers = {"Never,1", "Always,5", "Sometimes,2", "Often,2", "Rarely,4"};
    for (int i = 0; i < answers.length; i++) {
      text.append(" / ").append((11 + i * i + ",").repeat(own.length)).append(answers[i]);
    }
    Dataset data = read(text.toString());
    assertThat(data.moments().variables()).containsExactly("calm", "tidy");
    assertThat(data.moments().covariance(0, 1)).isCloseTo(1.5, within(1e-12));
  }

  @Test
  void thoseNamesAreVariablesAwayFromATool() {
    assertThat(read("seed,progress,score,filter_$ / 1,2,3,0 / 2,1,5,1").leftOut())
        .containsExactly("filter_$");
  }

  @Test
  void limeSurveysAnswerCodesAreNumbersAndItsQuestionsLabels() {
    Dataset data =
        read("id,lastpage,Q1[SQ1]. Calm?,Q2. Tidy? / 4,1,A1,AO02 / 7,2,A2,AO01 / 9,2,A6,AO09");
    assertThat(data.labels()).containsEntry("Q1[SQ1]", "Calm?").containsEntry("Q2", "Tidy?");
    assertThat(data.moments().covariance(0, 1)).isCloseTo(11, within(1e-12));
    assertThat(read("x,q / 1,A1 / 2,A2 / 6,A1").leftOut()).containsExactly("q");
  }

  @Test
  void olderQualtricsExportsNameTheirOwnColumnsInTheSecondRow() {
    assertThat(read("V1,V2,Q1 / ResponseID,Finished,Calm? / R_a,1,2 / R_b,0,4 / R_c,1,3").leftOut())
        .containsExactly("V1", "V2");
  }

  @Test
  void aCountWithGapsIsAnIdentifier() {
    var text = new StringBuilder("who,a");
    for (int i = 0; i < 40; i++) {
      text.append(" / %s,%s".formatted(i + i / 9, i % 5));
    }
    assertThat(read(text.toString()).rowLabels()).hasValue("who");
  }
}
