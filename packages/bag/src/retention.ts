// Keeps the black box's folder within its quota. Bags are ordered by a number in their name and not by date, because
// a robot's clock may start from 1970 at every boot.
import { lstat, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { stampOf } from "./times.ts";

const BAG_NAME = /^black_box_(\d{6,})_\d{4}_\d\d_\d\d-\d\d_\d\d_\d\d$/;

async function sizeOf(folder: string): Promise<number> {
  let bytes = 0;
  for (const name of await readdir(folder)) bytes += (await lstat(join(folder, name))).size;
  return bytes;
}

/**
 * Deletes the oldest bags until at most `bytes` are left, and returns the path for the next bag. A bag that a user
 * has renamed is neither counted nor deleted.
 */
export async function makeRoom(folder: string, bytes: number): Promise<string> {
  const newestFirst = (await readdir(folder, { withFileTypes: true }))
    .filter((entry) => entry.isDirectory() && BAG_NAME.test(entry.name))
    .map(({ name }) => ({ path: join(folder, name), number: Number(BAG_NAME.exec(name)?.[1]) }))
    .sort((a, b) => b.number - a.number);
  let used = 0;
  for (const { path } of newestFirst) {
    // Ignore errors: a bag that is being moved, or cannot be deleted, must not prevent the new recording.
    used += await sizeOf(path).catch(() => 0);
    if (used > bytes) await rm(path, { recursive: true, force: true }).catch(() => {});
  }
  const number = String((newestFirst[0]?.number ?? 0) + 1).padStart(6, "0");
  return join(folder, `black_box_${number}_${stampOf(new Date())}`);
}
