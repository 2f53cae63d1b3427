/** The server sends a heartbeat after 15 s of silence, so a stream that is quiet for longer is in doubt. */
const QUIET_MILLIS = 18_000;
/** A page that has been frozen may run its timers before it reads the messages that came meanwhile. */
const GRACE_MILLIS = 1000;

/** Calls back when a stream has been silent for 19 s. */
export class SilenceTimer {
  private timer?: ReturnType<typeof setTimeout>;
  private heardAt = 0;

  constructor(private readonly onSilence: () => void) {}

  heard(): void {
    this.heardAt = Date.now();
    this.wait(QUIET_MILLIS);
  }

  /** Goes by the calendar's time, since timers stand still while a device sleeps. */
  recheck(): void {
    this.wait(Math.min(QUIET_MILLIS, Math.max(0, this.heardAt + QUIET_MILLIS - Date.now())));
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private wait(millis: number): void {
    this.stop();
    this.timer = setTimeout(() => {
      this.timer = setTimeout(this.onSilence, GRACE_MILLIS);
    }, millis);
  }
}
