import { DiagnosticArray } from "@bogie/msgs/diagnostic_msgs";
import { expect, test } from "vitest";
import { TestGraph } from "../testing.ts";
import { DiagnosticUpdater } from "./updater.ts";

test("tasks report each period and when forced, and one that throws harms no other", async () => {
  const graph = new TestGraph();
  const node = (await graph.init()).createNode("rover", {
    parameterOverrides: { "diagnostic_updater.period": 0.5 },
  });
  const heard = [];
  node.createSubscription(DiagnosticArray, "/diagnostics", ({ status }) => heard.push(status));
  const updater = new DiagnosticUpdater(node, { hardwareId: "can0" });
  const broken = updater.add("bus", () => {
    throw new Error("unplugged");
  });
  updater.add("battery", () => ({ level: "warn", message: "low", values: { volts: 21.5 } }));
  await graph.clock.advance(600);
  broken.close();
  updater.forceUpdate();
  updater.destroy();
  await graph.clock.advance(2000);
  const battery = {
    level: 1,
    name: "rover: battery",
    message: "low",
    hardware_id: "can0",
    values: [{ key: "volts", value: "21.5" }],
  };
  expect(heard).toEqual([
    [expect.objectContaining({ level: 2, message: "the task failed: unplugged" }), battery],
    [battery],
  ]);
});
