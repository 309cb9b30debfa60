import { expect, test } from "vitest";
import { statusLine, statusScreen } from "./describe.ts";

const control = {
  stop: null,
  driver: "/pad",
  gear: 2,
  mode: "tank",
  linkAgeMs: 12,
  roundTripMs: 8,
  lastStop: null,
};
const firmware = {
  stop: null,
  motors: [{ wheel: "RB", state: "run", faults: ["over current"] }],
  old: false,
};

test("a line names the driver, gear, mode, link and faults", () => {
  expect(statusLine({ reason: null, control, firmware })).toBe(
    "armed | driver: /pad | gear: 2 | mode: tank | link: input 12 ms old, round trip 8 ms | last stop: none | faults: RB over current",
  );
});

test("a stale status shows only its age, and the rover's state as unknown", () => {
  const old = { old: true, ageMs: 7200, stop: "input timed out" };
  const status = { reason: "no status", control: { ...control, ...old }, firmware: { ...firmware, ...old } };
  expect(statusScreen(status)).toEqual([
    "rover      unknown: no status",
    "control    OLD: last heard 7 s ago",
    "firmware   OLD: last heard 7 s ago",
  ]);
});

test("control characters in a peer's text are escaped", () => {
  const status = { reason: "a\x1b[2J\narmed\u009b\u202e", control: null, firmware: null };
  for (const text of [statusLine(status), statusScreen(status)[0]])
    expect(text).toContain(String.raw`a\u001b[2J\u000aarmed\u009b\u202e`);
});
