import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import type { Context, Node } from "@bogie/core";
import { type Main, ServiceError, UsageError } from "@bogie/service";
import type { Running } from "@bogie/service/node-app";
import { Buffer, type FrameInfo, TransformListener } from "@bogie/tf";
import { printableLine } from "@bogie/util/printable";
import { tool, Words } from "./tool.ts";

const HELP = `Usage: bogie run tf2_tools view_frames [-t SECONDS] [-o NAME]

Listens for 5 s, prints each frame's parent, and writes NAME.gv. Where Graphviz is installed, it makes NAME.pdf too.`;

const STATIC_RATE = 10_000;

const quoted = (...lines: string[]): string =>
  `"${lines.map((line) => printableLine(line).replace(/["\\]/g, "\\$&")).join("\\n")}"`;

function edge({ frame, parent, isStatic, oldest, newest, sampleCount }: FrameInfo, sender: string): string {
  const span = newest.msSince(oldest) / 1000;
  const label = quoted(
    `Broadcaster: ${sender}`,
    `Average rate: ${(isStatic ? STATIC_RATE : sampleCount / Math.max(span, 1 / STATIC_RATE)).toFixed(3)}`,
    `Buffer length: ${span.toFixed(3)}`,
    `Most recent transform: ${newest.seconds.toFixed(6)}`,
    `Oldest transform: ${oldest.seconds.toFixed(6)}`,
  );
  return `  ${quoted(parent)} -> ${quoted(frame)} [label=${label}];\n`;
}

function defaultName(): string {
  const local = new Date(Date.now() - new Date().getTimezoneOffset() * 60_000);
  return `frames_${local.toISOString().slice(0, 19).replace("T", "_").replaceAll(":", ".")}`;
}

function start(ros: Context, node: Node): Running {
  const words = new Words(ros.args, {
    "-t": "time",
    "--wait-time": "time",
    "-o": "name",
    "--output": "name",
  });
  if (words.positional.length > 0) throw new UsageError(`it takes only options.\n${HELP}`);
  const seconds = words.number("time", 5, 0, 3600);
  const listener = new TransformListener(new Buffer(), node);
  return {
    async run(signal) {
      node.logger.info(`Listening to tf data for ${seconds} seconds...`);
      await ros.steadyClock.sleep(seconds * 1000);
      if (signal.aborted) return;
      const frames = listener.buffer.getFrames();
      if (frames.length === 0) throw new ServiceError("no transform was heard.");
      const senderOf = ({ frame }: FrameInfo): string => listener.broadcasterOf(frame) ?? "unknown";
      for (const each of frames)
        console.log(printableLine(`${each.parent} -> ${each.frame}  (${senderOf(each)})`));
      const name = words.text("name") ?? defaultName();
      const graph = `digraph G {\n${frames.map((each) => edge(each, senderOf(each))).join("")}}\n`;
      writeFileSync(`${name}.gv`, graph);
      const pdf = spawnSync("dot", ["-Tpdf"], { input: graph, timeout: 30_000, maxBuffer: 64 * 1024 * 1024 });
      if (pdf.status === 0) writeFileSync(`${name}.pdf`, pdf.stdout);
      console.log(
        `Wrote ${name}.gv${pdf.status === 0 ? ` and ${name}.pdf` : ". For a PDF too, install Graphviz"}.`,
      );
    },
  };
}

export const main: Main = tool("view_frames", HELP, start);
