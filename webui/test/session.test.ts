import { describe, expect, test, vi } from "vitest";
import { extend, togglePlay } from "../src/session/actions";
import { describeFaults } from "../src/session/faults";
import { RunSession } from "../src/session/RunSession";
import { options } from "../src/state/catalog";
import { problem } from "../src/state/notices";
import { fakeServer } from "./server";

const server = fakeServer();
const pass = (millis) => vi.advanceTimersByTimeAsync(millis);
const fire = (type) => server.window.dispatchEvent(new Event(type));
const said = (session) => describeFaults(session.faults.value).map(({ title }) => title);
const frame = (iteration) => ({ iteration, particles: [], best: { assignment: [], colors: [] } });

options.value = {
  methods: [{ name: "cbpso", settings: ["iterations"] }],
  settings: [
    { name: "iterations", label: "Iterations", max: 1000 },
    { name: "social", label: "Social weight" },
  ],
};

function greet(fields) {
  const socket = server.sockets.at(-1);
  const run = { method: "cbpso", state: "running", settings: { social: 1.5 }, history: [], changes: [] };
  socket.accept();
  socket.tell({ type: "snapshot", ...run, frame: frame(9), ...fields });
  return socket;
}

function open(fields, plan) {
  const session = new RunSession({ id: "a", key: "key" }, { plan });
  return [session, greet(fields)];
}

describe("the connection", () => {
  test("lives on heartbeats and unknown messages, and is dead within 20 s of the last", async () => {
    const [session, socket] = open();
    const run = session.run.value;
    for (const type of ["heartbeat", "novelty", "heartbeat"]) {
      await pass(17_000);
      socket.tell({ type });
    }
    expect([session.connection.value, server.sockets.length]).toEqual(["live", 1]);
    expect(session.run.value).toBe(run);
    await pass(19_000);
    expect(session.connection.value).toBe("reconnecting");
  });

  test("is remade though the old socket never closes, and an attempt and a request hang", async () => {
    const [session, dead] = open();
    await pass(19_400);
    expect(server.sockets).toHaveLength(2);
    await pass(10_800);
    expect([server.sockets.length, server.requests.length]).toEqual([3, 1]);
    greet({ state: "paused" });
    dead.tell({ type: "status", state: "finished" });
    expect([session.connection.value, session.run.value.state]).toEqual(["live", "paused"]);
  });

  test("is dead as soon as the browser is offline, and tried at once when it is online", () => {
    const [session] = open();
    fire("offline");
    expect([session.connection.value, server.sockets.length]).toEqual(["reconnecting", 1]);
    fire("online");
    greet();
    expect([session.connection.value, server.sockets.length]).toEqual(["live", 2]);
  });

  test.each([
    ["no message", [], "reconnecting"],
    ["a message that was waiting", [{ type: "heartbeat" }], "live"],
  ])("is judged within a second of waking, on %s", async (_, waiting, expected) => {
    const [session, socket] = open();
    vi.setSystemTime(Date.now() + 600_000);
    fire("visibilitychange");
    await pass(100);
    for (const message of waiting) socket.tell(message);
    await pass(901);
    expect(session.connection.value).toBe(expected);
  });

  test("is not doubted after a short look at another tab", async () => {
    const [session] = open();
    await pass(5000);
    fire("visibilitychange");
    await pass(11_000);
    expect([session.connection.value, server.sockets.length]).toEqual(["live", 1]);
  });

  test("is given up once the server says that the run is gone", async () => {
    const [session, socket] = open();
    socket.onclose();
    await pass(400);
    server.sockets[1].onclose();
    server.requests[0].resolve({ status: 404 });
    await pass(60_000);
    fire("online");
    expect([session.connection.value, server.sockets.length]).toEqual(["gone", 2]);
  });

  test("takes with it a past frame that was on its way, so that the timeline is not stuck", async () => {
    const [session] = open({ state: "paused" });
    session.seek(3);
    await pass(19_000);
    expect([problem.value.title, session.timeline.iteration.value]).toEqual(["Iteration 3 could not be shown", null]);
    session.seek(4);
    expect(server.requests.at(-1).path).toBe("/api/runs/a/frames/4");
  });
});

