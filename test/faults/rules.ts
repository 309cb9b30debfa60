// When a failed attempt may be repeated, and how many unwanted stops a run may have.
// The rig exists to find rare logic faults, so a repeat must never be able to hide one.

export const MAX_ATTEMPTS = 5;
/** A stalled machine can stop the rover by a timeout now and then. More than this is the rover's own doing. */
const ATTEMPTS_PER_UNWANTED_STOP = 10;
const MIN_ALLOWED_UNWANTED_STOPS = 2;

/** A stop that came, but late. It was due from the fault until it came. */
export interface LateStop {
  readonly lateMs: number;
  readonly dueFrom: number;
  readonly dueUntil: number;
}

export interface Outcome {
  /** What is wrong with the times of the stop. */
  readonly timingProblems: readonly string[];
  /** Everything else: a wrong reason, a rover that arms too soon or not at all, a failed assertion. */
  readonly logicProblems: readonly string[];
  /** Unset if the stop was in time, or never came. */
  readonly lateStop?: LateStop;
  /** How often the rover stopped before the fault or after it, with nothing wrong. */
  readonly unwantedStops: number;
}

export const problemsOf = (outcome: Outcome): string[] => [
  ...outcome.timingProblems,
  ...outcome.logicProblems,
];

/** How much of `stalls`, each a start and an end, lies between `from` and `to`. */
export function overlapMs(stalls: readonly (readonly number[])[], from: number, to: number): number {
  let total = 0;
  for (const [start, end] of stalls) total += Math.max(0, Math.min(end, to) - Math.max(start, from));
  return total;
}

/**
 * The stall that explains a failed attempt, in ms, if one does. That needs an attempt whose only fault is a late stop,
 * and a machine that stalled for longer than the stop was late, while that stop was due.
 */
export function explainingStallMs(
  { logicProblems, lateStop }: Outcome,
  stalledMs: (from: number, to: number) => number,
): number | undefined {
  if (!lateStop || logicProblems.length > 0) return undefined;
  const stallMs = stalledMs(lateStop.dueFrom, lateStop.dueUntil);
  return stallMs > lateStop.lateMs ? stallMs : undefined;
}

/** Makes attempts until one passes, fails for a reason other than a stall, or is the last allowed. */
export async function attemptWithRepeats<Result extends Outcome>(
  attempt: () => Promise<Result>,
  stalledMs: (from: number, to: number) => number,
  onRepeat: (outcome: Result, stallMs: number) => void,
): Promise<Result & { readonly discarded: readonly Result[] }> {
  const discarded: Result[] = [];
  while (true) {
    const outcome = await attempt();
    const stallMs = explainingStallMs(outcome, stalledMs);
    const isLast = discarded.length + 1 === MAX_ATTEMPTS;
    if (stallMs === undefined || isLast) return { ...outcome, discarded };
    onRepeat(outcome, stallMs);
    discarded.push(outcome);
  }
}

/** The unwanted stops of a whole run, discarded attempts included, and how many it may have. */
export function countUnwantedStops(
  results: readonly (Outcome & { readonly discarded: readonly Outcome[] })[],
): { readonly count: number; readonly allowed: number } {
  const attempts = results.flatMap((result) => [result, ...result.discarded]);
  return {
    count: attempts.reduce((sum, { unwantedStops }) => sum + unwantedStops, 0),
    allowed: Math.max(MIN_ALLOWED_UNWANTED_STOPS, Math.floor(attempts.length / ATTEMPTS_PER_UNWANTED_STOP)),
  };
}
