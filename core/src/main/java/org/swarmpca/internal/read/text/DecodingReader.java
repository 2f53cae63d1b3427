package org.swarmpca.internal.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.zip.ZipException;
import org.swarmpca.internal.read.cell.Encodings;
import org.swarmpca.internal.read.cell.ReadErrors;
import org.swarmpca.model.BadInputException;

/**
 * Decodes text without its byte-order mark or the padding at its end. A byte that is not UTF-8 is
 * read as Windows-1252 where it stands, so a late one costs no pass of its own.
 */
final class DecodingReader extends Reader {
  private static final int BUFFER = 1 << 15;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final Runnable onStrayByte;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
  private final CharBuffer text = CharBuffer.allocate(2 * BUFFER).limit(0);
  private long allowance;
  private boolean started;
  private boolean padded;
  private boolean ended;

  DecodingReader(InputStream in, long limit, Charset charset, Runnable onStrayByte) {
    this.in = in;
    this.onStrayByte = onStrayByte;
    allowance = limit;
    decoder = charset.newDecoder();
  }

  /** NUL, or the Ctrl-Z with which DOS ends a file. */
  private static boolean isPadding(char c) {
    return c == 0 || c == 26;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!text.hasRemaining()) {
      if (ended) {
        return -1;
      }
      fill();
      decode();
      dropPadding();
    }
    int count = Math.min(length, text.remaining());
    text.get(into, offset, count);
    return count;
  }

  private void fill() throws IOException {
    bytes.compact();
    int count;
    try {
      count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    } catch (ZipException | EOFException e) {
      throw ReadErrors.damaged("gzip file", e);
    }
    allowance -= count;
    if (allowance < 0) {
      throw ReadErrors.tooLarge("Unpack it and give the file inside.");
    }
    ended = count < bytes.remaining();
    bytes.position(bytes.position() + count).flip();
  }

  private void decode() {
    text.clear();
    CoderResult result = decoder.decode(bytes, text, ended);
    for (; result.isError(); result = decoder.decode(bytes, text, ended)) {
      byte[] stray = new byte[result.length()];
      bytes.get(stray);
      // A lone byte of padding after UTF-16 is no character, and no fault.
      if (!(ended && !bytes.hasRemaining() && isPadding((char) stray[0]))) {
        text.put(decoder.charset().equals(UTF_8) ? new String(stray, Encodings.WESTERN) : "\uFFFD");
        onStrayByte.run();
      }
    }
    text.flip();
    if (!started && text.hasRemaining() && text.get(0) == '\uFEFF') {
      text.get();
    }
    started = true;
  }

  private void dropPadding() {
    char[] chars = text.array();
    int end = text.limit();
    int first = text.position();
    while (!padded && first < end && chars[first] != 0) {
      first++;
    }
    for (int i = first; i < end; i++) {
      if (chars[i] > ' ') {
        // A crash or a broken copy leaves zeros where rows were.
        throw new BadInputException(
            "The file has zero bytes within its text, so it is damaged or its encoding is another."
                + " Copy, download or save it again, as UTF-8.");
      }
    }
    padded |= first < end;
    for (int i = first - 1; i >= text.position() && chars[i] <= ' '; i--) {
      chars[i] = isPadding(chars[i]) ? ' ' : chars[i];
    }
    text.limit(first);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
