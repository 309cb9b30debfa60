// Devices that can be plugged in and out under /dev. Each is a pseudo-terminal connected to the simulator.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { chmod } from "node:fs/promises";
import { join } from "node:path";
import { parse } from "yaml";
import { cleanUpLater, type TestProcess, waitFor } from "../support/index.ts";
import { podman, run } from "./engine.ts";
import type { Machine } from "./machine.ts";

/** Not Debian's `dialout`, so that only the setting in .env can give access. */
export const SERIAL_GROUP = 4242;

/** A folder of the test's own below `parent`, which is /dev or a folder in it. */
export async function deviceFolder(parent: string): Promise<string> {
  // A computer with no input device has no /dev/input.
  if (mkdirSync(parent, { recursive: true })) {
    cleanUpLater(() => {
      if (readdirSync(parent).length === 0) rmdirSync(parent);
    });
  }
  const folder = mkdtempSync(join(parent, "bogie-test-"));
  cleanUpLater(() => rmSync(folder, { recursive: true }));
  await chmod(folder, 0o755);
  return folder;
}

/** Creates a serial device at `path` that leads to a TCP port. Stop the returned process to unplug it. */
export async function plugIn(machine: Machine, path: string, port: number): Promise<TestProcess> {
  const terminal = `PTY,link=${path},rawer,group=${SERIAL_GROUP},mode=660`;
  const cable = machine.spawn("socat", `TCP:127.0.0.1:${port},nodelay`, terminal);
  await waitFor(() => existsSync(path), { what: () => `${path}. ${cable.output}` });
  return cable;
}

/** A script that prints, for each path, the modes in which the container is allowed to open it. */
const OPEN = `console.log(JSON.stringify(process.argv.slice(1).map((path) => ["r", "r+"].filter((mode) => {
  try { fs.openSync(path, mode) } catch ({ code }) { return code === "ENXIO" || code === "ENODEV" }
}).join(" "))))`;

/**
 * The modes in which a service may open a device of each major number. The test's device nodes have a minor number
 * that no driver uses, so a permitted open fails with "no such device". Podman 4.3 ignores device rules that come
 * through Compose's socket, so the container is started directly, from Compose's resolved configuration.
 */
export async function allowedModes(machine: Machine, service: string, folder: string, majors: number[]) {
  const { image, volumes, device_cgroup_rules } = parse(await machine.compose("config")).services[service];
  const paths = majors.map((major) => join(folder, `${service}-${major}`));
  for (const [index, path] of paths.entries())
    await run("mknod", ["--mode=666", path, "c", `${majors[index]}`, "1000000"]);
  const flags = [
    ...volumes.filter((volume) => volume.startsWith("/dev")).map((volume) => `--volume=${volume}`),
    ...device_cgroup_rules.map((rule) => `--device-cgroup-rule=${rule}`),
  ];
  return JSON.parse(
    await podman(
      "run",
      "--rm",
      "--network=none",
      "--cap-drop=all",
      ...flags,
      "--entrypoint=node",
      image,
      "--eval",
      OPEN,
      ...paths,
    ),
  );
}
