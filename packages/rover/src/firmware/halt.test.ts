import { expect, test } from "vitest";
import { ZEROS } from "../wheels.ts";
import { DriveNode, RunSpec, runFrame, stopAllFrame } from "./can-protocol.ts";
import { EscState } from "./esc.ts";
import { Halt } from "./halt.ts";
import { all, telemetryWith } from "./telemetry.fixture.ts";

const AT_ONCE = Number.NEGATIVE_INFINITY;
const stopFrame = (wheel) => runFrame(DriveNode[wheel], RunSpec.stop);

/** An emergency stop at time 1000, after a frame of `speeds`. */
function halting(speeds, values) {
  const rig = telemetryWith(values);
  return { ...rig, halt: new Halt(rig.telemetry, speeds, 1000) };
}

test("four driven motors get one frame at once, whatever state was last read", () => {
  const { halt } = halting(all(400), { state: EscState.idle });
  expect([halt.dueAt, halt.takeFrame(1000)]).toEqual([AT_ONCE, stopAllFrame()]);
});

test("motors that run at zero speed are stopped at once too", () => {
  expect(halting(ZEROS, { state: EscState.run }).halt.dueAt).toBe(AT_ONCE);
});

test("with one motor faulted, the other three get a frame each", () => {
  const { halt, report } = halting(all(400), { state: EscState.run });
  report("LF", "faults", 0x40);
  expect([1000, 1020, 1040].map((now) => halt.takeFrame(now))).toEqual(["RF", "LB", "RB"].map(stopFrame));
  expect(halt.dueAt).toBeGreaterThan(1040);
});

test("an earlier reading of idle is not trusted: a motor that does not confirm it gets a frame every 600 ms", () => {
  const { halt } = halting(ZEROS, { state: EscState.idle });
  expect([halt.dueAt, halt.takeFrame(1600), halt.dueAt]).toEqual([1600, stopAllFrame(), 2200]);
});

test("a driven motor's frame does not go to the others, which may be idle", () => {
  const { halt } = halting([0, 0, 400, 0], {});
  expect([halt.takeFrame(1000), halt.dueAt]).toEqual([stopFrame("LB"), 1600]);
});

test("a motor's frame is due at its deadline, and goes to that motor alone", () => {
  const { halt, report } = halting(ZEROS, {});
  report("RF", "state", EscState.idle);
  expect(halt.takeFrame(1600)).toEqual(stopFrame("LF"));
});

test.each(["idle", "faultPresent", "faultOver"])("it is over once all four report %s", (state) => {
  const { halt, reportAll } = halting(all(400), {});
  halt.takeFrame(1000);
  expect(halt).toMatchObject({ hasPendingMotors: true, isComplete: false });
  reportAll("state", EscState[state]);
  expect(halt).toMatchObject({ hasPendingMotors: false, isComplete: true, dueAt: Number.POSITIVE_INFINITY });
});

test("a motor that reports that it still runs gets the frame again at once", () => {
  const { halt, report } = halting(all(400), {});
  halt.takeFrame(1000);
  report("RB", "state", EscState.run);
  expect([halt.dueAt, halt.takeFrame(1100)]).toEqual([AT_ONCE, stopFrame("RB")]);
  expect(halt.dueAt).toBeGreaterThan(1100);
});

test.each([
  [-1000, { speed: 200 }, 900],
  [200, { speed: -1000 }, 900],
  [0, { speed: 0, state: EscState.run }, 400],
  [200, {}, 2000],
])("a motor sent %d rpm that reported %j may ignore the bus for %d ms", (rpm, values, deafMs) => {
  const { halt, forgivesTimeout } = halting(all(rpm), values);
  halt.takeFrame(1000);
  expect([forgivesTimeout("RF", 999 + deafMs), forgivesTimeout("RF", 1000 + deafMs)]).toEqual([true, false]);
  expect(halt.dueAt).toBe(1600 + deafMs);
});

test("only the motors that are not yet off are polled, and a silent one is not waited for", () => {
  const { halt, telemetry, report, takeUrgent } = halting(all(400), {});
  for (const wheel of ["RF", "LF", "LB"]) report(wheel, "state", EscState.idle);
  takeUrgent();
  halt.pollPendingMotors();
  expect([takeUrgent(), halt.isComplete]).toEqual([["RB state"], false]);
  telemetry.silent.add("RB");
  expect(halt).toMatchObject({ hasPendingMotors: true, isComplete: true });
});
