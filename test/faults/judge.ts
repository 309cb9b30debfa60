// Judges a stop from the simulator's CAN frames and wheel speeds, with their times converted to the rig's clock.
import { setTimeout as sleep } from "node:timers/promises";

const SPEEDS_ID = 0x20;
/** The CAN ids of the stop command: one for all four motor controllers (ESCs), then one for each. */
const STOP_IDS = [0, 0x100, 0x101, 0x102, 0x103];
const SAMPLE_MS = 20;

export const isSpeeds = ({ id, fromHost }) => fromHost && id === SPEEDS_ID;
const drives = (frame) => isSpeeds(frame) && /[^0]/.test(frame.data);
export const brakes = (frame) => (isSpeeds(frame) ? !drives(frame) : STOP_IDS.includes(frame.id));

/**
 * The time allowed for braking from `rpm`. Each braking frame slows an ESC by 200 rpm in 100 ms. An extra 100 ms
 * covers its parsing delay and the frames' jitter.
 */
export const brakingTimeMs = (rpm) => (Math.ceil(rpm / 200) + 1) * 100;

export async function framesSince(rig, index) {
  const frames = await rig.probe.frames(index);
  return frames.map((frame) => ({ ...frame, at: frame.timeMs + rig.simulatorOffsetMs }));
}

/** Samples the wheels until `finish` is called, which returns the samples and the CAN frames of that period. */
export async function record(rig) {
  const { frameCount } = await rig.probe.state();
  const samples = [];
  let recording = true;
  const sampling = (async () => {
    while (recording) {
      const { timeMs, wheels } = await rig.probe.state();
      samples.push({ at: timeMs + rig.simulatorOffsetMs, turning: wheels.some(({ rpm }) => rpm !== 0) });
      await sleep(SAMPLE_MS);
    }
  })();
  sampling.catch(() => {}); // `finish` rethrows the error.
  return {
    samples,
    async finish() {
      recording = false;
      await sampling;
      return { samples, frames: await framesSince(rig, frameCount) };
    },
  };
}

/**
 * Judges the times of one stop, counted from `from`. Braking and rest count only if they last to the end of the
 * recording, so a rover that brakes and then drives on has not stopped.
 */
export function judge({ samples, frames }, { from, deadlineMs, rpm }) {
  const braking = frames.slice(frames.findLastIndex(drives) + 1).find(brakes);
  const rest = samples[samples.findLastIndex(({ turning }) => turning) + 1];
  const brakingMs = (braking?.at ?? Number.POSITIVE_INFINITY) - from;
  const restMs = (rest?.at ?? Number.POSITIVE_INFINITY) - from;
  const restByMs = deadlineMs + brakingTimeMs(rpm);
  const runaway = samples.findLast(({ at, turning }) => turning && at > from + restByMs);

  const problems = [];
  if (!braking) problems.push("no braking reached the bus");
  else if (brakingMs > deadlineMs)
    problems.push(`lasting braking began after ${Math.round(brakingMs)} ms, not within ${deadlineMs}`);
  if (runaway) {
    problems.push(`runaway: a wheel turned after ${Math.round(runaway.at - from)} ms, beyond ${restByMs}`);
    const sent = frames.filter((frame) => brakes(frame) && frame.at < runaway.at);
    problems.push(`braking frames came at ${sent.map(({ at }) => Math.round(at - from)).join(", ")} ms`);
  }
  const verdict = { brakingMs, restMs, runaway: Boolean(runaway), timingProblems: problems };
  if (problems.length === 0 || !braking || !rest) return verdict;

  // The wheels were still turning at the last turning sample, and probably until just before the first at rest.
  const restLateMs = Math.max(restMs - SAMPLE_MS, runaway ? runaway.at - from : 0) - restByMs;
  const lateStop = {
    lateMs: Math.max(brakingMs - deadlineMs, restLateMs),
    dueFrom: from,
    dueUntil: from + (runaway ? restMs : brakingMs),
  };
  return { ...verdict, lateStop };
}
