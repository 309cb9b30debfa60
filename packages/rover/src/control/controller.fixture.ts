import { expect } from "vitest";
import { CONTROLLER_PARAMETERS, resolveParameters } from "../parameters.ts";
import { Controller } from "./controller.ts";

export const THROTTLE = { x_button: 1 };
export const ZEROS = [0, 0, 0, 0];

export const FIRMWARE = { stop: null, stops: 0, emergencyStop: false, motors: [] };
export const twist = (x, z = 0) => ({ linear: { x, y: 0, z: 0 }, angular: { x: 0, y: 0, z } });

/** A controller on a simulated clock, stepped as its node steps it. `wait` runs its timer, and `skip` does not. */
export function start(parameters = {}, problem = undefined) {
  const controller = new Controller(resolveParameters(CONTROLLER_PARAMETERS, parameters), 0, problem);
  const published = [];
  const sent = { emergencyStop: [], reset: [], ping: [] };
  let now = 0;
  const step = () => {
    const output = controller.step(now);
    if (output.command) published.push({ at: now, ...output.command });
    for (const kind of Object.keys(sent)) if (output[kind]) sent[kind].push(now);
  };
  const wait = (ms) => {
    const end = now + ms;
    while (controller.wakeAt <= end) {
      now = Math.max(now, controller.wakeAt);
      step();
    }
    now = end;
  };
  // The senders' clocks are days ahead of the controller's.
  const origin = (sender, ageMs) => ({ sender, sentMs: 4e8 + now - ageMs });
  const send = (pad, sender = "a", ageMs = 0) => {
    controller.input(pad, origin(sender, ageMs), now);
    step();
  };
  const repeat = (ms, act, everyMs = 100) => {
    for (let held = 0; held < ms; held += everyMs) {
      act();
      wait(everyMs);
    }
  };
  return {
    controller,
    published,
    sent,
    step,
    wait,
    send,
    repeat,
    hold: (pad, ms, everyMs = 100) => repeat(ms, () => send(pad), everyMs),
    velocity: (value, sender = "nav", ageMs = 0) => {
      controller.velocity(value, origin(sender, ageMs), now);
      step();
    },
    firmware: (status = {}, sender = "f") => {
      controller.firmwareStatus({ ...FIRMWARE, ...status }, sender, now);
      step();
    },
    skip: (ms) => {
      now += ms;
    },
    now: () => now,
    status: () => controller.status(now),
    speed: () => published.at(-1).speeds[0],
  };
}

/** A rig whose sender "a" has armed, and drives at 400 rpm. */
export function driving({ withFirmware = true } = {}) {
  const rig = start();
  if (withFirmware) rig.firmware();
  rig.hold({}, 600);
  rig.hold(THROTTLE, 600);
  expect(rig.speed()).toBe(400);
  return rig;
}
