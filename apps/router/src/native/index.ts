// `bogie native`: builds the native transport's Node.js addon, which the transport calls its binding.
import { copyFile, mkdir, rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import { describeExit } from "@bogie/process";
import { installedPath } from "@bogie/process/installation";
import type { Run } from "@bogie/service/command/run";
import { createMain, defineVerb, type Main, type VerbGroup } from "@bogie/service/command/verb";
import { ServiceError } from "@bogie/service/errors";
import { cachedBindingPath } from "@bogie/transport/native";
import { requireCargo, runCargo } from "../zenoh/binary/cargo.ts";
import { routerCacheFolder } from "../zenoh/binary/locate.ts";
import { startProgress } from "../zenoh/binary/progress.ts";

/** The file name that cargo gives the addon on macOS and Windows. */
const LIBRARY_NAMES = new Map([
  ["darwin", "libbogie_native.dylib"],
  ["win32", "bogie_native.dll"],
]);

async function buildTransport(run: Run): Promise<void> {
  const { signal } = run;
  const cargo = await requireCargo(signal);
  const targetFolder = process.env.CARGO_TARGET_DIR || join(dirname(routerCacheFolder()), "cargo");
  const manifest = installedPath("packages", "transport", "native", "Cargo.toml");
  const args = ["build", "--release", "--locked", "--manifest-path", manifest, "--target-dir", targetFolder];
  // `warn` writes to standard error, which leaves standard output for the result.
  run.warn("Building the native transport. The first time takes some minutes.");
  const progress = startProgress("Building the native transport");
  const { exit, lastLines } = await runCargo(cargo, args, signal, progress.update).finally(progress.end);
  if (exit.code !== 0)
    throw new ServiceError([`it did not build: cargo ${describeExit(exit)}.`, ...lastLines].join("\n  "));
  const built = join(targetFolder, "release", LIBRARY_NAMES.get(process.platform) ?? "libbogie_native.so");
  // The file is replaced by a rename and never overwritten, as running processes have the old one mapped.
  const bindingPath = cachedBindingPath();
  const unfinished = `${bindingPath}.${process.pid}`;
  await mkdir(dirname(bindingPath), { recursive: true });
  await copyFile(built, unfinished);
  await rename(unfinished, bindingPath);
  run.print(`The native transport is ${bindingPath}`);
}

const build = defineVerb({
  description:
    "Builds the native transport with cargo, into your cache. BOGIE_TRANSPORT=native then chooses it.",
  inputs: {},
  allowRosArguments: false,
  // A request to stop, such as Ctrl-C, ends the wait for the build.
  run: (_, run) => run.unlessStopped(buildTransport(run)),
});

export const command: VerbGroup = {
  verbs: { build: { summary: "Build the native transport with cargo", load: async () => build } },
  requiresVerb: true,
};

export const main: Main = createMain("bogie native", command);
