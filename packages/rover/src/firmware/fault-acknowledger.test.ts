import { expect, test } from "vitest";
import { DriveNode, RunSpec, runFrame } from "./can-protocol.ts";
import { FaultAcknowledger } from "./fault-acknowledger.ts";
import { telemetryWith } from "./telemetry.fixture.ts";

const ROUND = ["RF", "RB", "LB", "LF"].map((wheel) => runFrame(DriveNode[wheel], RunSpec.acknowledge));

test("one request acknowledges each motor once, and has a faulted one polled", () => {
  const { telemetry, report, takeUrgent } = telemetryWith();
  report("LB", "faults", 0x40);
  takeUrgent();
  const acknowledger = new FaultAcknowledger(telemetry);
  expect(acknowledger.dueAt).toBeUndefined();
  acknowledger.request();
  for (const frame of ROUND) {
    expect(acknowledger.dueAt).toBeLessThanOrEqual(1000);
    expect(acknowledger.takeFrame(1000)).toEqual(frame);
  }
  expect([acknowledger.dueAt, takeUrgent()]).toEqual([undefined, ["LB faults"]]);
});

test("a request during a round starts another, 800 ms after that one began", () => {
  const acknowledger = new FaultAcknowledger(telemetryWith().telemetry);
  for (const now of [1000, 1020, 1040, 1060]) {
    acknowledger.request();
    acknowledger.takeFrame(now);
  }
  expect(acknowledger.dueAt).toBe(1800);
});
