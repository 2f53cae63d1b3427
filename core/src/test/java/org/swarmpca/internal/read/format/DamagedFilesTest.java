package org.swarmpca.internal.read.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.swarmpca.internal.read.format.Sources.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URLDecoder;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarmpca.internal.read.spss.SavWriter;
import org.swarmpca.internal.read.xlsx.XlsxSourceTest;
import org.swarmpca.model.BadInputException;

class DamagedFilesTest {
  private static final int TRIES = Integer.getInteger("mutations", 200);
  private static final String TEXT = "\"a\",\"b\nc\",año\n1,2.5,x y\n3,4,\"z\"\n".repeat(12);

  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(strings = {"text", "spaces", "utf-16", "gzip", "xlsx", "sav", "compressed sav"})
  void aDamagedFileIsReadOrRefusedQuietly(String format) throws IOException {
    byte[] whole =
        switch (format) {
          case "text" -> TEXT.getBytes(UTF_8);
          case "spaces" -> TEXT.replace(',', ' ').getBytes(UTF_8);
          case "utf-16" -> TEXT.getBytes(UTF_16);
          case "gzip" -> Sources.gzip(TEXT.getBytes(UTF_8));
          case "xlsx" -> Sources.resource("title-row.xlsx");
          case "sav" -> Sources.resource("user-missing.sav");
          default -> SavWriter.write(ByteOrder.LITTLE_ENDIAN, true, true);
        };
    List<List<String>> sound = read(whole).cells();
    PrintStream standard = System.err;
    var noise = new ByteArrayOutputStream();
    System.setErr(new PrintStream(noise, true, UTF_8));
    try {
      for (int i = 0; i < TRIES; i++) {
        byte[] bytes = damage(whole);
        Sources.Read table = attempt(bytes);
        // These formats have checksums, so no damage may change a cell.
        boolean checked = format.equals("xlsx") || format.equals("gzip");
        if (table != null && checked && Arrays.equals(bytes, 0, 2, whole, 0, 2)) {
          assertThat(table.cells()).isEqualTo(sound);
        }
      }
    } finally {
      System.setErr(standard);
    }
    assertThat(noise.toString(UTF_8)).isEmpty();
  }

  @Test
  void soIsAWorkbookWithDamagedXml() throws IOException {
    String rows =
        "<row r='1'><c r='A1' t='s'><v>0</v></c><c r='B1' s='1'><f>A1</f><v>5</v></c></row>";
    int refused = 0;
    for (int i = 0; i < TRIES; i++) {
      Map<String, String> parts = XlsxSourceTest.parts("name='Data'", rows);
      String name = parts.keySet().stream().sorted().toList().get(random.nextInt(parts.size()));
      parts.put(name, new String(damage(parts.get(name).getBytes(UTF_8)), UTF_8));
      refused += attempt(Sources.zip(parts)) == null ? 1 : 0;
    }
    assertThat(refused).isGreaterThan(TRIES / 2);
  }

  private byte[] damage(byte[] whole) {
    if (random.nextInt(4) == 0) {
      return Arrays.copyOf(whole, random.nextInt(4, whole.length));
    }
    byte[] bytes = whole.clone();
    for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
      int[] values = {0, 127, 255, '"', '9', random.nextInt()};
      bytes[random.nextInt(bytes.length)] = (byte) values[random.nextInt(values.length)];
    }
    return bytes;
  }

  private static Sources.Read attempt(byte[] bytes) {
    try {
      return read(bytes);
    } catch (BadInputException e) {
      assertThat(e.getMessage()).endsWith(".").doesNotContainPattern("\\p{Cc}|Exception");
      return null;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          %D0%CF%11%E0%A1%B1                      | (.xls)
          %D0%CF%11%E0..E%00n%00c%00r%00y%00p%00t%00 | password
          $FL3@(#) SPSS                           | .zsav
          xxASCII SPSS PORT FILE                  | .por
          <stata_dta><header>                     | Stata
          r%02%01%00                              | Stata
          HEADER RECORD*******LIBRARY             | SAS
          RDX3%0AX%0A                             | R data
          PAR1%15%04                              | Parquet
          ARROW1%00%00                            | Feather
          %25PDF-1.7                              | PDF
          %89PNG%0D%0A                            | image
          [{"a": 1}]                              | JSON
          %0A<!DOCTYPE html><html>                | HTML
          %7FELF%02%01%01%00%00%00%03             | binary
          """)
  void otherFormatsAreNamedEvenInsideGzip(String start, String name) throws IOException {
    byte[] bytes = URLDecoder.decode(start, ISO_8859_1).getBytes(ISO_8859_1);
    assertThat(Sources.refusal(bytes)).contains(name, "cannot be read");
    assertThat(Sources.refusal(Sources.gzip(bytes))).contains(name);
  }

  @ParameterizedTest
  @CsvSource({
    "xl/workbook.bin, .xlsb",
    "content.xml, .ods",
    "Index/Document.iwa, Numbers",
    "word/document.xml, Word",
    "data.csv, Unpack it"
  })
  void otherArchivesAreNamedByTheirEntries(String entry, String name) throws IOException {
    assertThat(Sources.refusal(Sources.zip(Map.of(entry, "x")))).contains(name);
  }
}
