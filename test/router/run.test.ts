import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { accepts } from "@bogie/process";
import { expect, test } from "vitest";
import {
  cleanUpLater,
  descendantsOf,
  freePort,
  isRunning,
  routerBinary,
  startBogie,
  startRouter,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";

async function routerOnFreePorts() {
  const port = await freePort();
  const webSocket = await freePort();
  const start = (args: string[] = [], env = {}) =>
    startBogie(["router", "--port", String(port), ...args], {
      BOGIE_ROUTER: `ws://127.0.0.1:${webSocket}`,
      ...env,
    });
  return { port, webSocket, start };
}

test("listens on 127.0.0.1 alone, prints one line, and stops cleanly", async () => {
  const { port, webSocket, start } = await routerOnFreePorts();
  const router = start();
  await router.waitForLine("Router ready");
  const answers = (host: string) => Promise.all([accepts(host, port), accepts(host, webSocket)]);
  expect(await answers("127.0.0.1")).toEqual([true, true]);
  // A listener on every interface would answer here too.
  expect(await answers("127.0.0.2")).toEqual([false, false]);

  router.signal("SIGINT");
  expect(await router.exitCode()).toBe(0);
  expect(router.lines).toEqual([
    `Router ready: ws://127.0.0.1:${webSocket} for Bogie, tcp/127.0.0.1:${port} for Zenoh`,
  ]);
  expect(await answers("127.0.0.1")).toEqual([false, false]);
});

test("Zenoh reports the configuration that stock nodes need", async () => {
  const router = (await routerOnFreePorts()).start([], { RUST_LOG: "info" });
  const config = await router.waitForLine("Zenoh Config");
  expect(config).toContain("mode: Some(Router)");
  expect(config).toMatch(/multicast: \w+ \{ enabled: Some\(false\)/);
  expect(config).toMatch(/gossip: \w+ \{ enabled: Some\(true\)/);
  expect(config).toContain("queries_default_timeout: Some(600000)");
  expect(config).toContain("lease: 60000, keep_alive: 2");
});

test("--connect reaches a router that starts later", async () => {
  const far = await startRouter();
  await far.kill();
  const near = (await routerOnFreePorts()).start(["--connect", `127.0.0.1:${far.port}`], {
    RUST_LOG: "warn,zenoh_transport=debug",
  });
  await near.waitForLine("Router ready");
  await far.restart();
  expect(await near.waitForLine("New transport opened")).toContain("router");
});

test("killing bogie router leaves no Zenoh process", async () => {
  const { port, start } = await routerOnFreePorts();
  const router = start();
  await router.waitForLine("Router ready");
  const descendants = descendantsOf(router.pid);
  router.signal("SIGKILL");
  await waitFor(() => !descendants.some(isRunning));
  expect(await accepts("127.0.0.1", port)).toBe(false);
});

test("fails when Zenoh's process dies", async () => {
  const folder = temporaryFolder();
  const wrapper = join(folder, "router");
  writeFileSync(wrapper, `#!/bin/sh\necho "pid $$"\nexec "${routerBinary()}" "$@"\n`, { mode: 0o755 });
  const router = (await routerOnFreePorts()).start([], { BOGIE_ROUTER_BIN: wrapper });
  process.kill(Number((await router.waitForLine(/^pid \d+$/)).slice(4)), "SIGKILL");
  expect(await router.exitCode()).toBe(1);
  expect(router.stderr).toContain("bogie router: Zenoh's router was ended by SIGKILL.");
});

test.each([
  ["port", "--port"],
  ["webSocket", "BOGIE_ROUTER"],
] as const)("a busy %s gets one message that names %s", async (which, remedy) => {
  const chosen = await routerOnFreePorts();
  const otherServer = createServer().listen(chosen[which], "127.0.0.1");
  cleanUpLater(() => otherServer.close());
  await once(otherServer, "listening");
  const router = chosen.start();
  expect(await router.exitCode()).toBe(1);
  expect(router.lines).toEqual([expect.stringMatching(`port ${chosen[which]} .* is in use.*${remedy}`)]);
});

test("a WebSocket port that is taken at the last moment is noticed, though the plugin carries on", async () => {
  const { webSocket, start } = await routerOnFreePorts();
  const folder = temporaryFolder();
  const wrapper = join(folder, "router");
  const gate = join(folder, "gate");
  const script = `#!/bin/sh\nuntil [ -e "${gate}" ]; do sleep 0.05; done\nexec "${routerBinary()}" "$@"\n`;
  writeFileSync(wrapper, script, { mode: 0o755 });
  const router = start([], { BOGIE_ROUTER_BIN: wrapper, RUST_LOG: "off" });
  await waitFor(() => descendantsOf(router.pid).length > 0);
  const otherServer = createServer((socket) => socket.destroy()).listen(webSocket, "127.0.0.1");
  cleanUpLater(() => otherServer.close());
  await once(otherServer, "listening");
  writeFileSync(gate, "");
  expect(await router.exitCode()).toBe(1);
  expect(router.lines).toEqual([expect.stringContaining(`cannot listen on 127.0.0.1:${webSocket}`)]);
});
