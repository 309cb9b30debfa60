// `bogie native`: builds the native transport's Node addon.
import { copyFile, mkdir, rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import { describeExit } from "@bogie/process";
import { installedPath } from "@bogie/process/installation";
import type { Run } from "@bogie/service/command/run";
import { createMain, defineVerb, type Main, type VerbGroup } from "@bogie/service/command/verb";
import { ServiceError } from "@bogie/service/errors";
import { cachedBinding } from "@bogie/transport/native";
import { requireCargo, runCargo } from "../zenoh/binary/cargo.ts";
import { cacheFolder } from "../zenoh/binary/locate.ts";
import { startProgress } from "../zenoh/binary/progress.ts";

/** The name of the library that cargo makes, where it is not Linux's. */
const LIBRARY_NAMES = new Map([
  ["darwin", "libbogie_native.dylib"],
  ["win32", "bogie_native.dll"],
]);

async function buildTransport(run: Run): Promise<void> {
  const { signal } = run;
  const cargo = await requireCargo(signal);
  const target = process.env.CARGO_TARGET_DIR || join(dirname(cacheFolder()), "cargo");
  const manifest = installedPath("packages", "transport", "native", "Cargo.toml");
  const args = ["build", "--release", "--locked", "--manifest-path", manifest, "--target-dir", target];
  run.warn("Building the native transport. The first time takes some minutes.");
  const progress = startProgress("Building the native transport");
  const { exit, lastLines } = await runCargo(cargo, args, signal, progress.update).finally(progress.end);
  if (exit.code !== 0)
    throw new ServiceError([`it did not build: cargo ${describeExit(exit)}.`, ...lastLines].join("\n  "));
  const built = join(target, "release", LIBRARY_NAMES.get(process.platform) ?? "libbogie_native.so");
  // The file is replaced by a rename and never overwritten, as running processes have the old one mapped.
  const binding = cachedBinding();
  const unfinished = `${binding}.${process.pid}`;
  await mkdir(dirname(binding), { recursive: true });
  await copyFile(built, unfinished);
  await rename(unfinished, binding);
  run.print(`The native transport is ${binding}`);
}

const build = defineVerb({
  description:
    "Builds the native transport with cargo, into your cache. BOGIE_TRANSPORT=native then chooses it.",
  inputs: {},
  allowRosArguments: false,
  run: (_, run) => run.unlessStopped(buildTransport(run)),
});

export const command: VerbGroup = {
  verbs: { build: { summary: "Build the native transport with cargo", load: async () => build } },
  requiresVerb: true,
};

export const main: Main = createMain("bogie native", command);
