// Builds Zenoh's router with cargo, into the user's cache.
import { mkdir, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { describeExit, withLock } from "@bogie/process";
import { ServiceError } from "@bogie/service/errors";
import { requireCargo, runCargo } from "./cargo.ts";
import {
  cachedRouter,
  findRouter,
  isExecutable,
  type Profile,
  programFile,
  ROUTER_CRATE,
  ROUTER_VERSION,
  routerCacheFolder,
} from "./locate.ts";
import { startProgress } from "./progress.ts";

const PROFILE_ARGUMENTS = {
  release: [],
  debug: ["--debug", "--config", "profile.dev.debug=false", "--config", "profile.dev.debug-assertions=false"],
};

/** The router that is at hand, or else a new unoptimised one, which is the quicker to build. */
export async function findOrBuildRouter(signal: AbortSignal): Promise<string> {
  return findRouter() ?? buildRouter("debug", signal);
}

/** Builds the router into the user's cache unless it is there, and gives its path. */
export async function buildRouter(profile: Profile, signal: AbortSignal): Promise<string> {
  const binary = cachedRouter(profile);
  if (isExecutable(binary)) return binary;
  const cargo = await requireCargo(signal);
  const onWait = (pid: number): void => console.error(`Waiting for the router build of process ${pid}…`);
  try {
    await withLock(join(routerCacheFolder(), "lock"), { onWait, signal }, async () => {
      if (!isExecutable(binary)) await install(cargo, profile, signal);
    });
  } catch (error) {
    const isFileError = error instanceof Error && "syscall" in error;
    if (!isFileError) throw error;
    throw new ServiceError(
      `cannot build in ${routerCacheFolder()} (${error.message}). Set XDG_CACHE_HOME to a folder that you can write to.`,
    );
  }
  return binary;
}

async function install(cargo: string, profile: Profile, signal: AbortSignal): Promise<void> {
  // The binary is moved into place last, so that an interrupted build is never taken for a router.
  const staging = join(routerCacheFolder(), "staging");
  await rm(staging, { recursive: true, force: true });
  // Kept until a build succeeds, so that the next try carries on where this one stopped.
  const ownTarget = join(routerCacheFolder(), `target-${profile}`);
  const target = process.env.CARGO_TARGET_DIR || process.env.CARGO_BUILD_TARGET_DIR || ownTarget;

  const kind = profile === "release" ? "optimised" : "unoptimised";
  console.error(
    `Building the Zenoh router ${ROUTER_VERSION}, ${kind}. This happens once, and takes some minutes.`,
  );
  const progress = startProgress("Building the router");
  const crate = [ROUTER_CRATE, "--version", ROUTER_VERSION, "--locked"];
  const args = [
    "install",
    ...crate,
    "--root",
    staging,
    "--target-dir",
    target,
    ...PROFILE_ARGUMENTS[profile],
  ];
  const { exit, lastLines } = await runCargo(cargo, args, signal, progress.update).finally(progress.end);

  const built = join(staging, "bin", programFile(ROUTER_CRATE));
  if (exit.code !== 0 || !isExecutable(built)) {
    const remedy = lastLines.some((line) => /linker .* not found|failed to find tool/.test(line))
      ? "Rust needs a C compiler to link with (on Debian, `apt install gcc`). Install one and try again."
      : `Mend that and try again: the build carries on where it stopped. To start afresh, delete ${target}.`;
    const reason = [`the router did not build: cargo ${describeExit(exit)}.`, ...lastLines].join("\n  ");
    throw new ServiceError(`${reason}\n${remedy}`);
  }
  await mkdir(dirname(cachedRouter(profile)), { recursive: true });
  await rename(built, cachedRouter(profile));
  for (const folder of [staging, ownTarget]) await rm(folder, { recursive: true, force: true });
}
