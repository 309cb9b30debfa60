import { beforeAll, expect, test } from "vitest";
import { FAULTS, UNPROTECTED } from "./faults.ts";
import { countUnwantedStops } from "./rules.ts";
import { runTrials } from "./run.ts";

let results = [];
const resultOf = (fault) => results.find((result) => result.fault === fault);

// The faults mostly wait, so two rigs run them in parallel. To run one: npm run soak -- --only NAME --faults 1
beforeAll(async () => {
  const trials = [...FAULTS, UNPROTECTED].map((fault) => ({
    fault,
    drive: { via: fault.via ?? "operator", gear: 1, button: "x_button" },
    phaseMs: 0,
  }));
  results = await runTrials(trials.values(), { rigs: 2 });
}, 600_000);

test.each(FAULTS)("$name", (fault) => {
  const { problems, log } = resultOf(fault);
  expect(problems, log.join("\n")).toEqual([]);
});

test("the rover seldom stops when nothing is wrong", () => {
  const { count, allowed } = countUnwantedStops(results);
  console.log(`Unwanted stops: ${count}, of at most ${allowed}`);
  expect(count).toBeLessThanOrEqual(allowed);
});

test("the judge sees a runaway when the bus stays away", () => {
  const { runaway, problems } = resultOf(UNPROTECTED);
  expect(runaway).toBe(true);
  expect(problems).toContainEqual(expect.stringContaining("lasting braking began after"));
});
