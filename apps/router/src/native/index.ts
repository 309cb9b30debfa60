import { copyFile, mkdir, rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import { installedPath } from "@bogie/launch/packages";
import { describeExit } from "@bogie/process";
import { attempt, type Main, runCommand, ServiceError } from "@bogie/service";
import { cachedBinding } from "@bogie/transport/native";
import { requireCargo, runCargo } from "../zenoh/cargo.ts";
import { cacheFolder } from "../zenoh/locate.ts";
import { startProgress } from "../zenoh/progress.ts";

const HELP = `Usage: bogie native build

Builds the native transport with cargo, into your cache. BOGIE_TRANSPORT=native then chooses it.`;

const LIBRARY = new Map([
  ["darwin", "libbogie_native.dylib"],
  ["win32", "bogie_native.dll"],
]);

async function build(signal: AbortSignal): Promise<void> {
  const cargo = await requireCargo(signal);
  const target = process.env.CARGO_TARGET_DIR || join(dirname(cacheFolder()), "cargo");
  const manifest = installedPath("packages", "transport", "native", "Cargo.toml");
  const args = ["build", "--release", "--locked", "--manifest-path", manifest, "--target-dir", target];
  console.error("Building the native transport. The first time takes some minutes.");
  const progress = startProgress("Building the native transport");
  const { exit, lastLines } = await runCargo(cargo, args, signal, progress.update).finally(progress.end);
  if (exit.code !== 0)
    throw new ServiceError([`it did not build: cargo ${describeExit(exit)}.`, ...lastLines].join("\n  "));
  // Moved into place, as running processes have the old one mapped.
  const [binding, unfinished] = [cachedBinding(), `${cachedBinding()}.${process.pid}`];
  await mkdir(dirname(binding), { recursive: true });
  await copyFile(join(target, "release", LIBRARY.get(process.platform) ?? "libbogie_native.so"), unfinished);
  await rename(unfinished, binding);
  console.log(`The native transport is ${binding}`);
}

export const main: Main = async (args) => {
  if (args.join() === "build") return runCommand("bogie native build", attempt(build));
  const wantsHelp = args.includes("--help") || args.includes("-h");
  (wantsHelp ? console.log : console.error)(HELP);
  return wantsHelp ? 0 : 2;
};
