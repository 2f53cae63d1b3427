import { expect } from "@playwright/test";
import { expectAccessible } from "./axe";
import { LONG_RUN, pairsCsv, test } from "./fixtures";

test.use({ expectedErrors: /ERR_CONNECTION|WebSocket connection to|status of 404/ });

test("a dropped connection resumes with all that was missed", async ({ app, page }) => {
  let cut = false;
  const sockets = [];
  await page.routeWebSocket(/stream$/, (socket) => {
    if (cut) return socket.close();
    sockets.push(socket);
    socket.connectToServer();
  });
  await app.open(LONG_RUN);
  await app.button("Scatter the swarm").click();
  await expect(app.iteration).toHaveText("1");
  await app.button("Play").click();
  await expect(app.state).toHaveText("running");

  cut = true;
  await sockets[0].close();
  await expect(page.getByText("Reconnecting")).toBeVisible();
  await expect(app.button("Pause")).toBeDisabled();
  cut = false;

  await app.button("Pause").click();
  await expect(app.state).toHaveText("paused");
  await expect(page.getByText("Reconnecting")).toBeHidden();
  await expect(app.marks).toHaveCount(1);
  const corners = (await page.locator("path.median").getAttribute("d")).split("L");
  expect(corners).toHaveLength(Number(await app.iteration.textContent()) + 1);
});

/** A network that can lose everything, in both directions, while its sockets stay open. */
async function unreliableNetwork(page) {
  const network = { down: false };
  await page.routeWebSocket(/stream$/, (socket) => {
    if (network.down) return new Promise(() => {});
    const server = socket.connectToServer();
    let dead = false;
    const pass = (to) => (message) => {
      dead ||= network.down;
      if (!dead) to.send(message);
    };
    socket.onMessage(pass(server));
    server.onMessage(pass(socket));
  });
  return network;
}

test("a connection that falls silent is noticed, and the commands that it lost are named", async ({ app, page }) => {
  await page.clock.install();
  const network = await unreliableNetwork(page);
  await app.open(LONG_RUN);
  await app.button("Play").click();
  await expect(app.state).toHaveText("running");
  const social = await app.slider("social");

  network.down = true;
  await app.slide("social", "End");
  await app.button("Pause").click();
  await expect(social).toHaveAttribute("aria-valuetext", "5");
  await page.clock.fastForward(20_000);
  await expect(page.getByText("Reconnecting")).toBeVisible();
  await expect(app.state).toHaveText("offline");
  await expect(page.getByRole("alert")).toContainText("“Social weight: 5” and “Pause” may not have reached the run");
  await expect(social).toHaveAttribute("aria-valuetext", "1.5");
  await page.getByRole("heading", { name: "Steer" }).click();
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("alert")).toContainText("“Step” was not sent");
  await expectAccessible(page);

  network.down = false;
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await expect(app.state).toHaveText("running");
  await app.button("Pause").click();
  await expect(app.state).toHaveText("paused");
  await expect(page.getByRole("alert")).not.toContainText("Pause");
  await app.button("Dismiss").click();
  await expect(page.getByRole("alert")).toBeHidden();
});

test("a lesson says which press was lost", async ({ app, page }) => {
  await page.clock.install();
  const network = await unreliableNetwork(page);
  await page.goto("/#learn/inertia");
  await expect(app.button("Advance")).toBeEnabled();
  network.down = true;
  await app.button("Play").click();
  await page.clock.fastForward(20_000);
  await expect(page.getByText("“Play” may not have reached the run")).toBeVisible();
  await expect(app.button("Advance")).toBeDisabled();
});

test("after the server is killed mid-run the page comes back by itself, with its upload", async ({
  app,
  data,
  page,
  server,
}) => {
  await data.open("pairs.csv", pairsCsv());
  await data.column("b2").uncheck();
  await page.getByRole("link", { name: "Watch" }).click();
  await expect(app.variables).toHaveCount(3);
  await app.settle.click();
  await app.slide("iterations", "End");
  await app.button("Scatter the swarm").click();
  await expect(app.iteration).toHaveText("1");
  await app.button("Play").click();
  await expect(app.state).toHaveText("running");

  await server.stop("SIGKILL");
  await expect(page.getByText("Reconnecting")).toBeVisible();
  await server.start();
  await expect(app.state).toHaveText("paused");
  await expect(page.getByRole("alert")).toBeHidden();
  await expect(app.marks.first()).toContainText("Scatter");
  const reached = Number(await app.iteration.textContent());
  expect(reached).toBeGreaterThanOrEqual(1);
  await app.button("Step").click();
  await expect(app.iteration).toHaveText(`${reached + 1}`);

  await app.button("Restart").click();
  await expect(app.iteration).toHaveText("0");
  await expect(app.variables).toHaveCount(3);
});

test("a server's warning is shown", async ({ app, page }) => {
  const sockets = [];
  await page.routeWebSocket(/stream$/, (socket) => {
    sockets.push(socket);
    socket.connectToServer();
  });
  await app.open();
  sockets[0].send(JSON.stringify({ type: "warning", message: "This run is not being saved." }));
  await expect(page.getByRole("alert")).toContainText("not being saved");
});

test("a first load that fails can be tried again", async ({ app, page }) => {
  await page.route("**/api/datasets", (route) => route.abort("connectionrefused"), { times: 1 });
  await page.goto("/");
  await expect(page.getByRole("alert")).toContainText("The server did not answer");
  await app.button("Try again").click();
  await expect(app.variables).toHaveCount(25);
});
