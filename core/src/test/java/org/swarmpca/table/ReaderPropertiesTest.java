package org.swarmpca.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.swarmpca.model.BadInputException;
import org.swarmpca.model.Moments;

class ReaderPropertiesTest {
  @Property(tries = 60, seed = "1")
  void aTableInAnyDialectHasTheTextbookMoments(@ForAll long seed) {
    var random = new Random(seed);
    int size = 2 + random.nextInt(6);
    String separator = List.of(",", "\t", ";").get(random.nextInt(3));
    String quote = random.nextBoolean() ? "\"" : "";
    List<String> lines = new ArrayList<>();
    if (random.nextBoolean()) {
      lines.add(
          IntStream.range(0, size)
              .mapToObj(j -> quote + "x" + j + quote)
              .collect(Collectors.joining(separator)));
    }
    int count = 4 + random.nextInt(random.nextBoolean() ? 4 : 300);
    List<double[]> complete = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] row = random.doubles(size, -5, 5).toArray();
      String[] cells = Arrays.stream(row).mapToObj(x -> quote + x + quote).toArray(String[]::new);
      if (i > 2 && random.nextInt(10) == 0) {
        cells[random.nextInt(size)] = random.nextBoolean() ? "" : "NA";
      } else {
        complete.add(row);
      }
      lines.add(String.join(separator, cells));
    }

    Dataset data =
        Fixtures.read(String.join(List.of("\n", "\r\n", "\r").get(random.nextInt(3)), lines));

    assertThat(data.rowsRead()).hasValue(count);
    assertThat(data.rowsUsed()).hasValue(complete.size());
    Moments moments = data.moments();
    for (int j = 0; j < size; j++) {
      for (int k = 0; k < size; k++) {
        assertThat(moments.covariance(j, k)).isCloseTo(covariance(complete, j, k), within(1e-10));
      }
    }
  }

  private static double covariance(List<double[]> rows, int j, int k) {
    double first = rows.stream().mapToDouble(row -> row[j]).average().orElseThrow();
    double second = rows.stream().mapToDouble(row -> row[k]).average().orElseThrow();
    return rows.stream().mapToDouble(row -> (row[j] - first) * (row[k] - second)).sum()
        / (rows.size() - 1);
  }

  @Property(tries = 400, seed = "1")
  void aDamagedFileIsReadOrRefusedInOneMessage(@ForAll long seed) {
    var random = new Random(seed);
    String text =
        random.nextBoolean()
            ? ",a,b,c\na,1,.5,-.2\nb,.5,1,.3\nc,-.2,.3,1\n"
            : "\"a\",b,c\n1,2,3\n2,NA,1\n6,9,4\n5,3,2\n";
    byte[] bytes = text.getBytes(UTF_8);
    byte[] likely = ",,;\t\n\r\" .-e019".getBytes(UTF_8);
    for (int hits = random.nextInt(5); hits > 0; hits--) {
      bytes[random.nextInt(bytes.length)] =
          random.nextInt(5) == 0 ? (byte) random.nextInt() : likely[random.nextInt(likely.length)];
    }
    int length = random.nextBoolean() ? bytes.length : random.nextInt(bytes.length);
    try {
      Moments moments = Fixtures.read(Arrays.copyOf(bytes, length), Fixtures.NAMED).moments();
      assertThat(moments.variables()).doesNotHaveDuplicates().doesNotContain("");
      assertThat(moments.covariance().zSum()).isFinite();
    } catch (BadInputException e) {
      Fixtures.assertWellFormed(e.getMessage());
    }
  }
}
