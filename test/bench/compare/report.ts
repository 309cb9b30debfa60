import { SIZES } from "./messaging.ts";

const NATIVE = "Bogie, native";
const ZENOH_TS = "Bogie, zenoh-ts";
const RCLPY = "rclpy, Fast DDS";

export function sizeName(bytes) {
  if (bytes < 1000) return `${bytes} B`;
  if (bytes < 1e6) return `${bytes / 1000} kB`;
  return `${bytes / 1e6} MB`;
}
const figure = (value) =>
  Number.isFinite(value) ? Number(value.toPrecision(value < 1 ? 2 : 3)).toLocaleString("en") : "none";
const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
const rateName = (hz) => (hz ? `at ${hz} Hz` : "back to back");

function targets({ messaging, talkers, codecs, rover, growth }) {
  const find = (stack, kind, hz, bytes) =>
    messaging.find((row) => row.stack === stack && row.kind === kind && row.hz === hz && row.bytes === bytes)
      .median;
  const ratios = (ours, theirs, kind, hz, sizes = SIZES) =>
    sizes.map((bytes) => find(ours, kind, hz, bytes) / find(theirs, kind, hz, bytes));
  const row = (what, sign, bound, values, unit = "×") => {
    const show = (value) =>
      (sign === "≥" ? value >= bound : value <= bound)
        ? `${figure(value)}${unit}`
        : `**${figure(value)}${unit}**`;
    return [what, `${sign} ${bound}${unit}`, values.map(show).join(", ")];
  };
  const trips = (name, ours, theirs, bound, rates = [0, 50]) =>
    ["topic", "service"].flatMap((kind) =>
      rates.map((hz) => row(`${name}: ${kind}, ${rateName(hz)}`, "≤", bound, ratios(ours, theirs, kind, hz))),
    );
  const talker = (stack) => talkers.find((each) => each.stack === stack);
  const gains = (work) =>
    codecs.filter((each) => each.work === work).map(({ bogie, foxglove }) => foxglove / bogie);
  const mean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
  const both = (read) => [ZENOH_TS, NATIVE].map((stack) => read(talker(stack)));
  const works = ["encode", "decode", "view"].map(gains);
  const grown = (field) => growth.map((each) => each[field][1] / each[field][0]);
  return table(
    ["Measure", "Target", "Measured"],
    [
      ...trips("Native against rclpy", NATIVE, RCLPY, 0.5),
      ...trips("Native against hiroz", NATIVE, "hiroz", 1.25, [50]),
      row("Native against rclpy: 64 B messages a second", "≥", 5, ratios(NATIVE, RCLPY, "flood", 0, [64])),
      row(
        "Native against bare Zenoh: 1 MB messages a second",
        "≥",
        0.7,
        ratios(NATIVE, "bare Zenoh", "flood", 0, [1e6]),
      ),
      ...trips("zenoh-ts against rclpy", ZENOH_TS, RCLPY, 1),
      ...trips("zenoh-ts against raw zenoh-ts", ZENOH_TS, "raw zenoh-ts", 1.15),
      row("Codecs against Foxglove's, geometric mean: encode, decode, views", "≥", 3, works.map(mean)),
      row(
        "The same, for the type that gains least",
        "≥",
        1,
        works.map((values) => Math.min(...values)),
      ),
      row(
        "Start to first message against rclpy: zenoh-ts, native",
        "≤",
        0.5,
        both(({ startMs }) => startMs.median / talker(RCLPY).startMs.median),
      ),
      row(
        "A talker's memory against rclpy: zenoh-ts, native",
        "≤",
        1,
        both(({ megabytes }) => megabytes.at(-1) / talker(RCLPY).megabytes.at(-1)),
      ),
      row(
        "The rover's four services, share of a core: zenoh-ts, native",
        "≤",
        10,
        rover.map(({ cores }) => 100 * cores),
        "%",
      ),
      row(
        "Jitter of control's period, p99: zenoh-ts, native",
        "≤",
        5,
        rover.map(({ jitterP99Ms }) => jitterP99Ms),
        " ms",
      ),
      row(
        "Delivering to ten times the topics, subscribers, nodes: zenoh-ts, then native",
        "≤",
        12,
        grown("deliverMs"),
      ),
      row("Creating them", "≤", 12, grown("createMs")),
    ],
  );
}

function bySize(rows, kind, hz, cell) {
  const own = rows.filter((row) => row.kind === kind && row.hz === hz);
  const stacks = [...new Set(own.map(({ stack }) => stack))];
  const cells = (stack) =>
    own
      .filter((row) => row.stack === stack)
      .map((row) => cell(row) + (row.lost ? `, **${row.lost} lost**` : ""));
  return table(
    ["Stack", ...SIZES.map(sizeName)],
    stacks.map((stack) => [stack, ...cells(stack)]),
  );
}

export function formatReport(results) {
  const { machine, options, messaging, talkers, codecs } = results;
  const trip = ({ median, p99 }) => `${figure(median / 1000)} (${figure(p99 / 1000)})`;
  const rate = ({ median, cores }) => `${figure(median)} (${cores.toFixed(1)})`;
  const nanoseconds = (name, work, who) =>
    figure(codecs.find((each) => each.name === name && each.work === work)[who]);
  return [
    `Measured on ${machine}, in ${options.rounds} rounds of ${options.seconds} s for each case.`,
    "### Targets",
    `**Bold figures miss their target.** A row with four figures is for message sizes of ${SIZES.map(sizeName).join(", ")}. rclpy runs on Fast DDS.`,
    targets(results),
    "### Round trips on a topic, back to back",
    "Each cell gives the median in milliseconds, with the 99th percentile in brackets.",
    bySize(messaging, "topic", 0, trip),
    "### Round trips on a topic, at 50 Hz",
    bySize(messaging, "topic", 50, trip),
    "### Messages a second",
    "The figure in brackets is the number of cores that both ends and the router used together.",
    bySize(messaging, "flood", 0, rate),
    "### A talker at 1,000 Hz",
    table(
      [
        "Stack",
        "Start to first message, ms",
        `Resident after ${talkers[0].talkSeconds / 10} s, MB`,
        `After ${talkers[0].talkSeconds} s`,
      ],
      talkers.map(({ stack, startMs, megabytes }) => [
        stack,
        ...[startMs.median, megabytes[0], megabytes.at(-1)].map(figure),
      ]),
    ),
    "### Codecs",
    table(
      ["Nanoseconds", "Encode", "Foxglove's", "Decode", "With views", "Foxglove's"],
      [...new Set(codecs.map(({ name }) => name))].map((name) => [
        name,
        ...[
          ["encode", "bogie"],
          ["encode", "foxglove"],
          ["decode", "bogie"],
          ["view", "bogie"],
          ["decode", "foxglove"],
        ].map((which) => nanoseconds(name, ...which)),
      ]),
    ),
  ].join("\n\n");
}
