// Compares Bogie with other stacks. A full run rewrites docs/measurements/performance.json, its chart and its tables.
// Usage: npm run bench [-- --rounds N --seconds S --talk-seconds S --parts A,B --only REGEX --report]
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { REPOSITORY } from "../../support/process.ts";
import { drawChart } from "./chart.ts";
import { measureMessaging, measureTalkers, startPairs } from "./messaging.ts";
import { formatReport } from "./report.ts";
import { prepareStacks } from "./stacks.ts";
import { measureGrowth, measureRover } from "./systems.ts";

const PARTS = ["messaging", "talkers", "codecs", "rover", "growth"];
const TRANSPORTS = ["zenoh-ts", "native"];
const page = (extension) => join(REPOSITORY, `docs/measurements/performance.${extension}`);
const text = (value) => ({ type: "string", default: value });

async function measure(parts, options) {
  const stacks = await prepareStacks();
  const results = {
    machine: `${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}`,
    options,
  };
  const each = async (work) =>
    [await work(TRANSPORTS[0], options), await work(TRANSPORTS[1], options)].flat();
  if (parts.includes("codecs"))
    results.codecs = JSON.parse(
      execFileSync(process.execPath, [join(REPOSITORY, "test/bench/compare/codecs.js")]),
    );
  if (parts.includes("rover")) results.rover = await each(measureRover);
  if (parts.includes("growth")) results.growth = await each(measureGrowth);
  const pairs = parts.some((part) => /messaging|talkers/.test(part)) ? await startPairs(stacks) : [];
  if (parts.includes("messaging")) results.messaging = await measureMessaging(pairs, options);
  if (parts.includes("talkers")) results.talkers = await measureTalkers(pairs, options);
  return results;
}

const rounded = (_, value) =>
  typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(4)) : value;

function publish(results) {
  writeFileSync(page("json"), JSON.stringify(results, rounded));
  writeFileSync(page("svg"), drawChart(results.messaging));
  const marked = /(?<=<!-- npm run bench -->\n).*(?=<!-- end -->)/s;
  writeFileSync(
    page("md"),
    readFileSync(page("md"), "utf8").replace(marked, `\n${formatReport(results)}\n\n`),
  );
  execFileSync(join(REPOSITORY, "node_modules/.bin/biome"), ["format", "--write", page("json"), page("md")]);
}

export async function main(args) {
  const flags = {
    rounds: text("3"),
    seconds: text("0.7"),
    "talk-seconds": text("600"),
    parts: text(""),
    only: text(""),
    report: { type: "boolean" },
  };
  const { values } = parseArgs({ args, options: flags });
  const options = {
    rounds: +values.rounds,
    seconds: +values.seconds,
    talkSeconds: +values["talk-seconds"],
    roverSeconds: 20,
    only: values.only,
  };
  const parts = values.parts ? values.parts.split(",") : PARTS;
  if (!parts.every((part) => PARTS.includes(part))) throw new Error(`the parts are ${PARTS.join(", ")}`);
  const results = values.report
    ? JSON.parse(readFileSync(page("json"), "utf8"))
    : await measure(parts, options);
  if (values.parts || values.only) console.log(JSON.stringify(results, rounded));
  else {
    publish(results);
    console.log(formatReport(results));
  }
  return 0;
}
