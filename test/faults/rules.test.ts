import { describe, expect, test, vi } from "vitest";
import { judge } from "./judge.ts";
import { attemptWithRepeats, countUnwantedStops, MAX_ATTEMPTS, overlapMs, problemsOf } from "./rules.ts";

const FAULT_AT = 1000;
const DEADLINE_MS = 400;
/** At 400 rpm, the wheels may take 300 ms more to come to rest. */
const RPM = 400;

/** An attempt whose braking began and whose wheels rested so long after the fault. Undefined means never. */
function outcomeOf({ brakingMs, restMs, logicProblems = [], unwantedStops = 0 }) {
  const frames = [{ id: 0x20, fromHost: true, data: "0190", at: FAULT_AT }];
  if (brakingMs !== undefined)
    frames.push({ id: 0x20, fromHost: true, data: "0000", at: FAULT_AT + brakingMs });
  const samples = [];
  for (let ms = 0; ms <= 3000; ms += 20)
    samples.push({ at: FAULT_AT + ms, turning: restMs === undefined || ms < restMs });
  const verdict = judge({ samples, frames }, { from: FAULT_AT, deadlineMs: DEADLINE_MS, rpm: RPM });
  return { ...verdict, logicProblems, unwantedStops };
}

const IN_TIME = { brakingMs: 300, restMs: 500 };
const LATE_BY_60_MS = { brakingMs: 460, restMs: 660 };

/** Runs `first`, and then attempts that pass, on a machine that stalled for each of `stalls`. */
function run(first, stalls) {
  const attempt = vi.fn().mockResolvedValueOnce(outcomeOf(first)).mockResolvedValue(outcomeOf(IN_TIME));
  const stalledMs = (from, to) => overlapMs(stalls, from, to);
  return attemptWithRepeats(attempt, stalledMs, () => {});
}

describe("a failed attempt is repeated", () => {
  test.each([
    ["braking was late", LATE_BY_60_MS, [[1100, 1170]]],
    [
      "two stalls add up",
      LATE_BY_60_MS,
      [
        [1100, 1135],
        [1300, 1335],
      ],
    ],
    ["the wheels rested late", { brakingMs: 300, restMs: 780 }, [[1500, 1600]]],
  ])("if %s, by less than the machine stalled while the stop was due", async (_, first, stalls) => {
    const result = await run(first, stalls);
    expect(problemsOf(result)).toEqual([]);
    expect(result.discarded).toHaveLength(1);
  });

  test("only so often", async () => {
    const attempt = vi.fn().mockResolvedValue(outcomeOf(LATE_BY_60_MS));
    const onRepeat = vi.fn();
    const result = await attemptWithRepeats(attempt, () => 100, onRepeat);
    expect([attempt.mock.calls.length, onRepeat.mock.calls.length]).toEqual([MAX_ATTEMPTS, MAX_ATTEMPTS - 1]);
    expect(problemsOf(result)).toEqual([expect.stringContaining("not within 400")]);
  });
});

describe("a failed attempt stands", () => {
  const THROUGHOUT = [[0, 10_000]];
  const wrongReason = ["no reason like /input timeout/"];

  test.each([
    ["its stop was in time but its reason was wrong", { ...IN_TIME, logicProblems: wrongReason }, THROUGHOUT],
    [
      "its stop was late and its reason was wrong too",
      { ...LATE_BY_60_MS, logicProblems: wrongReason },
      THROUGHOUT,
    ],
    ["no braking ever came", { brakingMs: undefined, restMs: 500 }, THROUGHOUT],
    ["the wheels never rested", { brakingMs: 300, restMs: undefined }, THROUGHOUT],
    ["the machine did not stall", LATE_BY_60_MS, []],
    ["the stall was shorter than the stop was late", LATE_BY_60_MS, [[1100, 1155]]],
    ["the stall came before the fault", LATE_BY_60_MS, [[500, 1000]]],
    ["the stall came after the stop", LATE_BY_60_MS, [[1460, 5000]]],
    [
      "only the edges of long stalls fell while the stop was due",
      LATE_BY_60_MS,
      [
        [0, 1020],
        [1440, 5000],
      ],
    ],
  ])("if %s", async (_, first, stalls) => {
    const result = await run(first, stalls);
    expect(problemsOf(result)).not.toEqual([]);
    expect(result.discarded).toEqual([]);
  });
});

test("an attempt that passes is not repeated, however the machine stalled", async () => {
  const result = await run(IN_TIME, [[0, 10_000]]);
  expect([problemsOf(result), result.discarded]).toEqual([[], []]);
});

describe("unwanted stops", () => {
  const results = (count) => Array.from({ length: count }, () => ({ unwantedStops: 0, discarded: [] }));

  test.each([
    [1, 2],
    [36, 3],
    [200, 20],
  ])("a run of %i attempts may have %i", (attempts, allowed) => {
    expect(countUnwantedStops(results(attempts))).toEqual({ count: 0, allowed });
  });

  test("those of discarded attempts count too", () => {
    const result = { unwantedStops: 1, discarded: [{ unwantedStops: 2 }] };
    expect(countUnwantedStops([result])).toEqual({ count: 3, allowed: 2 });
  });
});
