import { choice, operands, option, pattern, positive, toggle } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { Screen } from "@bogie/service/command/screen";
import { createMain, defineVerb, type Main, type Verb } from "@bogie/service/command/verb";
import { printableLine } from "@bogie/util/printable";
import { formatBytes } from "../support/format-bytes.ts";
import { GRAPH_FLAGS, joinGraph } from "../support/graph/join.ts";
import { completeNames, JSON_FLAG, suggestName, TOPICS } from "../support/graph/lookup.ts";
import { absolute, isHidden, topicEndpoints } from "../support/graph/names.ts";
import { Meter, type Row } from "./meter.ts";

const SORT_KEYS = { bandwidth: "bytesPerSecond", rate: "rate", drops: "drops" } as const;
const SHORTEST_INTERVAL_MS = 10;
/** For a terminal that does not report its size. */
const DEFAULT_HEIGHT = 24;
const DEFAULT_WIDTH = 80;
/** The heading, and the blank line below it. */
const HEADING_LINES = 2;
/** The names of the columns, and one topic. */
const MIN_TABLE_LINES = 2;

function table(rows: readonly Row[]): string[] {
  const cells = [
    ["TOPIC", "HZ", "BANDWIDTH", "DROPS", "PUB", "SUB", "TYPE"],
    ...rows.map((row) => [
      printableLine(row.name),
      row.rate.toFixed(1),
      `${formatBytes(row.bytesPerSecond)}/s`,
      `${row.drops}`,
      `${row.publisherCount}`,
      `${row.subscriptionCount}`,
      printableLine(row.types.join(", ")),
    ]),
  ];
  const widthOf = (column: number): number =>
    cells.reduce((most, line) => Math.max(most, line[column]?.length ?? 0), 0);
  const widths = cells[0]?.map((_, column) => widthOf(column)) ?? [];
  // The name is aligned left and the numbers right. The type comes last, and needs no padding.
  const pad = (cell: string, column: number): string => {
    if (column === widths.length - 1) return cell;
    const width = widths[column] ?? 0;
    return column === 0 ? cell.padEnd(width) : cell.padStart(width);
  };
  return cells.map((line) => line.map(pad).join("  "));
}

function showScreen(run: Run, screen: Screen, rows: readonly Row[], problem: string | undefined): void {
  const height = run.host.stdout.rows || DEFAULT_HEIGHT;
  const width = run.host.stdout.columns || DEFAULT_WIDTH;
  const total = formatBytes(rows.reduce((sum, row) => sum + row.bytesPerSecond, 0));
  const shown = table(rows).slice(0, Math.max(MIN_TABLE_LINES, height - HEADING_LINES));
  const more = shown.length <= rows.length ? `, of which ${shown.length - 1} fit` : "";
  const heading = problem
    ? `NO ROUTER: ${printableLine(problem)}`
    : `${rows.length} topics${more}, ${total}/s. Ctrl-C quits.`;
  screen.show([heading, "", ...shown].map((line) => line.slice(0, width - 1)));
}

export const command: Verb = defineVerb({
  description:
    "Shows each topic's and channel's rate, bandwidth and drops. In a terminal it is a live screen.\n" +
    "It receives whatever it measures, so on a slow link name the topics, or leave out the cameras.",
  inputs: {
    topics: operands("TOPIC", "Default: every one that has a publisher", { complete: completeNames(TOPICS) }),
    regex: option("REGEX", pattern, "Only names that match", { short: "e" }),
    "exclude-regex": option("REGEX", pattern, "No names that match", { short: "x" }),
    "include-hidden": toggle("Also names with a part that starts with _", {
      aliases: ["include-hidden-topics"],
    }),
    sort: choice(["bandwidth", "rate", "drops", "name"], "The order, by default the first"),
    interval: option("SECONDS", positive, "The time between two tables. Default: 1", { short: "d" }),
    once: toggle("Print one table and end"),
    ...JSON_FLAG,
    ...GRAPH_FLAGS,
  },
  async run({ sort = "bandwidth", interval = 1, ...flags }, run) {
    const { ros, node } = await joinGraph(run, flags);
    const named = flags.topics.map(absolute);
    for (const name of named.filter((each) => topicEndpoints(node.graph, each).length === 0))
      run.warn(`No node uses ${name} yet.${suggestName(TOPICS, node.graph, name)}`);
    const isChosen = (name: string): boolean => {
      if (flags.regex && !flags.regex.test(name)) return false;
      if (flags["exclude-regex"]?.test(name)) return false;
      if (named.length > 0) return named.includes(name);
      return flags["include-hidden"] || !isHidden(name);
    };
    const compareRows = (a: Row, b: Row): number => {
      const difference = sort === "name" ? 0 : b[SORT_KEYS[sort]] - a[SORT_KEYS[sort]];
      if (difference) return difference;
      return a.name < b.name ? -1 : 1;
    };
    const meter = new Meter(node, isChosen);
    const first = meter.read().sort(compareRows);
    const screen = run.onTerminal && !flags.json && !flags.once ? new Screen(run.host.stdout) : undefined;
    // Closed here and not by `run.defer`, so that an error is printed on the normal screen.
    try {
      if (screen) showScreen(run, screen, first, undefined);
      do {
        await Promise.all([run.sleep(Math.max(interval * 1000, SHORTEST_INTERVAL_MS)), run.drained()]);
        if (flags.once) run.signal.throwIfAborted();
        if (run.signal.aborted) return;
        const rows = meter.read().sort(compareRows);
        const { connection } = ros;
        if (screen) showScreen(run, screen, rows, connection.connected ? undefined : connection.reason);
        else if (flags.json) run.printJson(rows);
        else run.print(`${table(rows).join("\n")}${flags.once ? "" : "\n"}`);
      } while (!flags.once);
    } finally {
      screen?.close();
    }
  },
});

export const main: Main = createMain("bogie top", command);
