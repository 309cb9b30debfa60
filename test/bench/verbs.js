// Prints how long `bogie --help` and `bogie topic list` take, and how accurately `bogie topic hz` measures 20,000 Hz.
// Usage: node test/bench/verbs.js [RUNS]
import { once } from "node:events";
import { createInterface } from "node:readline";
import { Int32 } from "../../dist/msgs/std_msgs.js";
import { usage, withRouter } from "./processes.js";

const RUNS = Number(process.argv[2] ?? 11);
const NODES = 10;
const HERTZ = 20_000;
const WARM_UP_REPORTS = 2;

// Reading extra certificates takes longer than starting Node, which would make the ratio look better than it is.
delete process.env.NODE_EXTRA_CA_CERTS;

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

async function time(start) {
  const before = performance.now();
  const [code] = await once(start(), "exit");
  if (code !== 0) throw new Error(`${start} exited with ${code}`);
  return performance.now() - before;
}

await withRouter(async ({ node, bogie, join }) => {
  const ros = await join();
  for (let index = 0; index < NODES; index++)
    ros.createNode(`node${index}`).createPublisher(Int32, "~/count");
  await ros.flush();

  const rounds = [];
  for (let run = 0; run < RUNS; run++) {
    // Interleave the three, so that a busy moment affects them equally.
    rounds.push([
      await time(() => node("-e", "")),
      await time(() => bogie("--help")),
      await time(() => bogie("topic", "list")),
    ]);
  }
  const [bare, help, list] = [0, 1, 2].map((column) => median(rounds.map((round) => round[column])));
  console.log(
    `node: ${bare.toFixed(0)} ms; --help: ${help.toFixed(0)} ms, ${(help / bare).toFixed(2)} times that`,
  );
  console.log(
    `topic list, with ${NODES} nodes and ${ros.graph.getEndpoints().length} endpoints: ${list.toFixed(0)} ms`,
  );

  bogie("topic", "pub", "/fast", Int32.name, "-r", `${HERTZ}`, "-p", "0");
  const rates = [];
  const hz = bogie("topic", "hz", "/fast", "--json");
  const cpuSeconds = [];
  for await (const line of createInterface(hz.stdout)) {
    cpuSeconds.push(usage(hz).cpuSeconds);
    rates.push(JSON.parse(line).rate);
    if (rates.length === WARM_UP_REPORTS + RUNS) break;
  }
  const share = ((cpuSeconds.at(-1) - cpuSeconds[WARM_UP_REPORTS - 1]) / RUNS) * 100;
  const errors = rates.slice(WARM_UP_REPORTS).map((rate) => Math.abs(rate / HERTZ - 1) * 100);
  console.log(
    `topic hz at ${HERTZ} Hz is off by ${median(errors).toFixed(2)}% (median), ${Math.max(...errors).toFixed(2)}% at worst, and takes ${share.toFixed(0)}% of a core`,
  );
});