describe("a command", () => {
  test("is named when its answer never comes, and its slider goes back", async () => {
    const [session] = open();
    session.tune("social", 2);
    togglePlay(session);
    session.tune("social", 2.5);
    expect(session.settings.value.social).toBe(2.5);
    await pass(19_100);
    expect(said(session)).toEqual(["“Pause” may not have reached the run", "“Social weight: 2.5” was not sent"]);
    expect(session.settings.value.social).toBe(1.5);
  });

  test("is named when there is no connection, is not sent later, and is forgotten once repeated", async () => {
    const [session] = open();
    fire("offline");
    togglePlay(session);
    await pass(400);
    const socket = greet();
    expect([said(session), socket.sent]).toEqual([["“Pause” was not sent"], []]);
    togglePlay(session);
    socket.tell({ type: "ack", id: socket.sent[0].id });
    await pass(0);
    expect(said(session)).toEqual([]);
  });

  test("needs no word if the run showed its effect before the connection went", async () => {
    const [session, socket] = open();
    const sent = session.send({ type: "pause" });
    socket.tell({ type: "status", state: "paused" });
    socket.onclose();
    expect([await sent, said(session)]).toEqual([true, []]);
  });

  test("goes by its button's name when it is the first of several", async () => {
    const [session] = open({ state: "finished", settings: { iterations: 9 } });
    fire("offline");
    await extend(session);
    expect(said(session)).toEqual(["“Run 30 more” was not sent"]);
  });

  test.each([
    [{ type: "ack", saved: false }, true, "“Step” was applied, but not saved"],
    [{ type: "error", message: "The run has finished." }, false, "“Step” was not applied"],
  ])("is named when answered with %o", async (answer, applied, title) => {
    const [session, socket] = open();
    const sent = session.send({ type: "step" });
    socket.tell({ ...answer, id: 1 });
    expect([await sent, said(session)]).toEqual([applied, [title]]);
  });

  test("is refused by a retired session, which reconnects only to pause its run", async () => {
    const [session] = open();
    fire("offline");
    session.retire();
    server.sockets[1].accept();
    expect(await session.send({ type: "play" })).toBe(false);
    await pass(60_000);
    expect(server.sockets.map(({ sent }) => sent.map(({ type }) => type))).toEqual([[], ["pause"]]);
    expect(vi.getTimerCount()).toBe(0);
  });
});

test("frames are shown once for each repaint", async () => {
  const [session, socket] = open();
  const shown = [];
  session.run.subscribe((run) => shown.push(run.frame.iteration));
  for (const iteration of [10, 11, 12]) socket.tell({ type: "frame", ...frame(iteration) });
  await pass(16);
  expect(shown).toEqual([9, 12]);
});

describe("a replay's plan", () => {
  const plan = [
    { iteration: 9, command: "scatter" },
    { iteration: 9, command: "tune", settings: { social: 1.5 } },
    { iteration: 30, command: "scatter" },
  ];
  const change = (command, changed, affectsSearch) => ({
    type: "change",
    iteration: 9,
    command,
    changed,
    affectsSearch,
    settings: { social: 1.5 },
  });

  test("outlasts its own changes, a change of pace and a proof", async () => {
    const [session, socket] = open({}, plan);
    socket.tell(change("scatter", [], true));
    socket.tell(change("tune", ["pace"], false));
    const proving = session.send({ type: "prove" });
    socket.tell({ type: "ack", id: 1 });
    expect([await proving, session.plan.value]).toEqual([true, plan]);
  });

  test.each([
    ["scatter", []],
    ["tune", ["cognitive"]],
  ])("ends at a %s that it does not hold", (command, changed) => {
    const [session, socket] = open({}, plan);
    socket.tell(change("scatter", [], true));
    socket.tell(change(command, changed, true));
    expect(session.plan.value).toBeNull();
  });
});
