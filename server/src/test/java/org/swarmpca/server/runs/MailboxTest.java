package org.swarmpca.server.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MailboxTest {
  private final List<String> log = new ArrayList<>();
  private final Mailbox<Integer> mailbox = new Mailbox<>(this::handle);

  private void handle(int event) {
    log.add("begin " + event);
    if (event == 1) {
      mailbox.post(2);
      mailbox.post(3);
    }
    log.add("end " + event);
  }

  @Test
  void anEffectThatEndsAtOnceWaitsForTheEventThatStartedIt() {
    mailbox.post(1);
    assertThat(log).containsExactly("begin 1", "end 1", "begin 2", "end 2", "begin 3", "end 3");
  }
}
