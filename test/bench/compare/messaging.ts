import { setTimeout as sleep } from "node:timers/promises";
import { startRouter } from "../../support/router.ts";
import { usage } from "../processes.js";
import { startPeer } from "./stacks.ts";

export const SIZES = [64, 4000, 64_000, 1_000_000];
const STARTS = 7;

export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];
}

const spreadOf = (values) => ({
  median: quantile(values, 0.5),
  least: Math.min(...values),
  most: Math.max(...values),
});

async function ask({ drive }, line) {
  drive.send(line);
  return (await drive.next()).map(Number);
}

/** Starts each stack's `echo` and `drive` programs. Each pair has its own router, and idles while another is measured. */
export async function startPairs(stacks) {
  const pairs = [];
  for (const [stack, program] of Object.entries(stacks)) {
    const router = await startRouter();
    const [echo, drive] = ["echo", "drive"].map((role) => startPeer(program(role, router)));
    await Promise.all([echo.next(), drive.next()]);
    const pair = { stack, router, echo, drive, talker: program("talk", router) };
    // Wait until discovery is done and nothing is lost, then warm up the JIT compilers.
    for (const kind of ["topic", "service"])
      for (let tries = 0; (await ask(pair, `${kind} 64 20 0.2`))[0] > 0; tries++)
        if (tries > 20) throw new Error(`${stack} gets no answer on a ${kind}`);
    for (const kind of ["topic", "service", "flood"]) await ask(pair, `${kind} 64 0 2`);
    pairs.push(pair);
  }
  return pairs;
}

/** Round trips are in microseconds, and floods in messages a second. */
export async function measureMessaging(pairs, { rounds, seconds, only }) {
  const kinds = [
    ["topic", 0],
    ["topic", 50],
    ["service", 0],
    ["service", 50],
    ["flood", 0],
  ];
  const cases = kinds
    .flatMap(([kind, hz]) => SIZES.map((bytes) => ({ kind, hz, bytes })))
    .filter(({ kind, bytes, hz }) => new RegExp(only).test(`${kind} ${bytes} ${hz}`));
  const rows = cases.flatMap((each) =>
    pairs.map((pair) => ({ ...each, pair, runs: [], lost: 0, cpu: 0, time: 0 })),
  );
  for (let round = 1; round <= rounds; round++) {
    console.error(`Round ${round} of ${rounds}…`);
    for (const row of round % 2 ? rows : rows.toReversed()) {
      const { pair, kind, bytes, hz } = row;
      const cpu = () =>
        [pair.echo, pair.drive, pair.router].reduce((sum, each) => sum + usage(each).cpuSeconds, 0);
      const cpuBefore = cpu();
      const start = performance.now();
      const [lost, ...values] = await ask(pair, `${kind} ${bytes} ${hz} ${seconds}`);
      row.cpu += cpu() - cpuBefore;
      row.time += (performance.now() - start) / 1000;
      row.lost += lost;
      row.megabytes = Math.max(row.megabytes ?? 0, usage(pair.echo).resident, usage(pair.drive).resident);
      if (values.length > 0) row.runs.push(values);
    }
  }
  return rows.map(({ pair: { stack }, runs, cpu, time, ...rest }) => ({
    stack,
    ...rest,
    ...spreadOf(runs.map((values) => quantile(values, 0.5))),
    ...(rest.kind !== "flood" && { p99: quantile(runs.flat(), 0.99), samples: runs.flat().length }),
    cores: cpu / time,
  }));
}

/** Measures the time from a talker's start until another process receives from it, and its memory at 1,000 Hz. */
export async function measureTalkers(pairs, { talkSeconds }) {
  const rows = pairs.filter(({ talker }) => talker).map((pair) => ({ pair, starts: [], megabytes: [] }));
  for (let count = 0; count < STARTS; count++) {
    for (const { pair, starts } of rows) {
      const start = performance.now();
      const talker = startPeer(pair.talker);
      await pair.echo.next();
      starts.push(performance.now() - start);
      await talker.stop();
      await sleep(200);
    }
  }
  console.error(`Talking for ${talkSeconds} s…`);
  const talkers = rows.map(({ pair }) => startPeer(pair.talker));
  for (let tenth = 0; tenth < 10; tenth++) {
    await sleep(talkSeconds * 100);
    for (const [index, talker] of talkers.entries()) rows[index].megabytes.push(usage(talker).resident);
  }
  await Promise.all(talkers.map((talker) => talker.stop()));
  return rows.map(({ pair: { stack }, starts, megabytes }) => ({
    stack,
    startMs: spreadOf(starts),
    talkSeconds,
    megabytes,
  }));
}
