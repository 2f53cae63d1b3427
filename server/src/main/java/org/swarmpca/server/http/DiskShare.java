package org.swarmpca.server.http;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.swarmpca.internal.Parameter;
import org.swarmpca.internal.notice.Arguments;
import org.swarmpca.internal.notice.Notice;
import org.swarmpca.server.protocol.HttpException;

/** The disk that downloads may take together, claimed as they are written. Thread-safe. */
final class DiskShare {
  private final long most;
  private final AtomicLong taken = new AtomicLong();

  DiskShare(long most) {
    this.most = most;
  }

  Claim claim() {
    return new Claim();
  }

  /** One file's part. */
  final class Claim {
    private final AtomicLong own = new AtomicLong();
    private volatile boolean abandoned;

    /** Makes the next write fail. */
    void abandon() {
      abandoned = true;
    }

    void release() {
      taken.addAndGet(-own.getAndSet(0));
    }

    void take(int bytes) {
      long mine = own.addAndGet(bytes);
      long all = taken.addAndGet(bytes);
      if (abandoned) {
        throw new HttpException(410, "Nobody is waiting for this file any more.");
      } else if (mine > most) {
        throw new HttpException(
            413,
            Notice.of(
                "download-too-large",
                "That file would be over the {megabytes} MB that this server has for downloads. {advice}.",
                Parameter.plain((double) most / (1 << 20)),
                Arguments.advice(
                    "Make it with fit --out, or raise --max-disk",
                    "Ask whoever runs the server to give it more room")));
      } else if (all > most) {
        throw new HttpException(
            429, "Other downloads fill the room there is for them. Try again shortly.");
      }
    }

    OutputStream metering(OutputStream file) {
      return new FilterOutputStream(file) {
        @Override
        public void write(int single) throws IOException {
          write(new byte[] {(byte) single}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
          take(length);
          out.write(bytes, from, length);
        }
      };
    }
  }
}
