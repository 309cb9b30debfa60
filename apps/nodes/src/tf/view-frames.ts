import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { ServiceError } from "@bogie/service";
import { operands, option, text } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { createMain, defineVerb, type Main, type Verb } from "@bogie/service/command/verb";
import { Buffer, type FrameInfo, TransformListener } from "@bogie/tf";
import { printableLine } from "@bogie/util/printable";
import { numberInRange, startToolNode, TOOL_SETTINGS, type ToolHelp, usageError } from "./tool.ts";

const NAME = "view_frames";
const HELP: ToolHelp = {
  usage: ["bogie run tf2_tools view_frames [-t SECONDS] [-o NAME]"],
  description:
    "Listens for 5 s, prints each frame's parent, and writes NAME.gv. Where Graphviz is installed, it makes NAME.pdf too.",
};

/** The rate that ROS's own view_frames shows for a static transform. */
const STATIC_RATE_HZ = 10_000;
const GRAPHVIZ_TIMEOUT_MS = 30_000;
const MAX_PDF_BYTES = 64 * 1024 * 1024;

interface HeardFrame extends FrameInfo {
  /** The node that broadcasts its transform. */
  readonly broadcaster: string;
}

/** These lines as one quoted string of Graphviz's language. */
function dotString(...lines: string[]): string {
  const escaped = lines.map((line) => printableLine(line).replace(/["\\]/g, "\\$&"));
  return `"${escaped.join("\\n")}"`;
}

function dotEdge({ frame, parent, isStatic, oldest, newest, sampleCount, broadcaster }: HeardFrame): string {
  const spanSeconds = newest.msSince(oldest) / 1000;
  // A single sample spans no time, and must not divide by zero.
  const rate = isStatic ? STATIC_RATE_HZ : sampleCount / Math.max(spanSeconds, 1 / STATIC_RATE_HZ);
  const label = dotString(
    `Broadcaster: ${broadcaster}`,
    `Average rate: ${rate.toFixed(3)}`,
    `Buffer length: ${spanSeconds.toFixed(3)}`,
    `Most recent transform: ${newest.seconds.toFixed(6)}`,
    `Oldest transform: ${oldest.seconds.toFixed(6)}`,
  );
  return `  ${dotString(parent)} -> ${dotString(frame)} [label=${label}];\n`;
}

/** Such as `frames_2026-03-14_09.26.53`, in local time. */
function defaultFileName(): string {
  const now = new Date();
  // `toISOString` gives UTC, so the time is first shifted by the zone's offset.
  const shifted = new Date(now.getTime() - now.getTimezoneOffset() * 60_000);
  const dateAndTime = shifted.toISOString().slice(0, "YYYY-MM-DDThh:mm:ss".length);
  return `frames_${dateAndTime.replace("T", "_").replaceAll(":", ".")}`;
}

function writeGraph(frames: readonly HeardFrame[], fileName: string, run: Run): void {
  const graph = `digraph G {\n${frames.map(dotEdge).join("")}}\n`;
  writeFileSync(`${fileName}.gv`, graph);
  const dot = spawnSync("dot", ["-Tpdf"], {
    input: graph,
    timeout: GRAPHVIZ_TIMEOUT_MS,
    maxBuffer: MAX_PDF_BYTES,
  });
  if (dot.status === 0) {
    writeFileSync(`${fileName}.pdf`, dot.stdout);
    run.print(`Wrote ${fileName}.gv and ${fileName}.pdf.`);
  } else {
    run.print(`Wrote ${fileName}.gv. For a PDF too, install Graphviz.`);
  }
}

/** Listens for this long, or throws if the command is stopped first. */
async function listenForFrames(seconds: number, run: Run): Promise<HeardFrame[]> {
  const buffer = new Buffer();
  let listener: TransformListener | undefined;
  await startToolNode(run, {
    name: NAME,
    description: HELP.description,
    start({ node }) {
      listener = new TransformListener(buffer, node);
      node.logger.info(`Listening to tf data for ${seconds} seconds...`);
    },
  });
  await run.sleep(seconds * 1000);
  run.signal.throwIfAborted();
  return buffer
    .getFrames()
    .map((info) => ({ ...info, broadcaster: listener?.broadcasterOf(info.frame) ?? "unknown" }));
}

export const command: Verb = defineVerb({
  ...HELP,
  ...TOOL_SETTINGS,
  inputs: {
    "wait-time": option("SECONDS", numberInRange("time", 0, 3600), "How long to listen", {
      short: "t",
      default: 5,
      allowLeadingDash: true,
    }),
    output: option("NAME", text, "The files' name. Default: frames_DATE_TIME", {
      short: "o",
      allowLeadingDash: true,
    }),
    unexpected: operands("WORD", "Is refused, with the usage", { hidden: true }),
  },
  async run(values, run) {
    if (values.unexpected.length > 0) throw usageError("it takes only options.", HELP);
    const frames = await listenForFrames(values["wait-time"], run);
    if (frames.length === 0) throw new ServiceError("no transform was heard.");
    for (const { parent, frame, broadcaster } of frames)
      run.print(printableLine(`${parent} -> ${frame}  (${broadcaster})`));
    writeGraph(frames, values.output ?? defaultFileName(), run);
  },
});

export const main: Main = createMain(NAME, command);
