import { runIsGone, streamUrl } from "./http";
import type { Command, RunMessage, RunTicket, ServerMessage } from "./protocol";

export type Connection = "connecting" | "live" | "reconnecting" | "gone";

export interface StreamListener {
  message(message: RunMessage): void;
  connection(connection: Connection): void;
  refused(reason: string): void;
}

/** Doubles up to 8 s, with jitter so that a classroom does not reconnect all at once. */
export function retryDelay(failures: number, jitter: number = Math.random()): number {
  return Math.min(8000, 400 * 2 ** failures) * (0.75 + 0.25 * jitter);
}

/** One run's WebSocket, reopened whenever it drops. */
export class RunStream {
  private socket: WebSocket;
  private failures = 0;
  private lastId = 0;
  private retired = false;
  private proving = false;
  private readonly unanswered = new Map<number | null, (applied: boolean) => void>();

  constructor(
    private readonly ticket: RunTicket,
    private readonly listener: StreamListener,
  ) {
    this.socket = this.open();
  }

  /** Resolves to whether the command was applied. */
  send(command: Command): Promise<boolean> {
    if (!this.ticket.key || this.socket.readyState !== WebSocket.OPEN) return Promise.resolve(false);
    const id = ++this.lastId;
    this.socket.send(JSON.stringify({ ...command, id, key: this.ticket.key }));
    return new Promise((resolve) => this.unanswered.set(id, resolve));
  }

  /** Pauses the run and any proof, so that it costs the server nothing and can be reopened, and falls silent. */
  retire(): void {
    this.retired = true;
    const rest = async (): Promise<void> => {
      await Promise.all([this.send({ type: "pause" }), this.proving && this.send({ type: "cancel" })]);
      this.socket.close();
    };
    if (this.socket.readyState === WebSocket.CONNECTING) this.socket.onopen = rest;
    else void rest();
  }

  private open(): WebSocket {
    const socket = new WebSocket(streamUrl(this.ticket.id));
    socket.onmessage = (event: MessageEvent<string>) => this.receive(JSON.parse(event.data));
    socket.onclose = () => this.dropped();
    return socket;
  }

  private receive(message: ServerMessage): void {
    if (message.type === "ack" || message.type === "error") {
      this.unanswered.get(message.id)?.(message.type === "ack");
      this.unanswered.delete(message.id);
      if (message.type === "error" && !this.retired) this.listener.refused(message.message);
    } else if (!this.retired) {
      if (message.type === "proof") this.proving = message.outcome === "running";
      this.listener.message(message);
      if (message.type === "snapshot") {
        this.proving = message.proof?.outcome === "running";
        this.failures = 0;
        this.listener.connection("live");
      }
    }
  }

  private dropped(): void {
    for (const resolve of this.unanswered.values()) resolve(false);
    this.unanswered.clear();
    if (this.retired) return;
    this.listener.connection("reconnecting");
    setTimeout(() => this.reconnect(), retryDelay(this.failures++));
  }

  private async reconnect(): Promise<void> {
    const gone = !this.retired && (await runIsGone(this.ticket.id));
    if (this.retired) return;
    if (gone) this.listener.connection("gone");
    else this.socket = this.open();
  }
}
