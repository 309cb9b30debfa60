import { readFileSync, statSync } from "node:fs";
import { LaunchError } from "../errors.ts";

const MAX_FILE_BYTES = 16 * 1024 * 1024;

export function readLimited(path: string, limit: number = MAX_FILE_BYTES): Uint8Array {
  if (statSync(path).size > limit) throw new LaunchError(`${path} is over the limit of ${limit} bytes`);
  return readFileSync(path);
}
