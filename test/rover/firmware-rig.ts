// Connects the firmware's logic to the simulated motor boards, in simulated time.

import { encodeSlcan, SlcanDecoder } from "@bogie/devices/slcan";
import { FIRMWARE_PARAMETERS, Firmware, resolveParameters } from "@bogie/rover";
import { Rover } from "@bogie/sim/rover";

/** The same value for all four wheels. */
export const all = (value) => [value, value, value, value];
export const ZERO_DATA = "0000000000000000";
/** The times between consecutive frames, in ms. */
export const gaps = (frames) => frames.slice(1).map((frame, index) => frame.timeMs - frames[index].timeMs);

/**
 * To simulate a broken bus, a test replaces `hears` (whether a frame gets to the firmware) or `reaches` (whether a
 * frame gets to the boards). `boot` replaces the firmware, as a restart of its process would.
 */
export function start(parameters = {}, escOptions = {}) {
  const rig = { now: 0, hears: () => true, reaches: () => true };
  const decoder = new SlcanDecoder({
    onFrame(frame) {
      if (rig.hears(frame)) rig.firmware.receive(frame, rig.now);
    },
  });
  const rover = new Rover((text) => decoder.push(Buffer.from(text)), escOptions);
  rover.adapter.write("S6\rO\r");
  const boot = () => {
    const last = rig.firmware;
    rig.firmware = new Firmware(resolveParameters(FIRMWARE_PARAMETERS, parameters));
    if (last) {
      // The real service keeps these in files, so they survive a restart.
      rig.firmware.starts = last.starts;
      rig.firmware.setEmergencyStop(last.emergencyStop);
    }
    rig.firmware.setConnected(true);
  };
  // The sender's clock is a day ahead, to show that the clocks need not agree.
  const origin = ({ sender = "control", ageMs = 0 } = {}) => ({
    sender,
    sentMs: rig.now - ageMs + 86_400_000,
  });
  const command = (speeds, from?) => rig.firmware.commandSpeeds(speeds, origin(from), rig.now);
  const steer = (angles, from?) => rig.firmware.commandAngles(angles, origin(from), rig.now);
  /** Runs for `ms`, commanding `speeds` at 20 Hz. The firmware is stepped only when a real process would wake. */
  const run = (ms, speeds, everyCommand = () => {}) => {
    const end = rig.now + ms;
    let commandAt = speeds ? rig.now : end;
    while (rig.now < end) {
      if (rig.now >= commandAt) {
        command(speeds);
        everyCommand();
        commandAt += 50;
      }
      const { frame, wakeAt } = rig.firmware.step(rig.now);
      if (frame && rig.reaches(frame)) rover.adapter.write(Buffer.from(encodeSlcan(frame)).toString());
      if (wakeAt <= rig.now) throw new Error("the firmware would spin");
      // Real timers fire about a millisecond late.
      rig.now = Math.min(wakeAt + 1, commandAt, rover.nextEventMs, end);
      rover.advanceTo(rig.now);
    }
  };
  const wheels = (field) => rover.state().wheels.map((wheel) => wheel[field]);
  const sent = (id, sinceMs = 0) =>
    rover.frames().filter((frame) => frame.id === id && frame.timeMs >= sinceMs);
  /** Arms with zeros, then commands `rpm` for long enough to reach it. */
  const drive = (rpm) => {
    run(300, all(0));
    run(rpm + 1500, all(rpm));
  };
  boot();
  return Object.assign(rig, { rover, command, steer, boot, run, drive, wheels, sent });
}
