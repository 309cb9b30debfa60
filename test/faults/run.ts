import { setTimeout as sleep } from "node:timers/promises";
import { attempt } from "./attempt.ts";
import { startCanary, watchSteal } from "./canary.ts";
import { startRig } from "./rig.ts";

const MAX_ATTEMPTS = 5;

export const describeTrial = ({ fault, drive }) => `${fault.name} (gear ${drive.gear}, ${drive.button})`;

/**
 * Runs the trials on several rigs side by side. A failed attempt is repeated only if the machine itself stalled
 * during it, for longer than the stop was late. It is then kept in the result's `discarded`.
 */
export async function runTrials(trials: Iterator<unknown>, { rigs, onResult = () => {} }) {
  const canary = startCanary();
  const steal = watchSteal();
  const results = [];

  async function work(rig) {
    for (let next = trials.next(); !next.done; next = trials.next()) {
      const trial = next.value;
      const discarded = [];
      for (;;) {
        rig ??= await startRig();
        const outcome = await attempt(rig, trial);
        let stallMs = 0;
        if (outcome.problems.length > 0) {
          // A failure may leave the rig in any state.
          await Promise.all([rig.close(), sleep(100)]);
          rig = undefined;
          stallMs = canary.stalledMs(outcome.struckAt, outcome.endedAt);
          // A little is nearly always stolen, so it explains nothing but lateness, and only while the stop was due.
          if (outcome.lateSpan) stallMs = Math.max(stallMs, steal.stolenMs(...outcome.lateSpan));
        }
        if (stallMs > outcome.lateMs && discarded.length + 1 < MAX_ATTEMPTS) {
          console.log(
            `Repeating ${describeTrial(trial)}: the machine stalled for ${stallMs} ms`,
            outcome.problems,
          );
          discarded.push(outcome);
          continue;
        }
        results.push({ ...trial, ...outcome, discarded });
        onResult(results.at(-1));
        break;
      }
    }
    await rig?.close();
  }

  // All start first: that takes every core, and would disturb a rig that was already driving.
  const started = await Promise.all(Array.from({ length: rigs }, startRig));
  await Promise.all(started.map(work));
  return results;
}
