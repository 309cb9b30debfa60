// Podman with storage and settings of its own, so that the tests neither see nor change the user's containers.
import { mkdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { withLock } from "@bogie/process";
import { cleanUpLater } from "../support/cleanup.ts";
import { startProcess } from "../support/process.ts";

/** Keeps the images and build caches between runs. All checkouts share it. */
export const ENGINE_HOME = join(
  process.env.XDG_CACHE_HOME || join(homedir(), ".cache"),
  "bogie",
  "containers",
);

const STORAGE = `[storage]
driver = "overlay"
graphroot = ${JSON.stringify(join(ENGINE_HOME, "storage"))}
runroot = "/run/bogie-test/storage"
`;

// Podman must work without systemd, and on hosts where the ulimits cannot be raised to its defaults.
const SETTINGS = `[containers]
default_ulimits = ["nofile=4096:4096", "nproc=4096:4096"]
log_driver = "k8s-file"
[engine]
runtime = "runc"
cgroup_manager = "cgroupfs"
events_logger = "file"
tmp_dir = "/run/bogie-test/libpod"
[network]
network_config_dir = ${JSON.stringify(join(ENGINE_HOME, "networks"))}
`;

export const ENGINE_ENV = {
  CONTAINERS_STORAGE_CONF: join(ENGINE_HOME, "storage.conf"),
  CONTAINERS_CONF: join(ENGINE_HOME, "containers.conf"),
  // Where `RUN --mount=type=cache` keeps its files.
  TMPDIR: join(ENGINE_HOME, "tmp"),
  // The tests run the health checks themselves.
  DISABLE_HC_SYSTEMD: "true",
};

export function configureEngine(): void {
  mkdirSync(ENGINE_ENV.TMPDIR, { recursive: true });
  writeFileSync(ENGINE_ENV.CONTAINERS_STORAGE_CONF, STORAGE);
  writeFileSync(ENGINE_ENV.CONTAINERS_CONF, SETTINGS);
}

type Options = Parameters<typeof startProcess>[2];

/** Runs a program until it exits, and returns its standard output. Throws if it fails. */
export async function run(command: string, args: readonly string[], options?: Options): Promise<string> {
  const child = startProcess(command, args, options);
  const code = await child.exitCode();
  if (code === 0) return child.stdout.trim();
  throw new Error(`${command} ${args.join(" ")} exited with ${code}:\n${child.lines.slice(-40).join("\n")}`);
}

export const podman = (...args: string[]): Promise<string> => run("podman", args, { env: ENGINE_ENV });

/** Waits until no other test run is using the engine, then removes anything that an interrupted run left behind. */
export async function claimEngine(): Promise<void> {
  configureEngine();
  const onWait = (pid: number) => console.log(`Waiting for the container tests of process ${pid}…`);
  await new Promise<void>((claimed, failed) => {
    const hold = () =>
      new Promise<void>((release) => {
        cleanUpLater(release);
        claimed();
      });
    withLock(join(ENGINE_HOME, "lock"), { onWait }, hold).catch(failed);
  });
  await podman("rm", "--all", "--force", "--time=0");
  await podman("volume", "rm", "--all", "--force");
}
