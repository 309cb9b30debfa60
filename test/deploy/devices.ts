// Devices that come and go under /dev: pseudo-terminals, with the simulator at their far end.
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
  if (mkdirSync(parent, { recursive: true }))
    cleanUpLater(() => readdirSync(parent).length === 0 && rmdirSync(parent));
  const folder = mkdtempSync(join(parent, "bogie-test-"));
  cleanUpLater(() => rmSync(folder, { recursive: true }));
  await chmod(folder, 0o755);
  return folder;
}

/** Stopping the process unplugs it. */
export async function plugIn(machine: Machine, path: string, port: number): Promise<TestProcess> {
  const terminal = `PTY,link=${path},rawer,group=${SERIAL_GROUP},mode=660`;
  const cable = machine.spawn("socat", `TCP:127.0.0.1:${port},nodelay`, terminal);
  await waitFor(() => existsSync(path), { what: () => `${path}. ${cable.output}` });
  return cable;
}

const OPEN = `console.log(JSON.stringify(process.argv.slice(1).map((path) => ["r", "r+"].filter((mode) => {
  try { fs.openSync(path, mode) } catch ({ code }) { return code === "ENXIO" || code === "ENODEV" }
}).join(" "))))`;

/**
 * The modes in which a service may open a device of each major number. No driver gives out the nodes' minor number,
 * so an allowed attempt ends in "no such device". Podman 4.3 drops the rules that come through Compose's socket,
 * and so the container is made directly, from what Compose makes of the files.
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
