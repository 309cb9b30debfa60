import { expect, test } from "vitest";
import { startRig } from "../luci/rig.ts";
import { startProcess, startRouter } from "../support/index.ts";
import { stockEnvironment } from "./stock.ts";

test("a stock LUCI client drives the stand-in, and the rider gets the chair back when it is killed", async ({
  skip,
}) => {
  const hasMessages = (await startProcess("python3", ["-c", "import luci_messages"]).exitCode()) === 0;
  skip(!hasMessages, "build LUCI's luci_messages 2.0 into the sourced workspace to run this");
  const router = await startRouter();
  const rig = await startRig(router, "/chair");
  rig.startNode();
  await rig.riderIsArmed();
  const client = startProcess("python3", [new URL("luci_client.py", import.meta.url).pathname], {
    env: stockEnvironment(router),
  });
  expect(await client.waitForLine("forward_back=50", 60_000)).toContain(
    "left_right=9, joystick_zone=0, input_source=5, forward_back_scaling=0.5, left_right_scaling=0.5",
  );
  process.kill(client.pid, "SIGKILL");
  await rig.until(() => rig.status.stand_in.lastHandback === "client fell silent");
  await rig.riderIsArmed();
  expect(rig.outputs.at(-1)).toMatchObject({ forward_back: 0, input_source: 4 });
});
