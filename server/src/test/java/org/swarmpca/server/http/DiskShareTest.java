package org.swarmpca.server.http;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class DiskShareTest {
  private final DiskShare share = new DiskShare(100);

  @Test
  void aFileWaitsForTheRoomThatOthersHold() {
    DiskShare.Claim first = share.claim();
    DiskShare.Claim second = share.claim();
    first.take(60);
    assertThatThrownBy(() -> second.take(41)).hasMessageContaining("Try again");
    second.release();
    first.release();
    share.claim().take(100);
  }

  @Test
  void writingStopsOnceNobodyWantsTheFile() throws IOException {
    DiskShare.Claim claim = share.claim();
    OutputStream out = claim.metering(OutputStream.nullOutputStream());
    out.write(1);
    claim.abandon();
    assertThatThrownBy(() -> out.write(1)).hasMessageContaining("Nobody is waiting");
  }
}
