import { setTimeout as sleep } from "node:timers/promises";
import { attempt } from "./attempt.ts";
import { startCanary, watchSteal } from "./canary.ts";
import { startRig } from "./rig.ts";
import { attemptWithRepeats, problemsOf } from "./rules.ts";

/** A canary reports a stall only once it is over, and its line then takes a moment to arrive. */
const CANARY_REPORT_MS = 100;

export const describeTrial = ({ fault, drive }) => `${fault.name} (gear ${drive.gear}, ${drive.button})`;

/** Runs the trials on several rigs in parallel. Attempts that rules.ts repeats are kept in the result's `discarded`. */
export async function runTrials(trials: Iterator<unknown>, { rigs, onResult = () => {} }) {
  const canary = startCanary();
  const steal = watchSteal();
  const stalledMs = (from, to) => Math.max(canary.stalledMs(from, to), steal.stolenMs(from, to));
  const results = [];

  async function work(firstRig) {
    let rig = firstRig;
    async function attemptOnce(trial) {
      rig ??= await startRig();
      const outcome = await attempt(rig, trial);
      if (problemsOf(outcome).length > 0) {
        // A failure may leave the rig in any state.
        await Promise.all([rig.close(), sleep(CANARY_REPORT_MS)]);
        rig = undefined;
      }
      return outcome;
    }

    for (let next = trials.next(); !next.done; next = trials.next()) {
      const trial = next.value;
      const onRepeat = (outcome, stallMs) =>
        console.log(
          `Repeating ${describeTrial(trial)}: the machine stalled for ${stallMs} ms`,
          problemsOf(outcome),
        );
      const outcome = await attemptWithRepeats(() => attemptOnce(trial), stalledMs, onRepeat);
      const result = { ...trial, ...outcome, problems: problemsOf(outcome) };
      results.push(result);
      onResult(result);
    }
    await rig?.close();
  }

  // Start all rigs first, because starting one loads every core and would disturb a rig that was already driving.
  const started = await Promise.all(Array.from({ length: rigs }, startRig));
  await Promise.all(started.map(work));
  return results;
}
