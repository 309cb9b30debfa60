// The firmware's decisions against the simulated boards, in simulated time.

import { encodeSlcan, SlcanDecoder } from "@bogie/devices/slcan";
import { FIRMWARE_PARAMETERS, Firmware, resolveParameters } from "@bogie/rover";
import { Rover } from "@bogie/sim/rover";

export const all = (value) => [value, value, value, value];
export const ZERO_DATA = "0000000000000000";
export const gaps = (frames) => frames.slice(1).map((frame, index) => frame.timeMs - frames[index].timeMs);

export function start(parameters = {}, escOptions = {}) {
  const rig = { now: 0, hears: () => true, reaches: () => true };
  const decoder = new SlcanDecoder({
    onFrame: (frame) => rig.hears(frame) && rig.firmware.receive(frame, rig.now),
  });
  const rover = new Rover((text) => decoder.push(Buffer.from(text)), escOptions);
  rover.adapter.write("S6\rO\r");
  const boot = () => {
    const last = rig.firmware;
    rig.firmware = new Firmware(resolveParameters(FIRMWARE_PARAMETERS, parameters));
    // What the service keeps in files.
    if (last) rig.firmware.starts = last.starts;
    if (last) rig.firmware.setEmergencyStop(last.emergencyStop);
    rig.firmware.setConnected(true);
  };
  // The commander's clock is a day out.
  const origin = ({ sender = "control", ageMs = 0 } = {}) => ({
    sender,
    sentMs: rig.now - ageMs + 86_400_000,
  });
  const command = (speeds, from?) => rig.firmware.commandSpeeds(speeds, origin(from), rig.now);
  const steer = (angles, from?) => rig.firmware.commandAngles(angles, origin(from), rig.now);
  /** Runs for `ms`, with `speeds` commanded at 20 Hz. The firmware is stepped only when a process would be. */
  const run = (ms, speeds, everyCommand = () => {}) => {
    const end = rig.now + ms;
    for (let commandAt = speeds ? rig.now : end; rig.now < end; rover.advanceTo(rig.now)) {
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
    }
  };
  const wheels = (field) => rover.state().wheels.map((wheel) => wheel[field]);
  const sent = (id, sinceMs = 0) =>
    rover.frames().filter((frame) => frame.id === id && frame.timeMs >= sinceMs);
  const drive = (rpm) => [run(300, all(0)), run(rpm + 1500, all(rpm))];
  boot();
  return Object.assign(rig, { rover, command, steer, boot, run, drive, wheels, sent });
}
