import { expect } from "vitest";
import { CONTROLLER_PARAMETERS, resolveParameters } from "../parameters.ts";
import { Controller } from "./controller.ts";

export const THROTTLE = { x_button: 1 };
export const ZEROS = [0, 0, 0, 0];

export const FIRMWARE = { stop: null, stops: 0, emergencyStop: false, motors: [] };
export const twist = (x, z = 0) => ({ linear: { x, y: 0, z: 0 }, angular: { x: 0, y: 0, z } });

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
  // Senders' clocks are days out.
  const origin = (sender, ageMs) => ({ sender, sentMs: 4e8 + now - ageMs });
  const send = (pad, sender = "a", ageMs = 0) => step(controller.input(pad, origin(sender, ageMs), now));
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
    velocity: (value, sender = "nav", ageMs = 0) =>
      step(controller.velocity(value, origin(sender, ageMs), now)),
    firmware: (status = {}, sender = "f") =>
      step(controller.firmwareStatus({ ...FIRMWARE, ...status }, sender, now)),
    skip: (ms) => {
      now += ms;
    },
    now: () => now,
    status: () => controller.status(now),
    speed: () => published.at(-1).speeds[0],
  };
}

export function driving({ withFirmware = true } = {}) {
  const rig = start();
  if (withFirmware) rig.firmware();
  rig.hold({}, 600);
  rig.hold(THROTTLE, 600);
  expect(rig.speed()).toBe(400);
  return rig;
}
