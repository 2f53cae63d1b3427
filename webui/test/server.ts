import { afterEach, beforeEach, vi } from "vitest";

/** Stands in for the browser's network and clock. Each request waits, and each socket stays silent, until told. */
export function fakeServer() {
  const server = { requests: [], sockets: [], window: null };

  class Socket extends EventTarget {
    static OPEN = 1;
    readyState = 0;
    sent = [];
    constructor() {
      super();
      server.sockets.push(this);
    }
    send(text) {
      this.sent.push(JSON.parse(text));
    }
    /** As over a dead network, the other end never agrees. */
    close() {
      this.readyState = 2;
    }
    accept() {
      this.readyState = 1;
      this.onopen?.();
      this.dispatchEvent(new Event("open"));
    }
    tell(message) {
      this.onmessage?.({ data: JSON.stringify(message) });
    }
  }

  beforeEach(() => {
    Object.assign(server, { requests: [], sockets: [], window: new EventTarget() });
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
    vi.stubGlobal(
      "fetch",
      (path, init) =>
        new Promise((resolve, reject) => {
          server.requests.push({ path, resolve });
          init?.signal?.addEventListener("abort", reject);
        }),
    );
    vi.stubGlobal("WebSocket", Socket);
    vi.stubGlobal("location", { origin: "http://localhost", hash: "" });
    vi.stubGlobal("document", { hidden: false });
    vi.stubGlobal("addEventListener", (...args) => server.window.addEventListener(...args));
    vi.stubGlobal("requestAnimationFrame", (paint) => setTimeout(paint, 16));
    vi.stubGlobal("cancelAnimationFrame", clearTimeout);
  });

  afterEach(() => {
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });

  return server;
}
