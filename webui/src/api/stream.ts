import { runIsGone, streamUrl } from "./http";
import type { Command, RunMessage, RunTicket, ServerMessage } from "./protocol";
import { SilenceTimer } from "./silence";

export type Connection = "connecting" | "live" | "reconnecting" | "gone";

/** What became of a command. One that is `unanswered` was sent, and the connection was lost before its answer. */
export type Delivery =
  { outcome: "applied" | "unsaved" | "unsent" | "unanswered" } | { outcome: "refused"; reason: string };

export interface StreamListener {
  message(message: RunMessage): void;
  connection(connection: Connection): void;
}

/** Longer than the 5 s for which a browser may hold a socket back after earlier failures. */
const CONNECT_MILLIS = 10_000;

/** Doubles up to 8 s, with jitter so that a classroom does not reconnect all at once. */
export function retryDelay(failures: number, jitter: number = Math.random()): number {
  return Math.min(8000, 400 * 2 ** failures) * (0.75 + 0.25 * jitter);
}

/** One run's WebSocket, reopened whenever it closes or falls silent. */
export class RunStream {
  private socket: WebSocket | null = null;
  /** Whether `socket` has had its snapshot. */
  private live = false;
  private ended = false;
  private failures = 0;
  private lastId = 0;
  /** Ends an attempt to connect, or starts the next. */
  private timer?: ReturnType<typeof setTimeout>;
  private readonly silence = new SilenceTimer(() => this.drop());
  private readonly unanswered = new Map<unknown, (delivery: Delivery) => void>();
  private readonly listening = new AbortController();

  constructor(
    private readonly ticket: RunTicket,
    private readonly listener: StreamListener,
  ) {
    const { signal } = this.listening;
    addEventListener("offline", () => this.socket && this.drop(), { signal });
    addEventListener("online", () => this.recheck(), { signal });
    addEventListener("visibilitychange", () => document.hidden || this.recheck(), { signal });
    this.open();
  }

  send(command: Command): Promise<Delivery> {
    return this.live && !this.ended ? this.transmit(command) : Promise.resolve({ outcome: "unsent" });
  }

  /** Falls silent for good. It first sends `last`, and makes one attempt to connect for that if it must. */
  close(last: Command[]): void {
    if (this.ended) return;
    this.end();
    const finish = async (): Promise<void> => {
      await Promise.all(last.map((command) => this.transmit(command)));
      this.abandon();
    };
    if (last.length === 0 || this.socket?.readyState === WebSocket.OPEN) void finish();
    else (this.socket ?? this.open()).addEventListener("open", finish);
  }

  private transmit(command: Command): Promise<Delivery> {
    if (this.socket?.readyState !== WebSocket.OPEN) return Promise.resolve({ outcome: "unsent" });
    const id = ++this.lastId;
    this.socket.send(JSON.stringify({ ...command, id, key: this.ticket.key }));
    return new Promise((resolve) => this.unanswered.set(id, resolve));
  }

  private open(): WebSocket {
    this.abandon();
    const socket = new WebSocket(streamUrl(this.ticket.id));
    socket.onopen = () => this.heard();
    socket.onmessage = (event: MessageEvent<string>) => this.receive(JSON.parse(event.data));
    socket.onclose = () => this.drop();
    this.socket = socket;
    this.timer = setTimeout(() => this.drop(), CONNECT_MILLIS);
    return socket;
  }

  private heard(): void {
    clearTimeout(this.timer);
    this.silence.heard();
  }

  private receive(message: ServerMessage): void {
    this.heard();
    if (message.type === "ack") this.answer(message.id, { outcome: message.saved === false ? "unsaved" : "applied" });
    else if (message.type === "error")
      this.answer(message.id, { outcome: "refused", reason: (message.notice ?? message).message });
    else if (message.type !== "heartbeat" && !this.ended) {
      if (message.type === "snapshot") [this.live, this.failures] = [true, 0];
      this.listener.message(message);
      if (message.type === "snapshot") this.listener.connection("live");
    }
  }

  private answer(id: unknown, delivery: Delivery): void {
    const resolve = this.unanswered.get(id);
    this.unanswered.delete(id);
    if (resolve) resolve(delivery);
    // The server cannot name a command that it could not read.
    else if (delivery.outcome === "refused" && !this.ended)
      this.listener.message({ type: "warning", message: delivery.reason });
  }

  /** Lets the socket go without waiting to hear that it has closed, which a dead one can take minutes to say. */
  private abandon(): void {
    clearTimeout(this.timer);
    this.silence.stop();
    if (this.socket) Object.assign(this.socket, { onopen: null, onmessage: null, onclose: null }).close();
    [this.socket, this.live] = [null, false];
    for (const resolve of this.unanswered.values()) resolve({ outcome: "unanswered" });
    this.unanswered.clear();
  }

  /** Goes on trying while the browser is offline, since a server on the same computer can still be reached. */
  private drop(): void {
    const wasLive = this.live;
    this.abandon();
    if (this.ended) return;
    this.timer = setTimeout(() => this.open(), retryDelay(this.failures++));
    if (!wasLive) void this.askIfGone();
    this.listener.connection("reconnecting");
  }

  /** The next attempt does not wait for this answer, which may never come. */
  private async askIfGone(): Promise<void> {
    if (!(await runIsGone(this.ticket.id)) || this.live || this.ended) return;
    this.end();
    this.abandon();
    this.listener.connection("gone");
  }

  /** The network or the device has come back, so an attempt begun before is not worth waiting for. */
  private recheck(): void {
    if (this.socket?.readyState === WebSocket.OPEN) this.silence.recheck();
    else if (this.failures > 0) {
      this.failures = 1;
      this.open();
    }
  }

  private end(): void {
    this.ended = true;
    this.listening.abort();
  }
}
