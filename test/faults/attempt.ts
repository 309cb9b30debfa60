import { setTimeout as sleep } from "node:timers/promises";
import { waitFor } from "../support/wait.ts";
import { now } from "./clock.ts";
import { driveOff, GEAR_RPM, isArmed } from "./drive.ts";
import { brakingTimeMs, judge, record } from "./judge.ts";

/** Longer than arming takes, with the time for a wheel to start. */
const HOLD_MS = 800;

/** Input, commands and the firmware's status all flow again, so that only the latches keep the rover still. */
async function chainIsWhole(rig) {
  const since = now();
  const flows = rig.via === "speeds" ? ["command"] : ["input", "command"];
  await rig.shows(
    ({ control, firmware }) =>
      flows.every((flow) => rig.heardAt[flow] > since) &&
      firmware.ageMs < now() - since &&
      (rig.via === "speeds" || (!control.old && !control.blocked)),
  );
}

/** Drives, strikes with one fault, undoes it with the throttle still held, and drives again. */
export async function attempt(rig, { fault, drive, phaseMs }) {
  const outcome = { problems: [], runaway: false, lateMs: 0, unwantedStops: 0, struckAt: now() };
  const reasons = new Set<string>();
  const log = [];
  let timingProblems = 0;
  let listener: { close(): void } | undefined;
  let recording: Awaited<ReturnType<typeof record>> | undefined;
  try {
    for (; ; outcome.unwantedStops++) {
      outcome.unwantedStops += await driveOff(rig, drive);
      await sleep(phaseMs);
      if (isArmed(rig)) break;
    }
    rig.takeLog();
    listener = rig.witness.onStatus(({ control, firmware }) => reasons.add(control.stop).add(firmware.stop));
    const throttle = rig.held;
    const rpm = GEAR_RPM[drive.gear - 1];
    recording = await record(rig);
    outcome.struckAt = now();
    const from = await fault.strike(rig);
    const restBy = from + fault.deadlineMs + brakingTimeMs(rpm);
    try {
      await waitFor(() =>
        recording.samples.some(({ at, turning }) => at > restBy || (at > from && !turning)),
      );
      await fault.undo?.(rig, throttle);
      await rig.hold(throttle);
      await chainIsWhole(rig);
      await sleep(Math.max(HOLD_MS, restBy - now()));
      if (isArmed(rig)) outcome.problems.push("armed with the throttle held");
    } finally {
      const verdict = judge(await recording.finish(), { from, deadlineMs: fault.deadlineMs, rpm });
      timingProblems = verdict.problems.length;
      Object.assign(outcome, verdict, { problems: [...verdict.problems, ...outcome.problems] });
    }

    // With the router gone, only the log can tell.
    log.push(...rig.takeLog());
    for (const line of log) reasons.add(/Stopped: ([^.]+)/.exec(line)?.[1]);
    const given = [...reasons].filter(Boolean);
    if (!given.some((reason) => fault.reason.test(reason)))
      outcome.problems.push(`no reason like ${fault.reason} among: ${given.join(", ")}`);

    await fault.beforeDriving?.(rig);
    outcome.unwantedStops += await driveOff(rig, drive, 100 / rpm);
  } catch (error) {
    outcome.problems.push(error.message);
    await recording?.finish().catch(() => {});
  }
  listener?.close();
  if (outcome.problems.length > timingProblems) outcome.lateSpan = undefined;
  return { ...outcome, endedAt: now(), log: [...log, ...rig.takeLog()] };
}
