// Where Zenoh's router and its configuration file are on this machine.
import { accessSync, constants, existsSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { ServiceError } from "@bogie/service/errors";

export const ROUTER_CRATE = "zenoh-bridge-remote-api";
export const ROUTER_VERSION = "1.10.2";

export type Profile = "release" | "debug";

export const programFile = (name: string): string => (process.platform === "win32" ? `${name}.exe` : name);

/** Where this user's builds of the router are kept. */
export function routerCacheFolder(): string {
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  return resolve(cache, "bogie", `router-${ROUTER_VERSION}`);
}

export function cachedRouter(profile: Profile): string {
  return join(routerCacheFolder(), profile, programFile(ROUTER_CRATE));
}

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findOnPath(name: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, programFile(name))).find(isExecutable);
}

/** The router to run: BOGIE_ROUTER_BIN, else the one on the PATH, else the best one in the cache. */
export function findRouter(): string | undefined {
  const chosen = process.env.BOGIE_ROUTER_BIN;
  if (!chosen) {
    return findOnPath(ROUTER_CRATE) ?? [cachedRouter("release"), cachedRouter("debug")].find(isExecutable);
  }
  const found = isExecutable(chosen) ? resolve(chosen) : findOnPath(chosen);
  if (found) return found;
  throw new ServiceError(
    `BOGIE_ROUTER_BIN is ${JSON.stringify(chosen)}, which is not an executable file. Point it at ${ROUTER_CRATE}, or unset it to have one built.`,
  );
}

/** `deploy/router.json5`, which lies above this module both in the checkout and in the installed package. */
export function configFile(): string {
  for (let folder = dirname(fileURLToPath(import.meta.url)); ; folder = dirname(folder)) {
    const file = join(folder, "deploy", "router.json5");
    if (existsSync(file)) return file;
    if (folder === dirname(folder))
      throw new ServiceError("deploy/router.json5 is missing. Install Bogie again.");
  }
}
