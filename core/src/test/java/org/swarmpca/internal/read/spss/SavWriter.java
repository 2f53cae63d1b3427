package org.swarmpca.internal.read.spss;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes a small SPSS file that uses every feature the reader knows. */
public final class SavWriter {
  static final String ESSAY = "é".repeat(140) + " fin";

  private final ByteBuffer out = ByteBuffer.allocate(1 << 13);
  private final List<Object> slots = new ArrayList<>();

  private SavWriter() {}

  public static byte[] write(ByteOrder order, boolean compressed, boolean counted) {
    var file = new SavWriter();
    file.out.order(order).put(padded("$FL2@(#) SPSS DATA FILE", 64));
    file.integers(2, -1, compressed ? 1 : 0, 1, counted ? 3 : -1)
        .putDouble(100)
        .put(padded("", 84));
    file.dictionary();
    file.addCase(1, 13_923_446_400.0, "Logroñés", ESSAY);
    file.addCase(98, -Double.MAX_VALUE, "none", "x");
    file.addCase(-1, 13_923_450_000.0, "", "");
    file.data(compressed);
    return Arrays.copyOf(file.out.array(), file.out.position());
  }

  private void dictionary() {
    integers(2, 0, 1, -3, 5 << 16, 0).put(padded("AÑO", 8)).putInt(5).put(padded("Años", 8));
    out.putDouble(97).putDouble(99).putDouble(-1);
    integers(2, 0, 0, 0, 22 << 16, 0).put(padded("WHEN", 8));
    string("TOWN", 12);
    string("ESSAY", 255);
    string("ESSAY0", 48);
    integers(3, 2).putDouble(1).put((byte) 3).put(padded("Sí", 7));
    out.putDouble(98).put((byte) 2).put(padded("NS", 7));
    integers(4, 1, 1);
    integers(6, 1).put(padded("A note", 80));
    extension(13, "AÑO=año_de_alta\tWHEN=when\tTOWN=town\tESSAY=essay");
    extension(14, "ESSAY=00300\0\t");
    extension(20, "UTF-8");
    integers(7, 22, 1, 21, 4).put(padded("town", 4)).put((byte) 1).putInt(8).put(padded("none", 8));
    integers(999, 0);
  }

  private void string(String name, int width) {
    for (int i = 0; i < width; i += 8) {
      integers(2, i == 0 ? width : -1, 0, 0, 0, 0).put(padded(i == 0 ? name : "", 8));
    }
  }

  private void extension(int subtype, String text) {
    integers(7, subtype, 1, text.getBytes(UTF_8).length).put(text.getBytes(UTF_8));
  }

  private void addCase(double answer, double when, String town, String essay) {
    slots.addAll(List.of(answer, when));
    byte[] whole = padded(essay, 303);
    ByteBuffer texts = ByteBuffer.allocate(320).put(padded(town, 16));
    texts.put(whole, 0, 255).put((byte) ' ').put(whole, 255, 48);
    for (int i = 0; i < 320; i += 8) {
      slots.add(Arrays.copyOfRange(texts.array(), i, i + 8));
    }
  }

  private void data(boolean compressed) {
    int codes = 0;
    for (int i = 0; i < slots.size(); i++) {
      int code = compressed ? code(slots.get(i)) : 253;
      if (compressed) {
        if (i % 8 == 0) {
          codes = out.position();
          out.putLong(0);
        }
        out.put(codes + i % 8, (byte) code);
      }
      if (code == 253 && slots.get(i) instanceof Double number) {
        out.putDouble(number);
      } else if (code == 253) {
        out.put((byte[]) slots.get(i));
      }
    }
  }

  private static int code(Object slot) {
    if (slot instanceof Double number) {
      return number == -Double.MAX_VALUE ? 255 : number < 152 ? number.intValue() + 100 : 253;
    }
    return Arrays.equals((byte[]) slot, padded("", 8)) ? 254 : 253;
  }

  private ByteBuffer integers(int... values) {
    Arrays.stream(values).forEach(out::putInt);
    return out;
  }

  private static byte[] padded(String text, int length) {
    return Arrays.copyOf((text + " ".repeat(length)).getBytes(UTF_8), length);
  }
}
