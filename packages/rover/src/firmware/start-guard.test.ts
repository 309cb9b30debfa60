import { expect, test } from "vitest";
import { ZEROS } from "../wheels.ts";
import { EscState } from "./esc.ts";
import { StartGuard } from "./start-guard.ts";
import { all, telemetryWith } from "./telemetry.fixture.ts";

const NEVER = Number.NEGATIVE_INFINITY;

function guarding(state = EscState.idle) {
  const rig = telemetryWith({ state });
  const guard = new StartGuard(rig.telemetry);
  const allowed = (target, now) => {
    guard.update(target, now);
    return guard.limit(target);
  };
  return { ...rig, guard, allowed };
}

/** RF has started at 1000 and 2000, and each start was aborted at once. */
function tappedTwice() {
  const rig = guarding();
  for (const now of [1000, 2000]) {
    expect(rig.allowed([100, 0, 0, 0], now)).toEqual([100, 0, 0, 0]);
    rig.guard.record([100, 0, 0, 0], now);
    rig.guard.record(ZEROS, now);
  }
  return rig;
}

test("a third start waits until 5.2 s after the first, and holds back all four wheels", () => {
  const { guard, allowed } = tappedTwice();
  expect([allowed(all(400), 6199), guard.delaying]).toEqual([ZEROS, true]);
  expect([allowed(all(400), 6200), guard.delaying]).toEqual([all(400), false]);
});

test("a speed that would not start that motor is not delayed", () => {
  const { allowed, report } = tappedTwice();
  expect(allowed([49, 400, 400, 400], 3000)).toEqual([49, 400, 400, 400]);
  expect(allowed([-50, 400, 400, 400], 3000)).toEqual(ZEROS);
  report("RF", "state", EscState.run);
  expect(allowed(all(400), 3000)).toEqual(all(400));
});

test("a start counts from the last frame before the motor runs, and its state is polled meanwhile", () => {
  const { guard, telemetry, allowed, report, takeUrgent } = guarding();
  guard.record([0, 100, 0, 0], 1000);
  expect([telemetry.get("LF", "state"), takeUrgent()]).toEqual([undefined, ["LF state"]]);
  guard.record([0, 100, 0, 0], 1100);
  expect(takeUrgent()).toEqual(["LF state"]);
  report("LF", "state", EscState.run);
  allowed([0, 100, 0, 0], 1200);
  guard.record([0, 100, 0, 0], 1200);
  expect(guard.starts).toEqual([
    [NEVER, NEVER],
    [NEVER, 1100],
    [NEVER, NEVER],
    [NEVER, NEVER],
  ]);
});

test("while a motor starts, no wheel speeds up beyond 100 rpm, for at most 1.5 s", () => {
  const { guard, allowed, report } = guarding(EscState.run);
  report("RF", "state", EscState.idle);
  guard.record([60, -300, 300, 0], 1000);
  guard.record([60, -300, 300, 0], 1100);
  const target = [900, -900, 200, -900];
  expect(allowed(target, 2499)).toEqual([100, -300, 200, -100]);
  expect(allowed(target, 2500)).toEqual(target);
});

test("only a running motor may reverse without a zero between", () => {
  const { guard, allowed, report } = guarding(EscState.run);
  report("RF", "state", EscState.idle);
  guard.record(all(80), 1000);
  expect(allowed(all(-80), 1100)).toEqual([0, -80, -80, -80]);
});

test("after an aborted start the motor may ignore polls for 300 ms, and the other wheels are not limited", () => {
  const { guard, allowed, forgivesTimeout } = guarding();
  guard.record([100, 0, 0, 0], 1000);
  guard.record(ZEROS, 1100);
  expect([forgivesTimeout("RF", 1399), forgivesTimeout("RF", 1400)]).toEqual([true, false]);
  expect(allowed([0, 400, 0, 0], 1200)).toEqual([0, 400, 0, 0]);
});
