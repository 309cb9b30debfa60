// Finds and runs cargo, Rust's build tool.
import { homedir } from "node:os";
import { join } from "node:path";
import { type Exit, plainOutput, startChild } from "@bogie/process";
import { ServiceError } from "@bogie/service/errors";
import { findOnPath, isExecutable, programFile, ROUTER_CRATE } from "./locate.ts";

/** The router's locked dependencies ask for Rust 1.89. */
const MIN_RUST_MINOR_VERSION = 89;
const KEPT_LINES = 20;
const STOP_GRACE_MS = 1500;
const PROGRESS_BAR = /Building \[.*\] (\d+)\/(\d+)/;
const ROUTINE_LINE = /^\s*((Building|Compiling|Download(ing|ed))\b|$)/;

export interface CargoRun {
  readonly exit: Exit;
  /** The end of its output, without the routine lines. */
  readonly lastLines: readonly string[];
}

export async function runCargo(
  cargo: string,
  args: readonly string[],
  signal: AbortSignal,
  onProgress?: (done: number, total: number) => void,
): Promise<CargoRun> {
  signal.throwIfAborted();
  const lastLines: string[] = [];
  const child = startChild({
    command: cargo,
    args,
    graceMs: STOP_GRACE_MS,
    env: { CARGO_TERM_PROGRESS_WHEN: "always", CARGO_TERM_PROGRESS_WIDTH: "80", CARGO_TERM_COLOR: "never" },
    onLine(raw) {
      // Cargo redraws its progress bar with carriage returns, ahead of the next real line.
      const pieces = raw.split("\r");
      const bar = pieces.map((piece) => PROGRESS_BAR.exec(piece)).findLast(Boolean);
      if (bar) onProgress?.(Number(bar[1]), Number(bar[2]));
      const line = plainOutput(pieces.at(-1) ?? "");
      if (ROUTINE_LINE.test(line)) return;
      lastLines.push(line);
      if (lastLines.length > KEPT_LINES) lastLines.shift();
    },
  });
  signal.addEventListener("abort", child.stop);
  const exit = await child.exited;
  signal.removeEventListener("abort", child.stop);
  signal.throwIfAborted();
  return { exit, lastLines };
}

/** A cargo that can build the router, or an error that says how to get one. */
export async function requireCargo(signal: AbortSignal): Promise<string> {
  // Right after rustup's installer, the open shell does not have this on its PATH yet.
  const fromRustup = join(process.env.CARGO_HOME || join(homedir(), ".cargo"), "bin", programFile("cargo"));
  const cargo = findOnPath("cargo") ?? (isExecutable(fromRustup) ? fromRustup : undefined);
  if (!cargo) {
    throw new ServiceError(
      `there is no router yet, and no cargo to build one. Install Rust from https://rustup.rs and try again, or set BOGIE_ROUTER_BIN to a ready ${ROUTER_CRATE}.`,
    );
  }
  const { lastLines } = await runCargo(cargo, ["--version"], signal);
  const version = /^cargo ((\d+)\.(\d+)\S*)/m.exec(lastLines.join("\n"));
  if (!version) {
    throw new ServiceError(
      [`${cargo} does not work. Try \`rustup default stable\`. It said:`, ...lastLines].join("\n  "),
    );
  }
  const [, fullVersion, major, minor] = version;
  if (Number(major) === 1 && Number(minor) < MIN_RUST_MINOR_VERSION) {
    throw new ServiceError(
      `cargo ${fullVersion} is too old for the router, which needs 1.${MIN_RUST_MINOR_VERSION}. Run \`rustup update stable\`, or install Rust from https://rustup.rs, and try again.`,
    );
  }
  return cargo;
}
