import { batch, signal } from "@preact/signals";
import type { Frame } from "../api/protocol";
import { fetchFrame } from "../api/queries";
import { FrameCache } from "./frameCache";

/** The past iteration of one run that the user is looking at. */
export class TimelineCursor {
  /** The iteration asked for, or null to follow the run. */
  readonly iteration = signal<number | null>(null);
  /** The past frame to show. It lags `iteration` while the server replays. */
  readonly frame = signal<Frame | null>(null);
  private readonly cache = new FrameCache();
  private fetching: AbortController | null = null;

  constructor(
    private readonly runId: string,
    private readonly onFailure: (iteration: number, cause: unknown) => void,
  ) {}

  keep(frame: Frame): void {
    this.cache.put(frame);
  }

  moveTo(iteration: number | null): void {
    batch(() => {
      this.iteration.value = iteration;
      if (iteration === null) this.frame.value = null;
      void this.catchUp();
    });
  }

  /** Fails the request in flight, which would otherwise hold up every later one. */
  abort(): void {
    this.fetching?.abort();
  }

  /** Keeps one request in flight, so that a drag does not queue a replay for every iteration it crosses. */
  private async catchUp(): Promise<void> {
    const wanted = this.iteration.peek();
    if (wanted === null) return;
    const held = this.cache.get(wanted);
    if (held) this.frame.value = held;
    if (held || this.fetching) return;
    this.fetching = new AbortController();
    try {
      const frame = await fetchFrame(this.runId, wanted, this.fetching.signal);
      this.cache.put(frame);
      if (this.iteration.peek() !== null) this.frame.value = frame;
    } catch (cause) {
      if (this.iteration.peek() === wanted) {
        this.onFailure(wanted, cause);
        this.moveTo(null);
      }
    }
    this.fetching = null;
    if (this.frame.peek()?.iteration !== this.iteration.peek()) void this.catchUp();
  }
}
