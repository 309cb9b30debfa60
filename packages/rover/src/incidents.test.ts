import { expect, test } from "vitest";
import { Incidents } from "./incidents.ts";

const CONTROL = { stop: null, emergencyStop: false };
const FIRMWARE = { stop: null, stops: 0, emergencyStop: false, killSwitch: false, motors: [] };

function start() {
  const incidents = new Incidents();
  const control = (status, sender = "c") => incidents.control({ ...CONTROL, ...status }, sender, 0);
  const firmware = (status, sender = "f") => incidents.firmware({ ...FIRMWARE, ...status }, sender, 0);
  expect([control(), firmware(), control(), firmware()].flat()).toEqual([]);
  return { incidents, control, firmware };
}

test.each([
  ["control", { stop: "input timed out" }, "control stopped: input timed out"],
  ["control", { stop: "emergency stop", emergencyStop: true }, "emergency stop"],
  ["firmware", { stop: "emergency stop", stops: 1, emergencyStop: true }, "emergency stop"],
  ["firmware", { stop: "no CAN bus", stops: 1 }, "firmware stopped: no CAN bus"],
  ["firmware", { stops: 1 }, "firmware stopped"],
  ["firmware", { motors: [{ wheel: "RF", faults: ["over current"] }] }, "RF motor: over current"],
  ["firmware", { killSwitch: true }, "a turning wheel is out of reach"],
])("%s showing %j is an incident once", (service, status, reason) => {
  const rig = start();
  expect([rig[service](status), rig[service](status)]).toEqual([[reason], []]);
});

test("a service that is replaced, or falls silent, is an incident once", () => {
  const { incidents, firmware } = start();
  expect(firmware({}, "new")).toEqual(["firmware restarted"]);
  expect([2999, 3000, 4000].map((now) => incidents.silences(now))).toEqual([
    [],
    ["control silent", "firmware silent"],
    [],
  ]);
  expect(firmware({}, "newer")).toEqual([]);
});

test("an orderly shutdown is not an incident, nor is what a first status shows", () => {
  const { incidents, control, firmware } = start();
  const news = [
    control({ stop: "shutting down" }),
    firmware({ stop: "command timed out", stops: 1 }),
    firmware({ stop: "shutting down", stops: 1 }),
    incidents.silences(9000),
    new Incidents().control({ stop: "emergency stop", emergencyStop: true }, "c", 0),
  ];
  expect(news.flat()).toEqual([]);
});

test("an emergency stop counts without any status, and its repeats do not", () => {
  const incidents = new Incidents();
  expect([0, 2000, 4000, 9000].map((now) => incidents.emergencyStop(now).length)).toEqual([1, 0, 0, 1]);
});
