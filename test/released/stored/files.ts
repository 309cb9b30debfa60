// Where a release's stored files are kept.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { temporaryFolder } from "../../support/index.ts";
import type { Release } from "../releases.ts";

export const storedPath = (release: Release, name: string): string => join(release.folder, "stored", name);

export const readStored = (release: Release, name: string): string =>
  readFileSync(storedPath(release, name), "utf8");

/** Keeps a file or folder that the release wrote, in place of any kept before. */
export function keep(release: Release, source: string, name: string): void {
  rmSync(storedPath(release, name), { recursive: true, force: true });
  cpSync(source, storedPath(release, name), { recursive: true });
}

/** Copies a kept file or folder, so that no test can change the original. Gives the copy's path. */
export function copyOf(release: Release, name: string, target = join(temporaryFolder(), basename(name))) {
  cpSync(storedPath(release, name), target, { recursive: true });
  return target;
}

/** A file in the state folder of domain 0. Each test has its own XDG_STATE_HOME. */
export const statePath = (name: string, home = process.env.XDG_STATE_HOME): string =>
  join(home, "bogie", "domain-0", name);
