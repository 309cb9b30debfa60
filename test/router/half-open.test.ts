// Zenoh's fault is a race, which test/link meets only now and then. Here its symptom is put into the real router's log.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { freePort, joinGraph, routerBinary, temporaryFolder, waitFor } from "../support/index.ts";
import { startLinkedRouter, THIS_MACHINE } from "../support/linked.ts";

const SYMPTOM =
  "ERROR zenoh::net::routing::hat::router: Could not find corresponding link in routers network for north/b1:12";

test("a half-open link starts Zenoh again, and nodes and the far router come back by themselves", async () => {
  const folder = temporaryFolder();
  const wrapper = join(folder, "router");
  const gate = join(folder, "gate");
  // Only the Zenoh that was started before the gate file exists has the fault.
  const script = `#!/bin/sh
[ -e "${gate}" ] || (while kill -0 $$ 2>/dev/null; do [ -e "${gate}" ] && echo "${SYMPTOM}"; sleep 0.1; done) &
exec "${routerBinary()}" "$@"`;
  writeFileSync(wrapper, script, { mode: 0o755 });
  const address = `127.0.0.1:${await freePort()}`;
  const rover = await startLinkedRouter(["--listen", address], THIS_MACHINE, { BOGIE_ROUTER_BIN: wrapper });
  const base = await startLinkedRouter(["--connect", address]);
  const onRover = await joinGraph(rover);
  const atBase = await joinGraph(base);
  await rover.process.waitForLine("Linked to");

  writeFileSync(gate, "");
  await waitFor(() => rover.process.lines.filter((line) => line.startsWith("Linked to")).length === 2);
  onRover.createNode("afterwards");
  await waitFor(() => atBase.graph.getNodeNames().includes("/afterwards"));
  expect(rover.process.stderr.trim().split("\n")).toEqual([
    "Messages arrive over a link that Zenoh has given up.",
    "A link came back half open, which Zenoh cannot mend. Starting Zenoh again.",
  ]);
  await rover.process.stop();
  expect(await rover.process.exitCode()).toBe(0);
});
