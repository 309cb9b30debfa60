// Repeats the fault matrix in random order, at random speeds.
import { parseArgs } from "node:util";
import { now } from "./clock.ts";
import { BUTTONS, GEAR_RPM } from "./drive.ts";
import { FAULTS, UNPROTECTED } from "./faults.ts";
import { countUnwantedStops } from "./rules.ts";
import { describeTrial, runTrials } from "./run.ts";
import { percentile, seededRandom } from "./statistics.ts";

const USAGE =
  "Usage: npm run soak -- --faults N | --minutes M [--seed S] [--rigs K] [--only TEXT] [--unprotected]";

function readOptions(args) {
  const text = { type: "string" };
  const options = { faults: text, minutes: text, seed: text, rigs: text, only: text };
  const { values } = parseArgs({ args, options: { ...options, unprotected: { type: "boolean" } } });
  const number = (name, fallback, isValid = Number.isInteger) => {
    if (values[name] === undefined) return fallback;
    if (Number(values[name]) > 0 && isValid(Number(values[name]))) return Number(values[name]);
    throw new Error(`--${name} cannot be ${JSON.stringify(values[name])}`);
  };
  if (values.faults === undefined && values.minutes === undefined)
    throw new Error("Give --faults or --minutes");
  const table = values.unprotected
    ? [UNPROTECTED]
    : FAULTS.filter(({ name }) => name.includes(values.only ?? ""));
  if (table.length === 0) throw new Error(`No fault has ${JSON.stringify(values.only)} in its name`);
  const faults = number("faults", Number.POSITIVE_INFINITY);
  return {
    table,
    faults,
    minutes: number("minutes", Number.POSITIVE_INFINITY, Number.isFinite),
    seed: number("seed", 1 + Math.floor(Math.random() * 1e6)),
    rigs: Math.min(number("rigs", 3), faults),
  };
}

/** Draws faults without replacement, and refills when none is left, so that all are tried equally often. */
function* drawTrials({ table, faults, minutes, seed }) {
  const random = seededRandom(seed);
  const randomBelow = (count) => Math.floor(random() * count);
  const buttons = Object.keys(BUTTONS);
  const endAt = now() + minutes * 60_000;
  const undrawn = [];
  for (let drawn = 0; drawn < faults && now() < endAt; drawn++) {
    if (undrawn.length === 0) undrawn.push(...table);
    const [fault] = undrawn.splice(randomBelow(undrawn.length), 1);
    const gear = 1 + randomBelow(GEAR_RPM.length);
    const drive = { via: fault.via ?? "operator", gear, button: buttons[randomBelow(buttons.length)] };
    yield { fault, drive, phaseMs: randomBelow(200) };
  }
}

function printTable(table, results) {
  const width = Math.max(...table.map(({ name }) => name.length));
  const print = (name, cells) =>
    console.log(name.padEnd(width) + cells.map((c) => `${c}`.padStart(10)).join(""));
  print("\nTimes in ms".padEnd(width + 1), ["", "", "braking", "", "rest"]);
  print("", ["count", "deadline", "median", "worst", "median", "worst", "runaways"]);
  for (const fault of table) {
    const own = results.filter((result) => result.fault === fault);
    if (own.length === 0) continue;
    const spread = (field) => {
      const times = own.flatMap((result) => result[field] ?? []);
      return [0.5, 1].map((share) => Math.round(percentile(times, share)));
    };
    const runaways = own.filter(({ runaway }) => runaway).length;
    print(fault.name, [own.length, fault.deadlineMs, ...spread("brakingMs"), ...spread("restMs"), runaways]);
  }
}

export async function main(args) {
  let options: ReturnType<typeof readOptions>;
  try {
    options = readOptions(args);
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    return 2;
  }
  console.log(`Seed ${options.seed}, on ${options.rigs} rigs`);
  const startedAt = now();
  let done = 0;
  const results = await runTrials(drawTrials(options), {
    rigs: options.rigs,
    onResult({ problems, log, ...trial }) {
      if (problems.length > 0)
        console.log([`FAILED: ${describeTrial(trial)}`, ...problems, ...log].join("\n  "));
      done++;
      if (done % 20 === 0) console.log(`${done} faults`);
    },
  });

  printTable(options.table, results);
  const runawaysOf = (outcomes) => outcomes.filter(({ runaway }) => runaway).length;
  const failed = results.filter(({ problems }) => problems.length > 0).length;
  const discarded = results.flatMap((result) => result.discarded);
  const unwanted = countUnwantedStops(results);
  console.log(`
${results.length} faults in ${Math.round((now() - startedAt) / 1000)} s: ${failed} failed, with ${runawaysOf(results)} runaways
Attempts repeated because the machine stalled: ${discarded.length}, with ${runawaysOf(discarded)} runaways
Unwanted stops while driving off: ${unwanted.count}, of at most ${unwanted.allowed}`);
  return failed > 0 || unwanted.count > unwanted.allowed ? 1 : 0;
}
