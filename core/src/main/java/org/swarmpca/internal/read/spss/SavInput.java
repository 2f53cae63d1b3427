package org.swarmpca.internal.read.spss;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.swarmpca.internal.read.cell.ReadErrors;

/** The bytes and numbers of an SPSS file. No length that the file states is taken on trust. */
final class SavInput implements Closeable {
  /** The most that the names and labels may take. */
  static final int MAX_BYTES = 1 << 25;

  private final InputStream in;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);
  private long position;

  SavInput(Path file) throws IOException {
    in = Files.newInputStream(file);
  }

  static void require(boolean sound) {
    if (!sound) {
      throw ReadErrors.damaged("SPSS file", null);
    }
  }

  void order(ByteOrder order) {
    buffer.order(order);
  }

  long position() {
    return position;
  }

  boolean atEnd() throws IOException {
    return !has(1);
  }

  int integer() throws IOException {
    return take(4).getInt();
  }

  double number() throws IOException {
    return take(8).getDouble();
  }

  void read(byte[] into, int offset, int length) throws IOException {
    take(length).get(into, offset, length);
  }

  /** Memory grows only as the bytes turn out to exist. */
  byte[] bytes(long length) throws IOException {
    require(length >= 0 && length <= MAX_BYTES);
    byte[] bytes = new byte[0];
    while (bytes.length < length) {
      int done = bytes.length;
      bytes = Arrays.copyOf(bytes, (int) Math.min(length, 2L * done + 4096));
      for (; done < bytes.length; done += 4096) {
        read(bytes, done, Math.min(4096, bytes.length - done));
      }
    }
    return bytes;
  }

  void skip(long length) throws IOException {
    require(length >= 0);
    for (long left = length; left > 0; left -= 4096) {
      int step = (int) Math.min(left, 4096);
      take(step).position(buffer.position() + step);
    }
  }

  private ByteBuffer take(int length) throws IOException {
    if (!has(length)) {
      throw new EOFException();
    }
    position += length;
    return buffer;
  }

  private boolean has(int length) throws IOException {
    if (buffer.remaining() < length) {
      buffer.compact();
      int count = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
      buffer.position(buffer.position() + count).flip();
    }
    return buffer.remaining() >= length;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
