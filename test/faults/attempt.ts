// One attempt at one fault: drive, inject the fault, judge the stop, and check that the rover recovers.
import { setTimeout as sleep } from "node:timers/promises";
import { waitFor } from "../support/wait.ts";
import { now } from "./clock.ts";
import { driveOff, GEAR_RPM, isArmed } from "./drive.ts";
import { brakingTimeMs, judge, record } from "./judge.ts";

/** How long the throttle is held after a fault is undone. It is longer than arming and starting a wheel take. */
const HOLD_MS = 800;
/** The wheel speed that shows that the rover can drive again after a fault. */
const RECOVERED_RPM = 100;

/**
 * Waits until input, commands and the firmware's status all arrive again. After that, only the safety gates keep
 * the rover still.
 */
async function waitUntilMessagesFlow(rig) {
  const since = now();
  const flows = rig.via === "speeds" ? ["command"] : ["input", "command"];
  await rig.shows(
    ({ control, firmware }) =>
      flows.every((flow) => rig.heardAt[flow] > since) &&
      firmware.ageMs < now() - since &&
      (rig.via === "speeds" || (!control.old && !control.blocked)),
  );
}

/** Reaches full speed, and drives on for `phaseMs`. Returns the number of unwanted stops on the way. */
async function driveUntilFault(rig, drive, phaseMs) {
  let unwantedStops = 0;
  while (true) {
    unwantedStops += await driveOff(rig, drive);
    await sleep(phaseMs);
    if (isArmed(rig)) return unwantedStops;
    unwantedStops++;
  }
}

/**
 * Drives, injects one fault and undoes it with the throttle still held. The rover must stop in time, give the right
 * reason, stay stopped until the throttle is released, and then drive again.
 */
export async function attempt(rig, { fault, drive, phaseMs }) {
  const outcome = { timingProblems: [], logicProblems: [], runaway: false, unwantedStops: 0 };
  const reasons = new Set<string>();
  const log = [];
  let listener: { close(): void } | undefined;
  let recording: Awaited<ReturnType<typeof record>> | undefined;
  try {
    outcome.unwantedStops += await driveUntilFault(rig, drive, phaseMs);
    rig.takeLog();
    listener = rig.witness.onStatus(({ control, firmware }) => reasons.add(control.stop).add(firmware.stop));
    const throttle = rig.held;
    const rpm = GEAR_RPM[drive.gear - 1];
    recording = await record(rig);
    const from = await fault.strike(rig);
    const restBy = from + fault.deadlineMs + brakingTimeMs(rpm);
    try {
      await waitFor(() =>
        recording.samples.some(({ at, turning }) => at > restBy || (at > from && !turning)),
      );
      await fault.undo?.(rig, throttle);
      await rig.hold(throttle);
      await waitUntilMessagesFlow(rig);
      await sleep(Math.max(HOLD_MS, restBy - now()));
      if (isArmed(rig)) outcome.logicProblems.push("armed with the throttle held");
    } finally {
      const verdict = judge(await recording.finish(), { from, deadlineMs: fault.deadlineMs, rpm });
      Object.assign(outcome, verdict);
    }

    // A fault that removes the router also hides the status, so the reasons in the log count too.
    log.push(...rig.takeLog());
    for (const line of log) reasons.add(/Stopped: ([^.]+)/.exec(line)?.[1]);
    const given = [...reasons].filter(Boolean);
    if (!given.some((reason) => fault.reason.test(reason)))
      outcome.logicProblems.push(`no reason like ${fault.reason} among: ${given.join(", ")}`);

    await fault.beforeDriving?.(rig);
    outcome.unwantedStops += await driveOff(rig, drive, RECOVERED_RPM / rpm);
  } catch (error) {
    outcome.logicProblems.push(error.message);
    await recording?.finish().catch(() => {});
  }
  listener?.close();
  return { ...outcome, log: [...log, ...rig.takeLog()] };
}
