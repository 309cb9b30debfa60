// Reads of /sys, /proc and /etc. Devices vanish at any moment, so whatever is missing reads as empty.
import { readdirSync, readFileSync, realpathSync } from "node:fs";

function orElse<Value>(read: () => Value, fallback: Value): Value {
  try {
    return read();
  } catch {
    return fallback;
  }
}

export const readText = (path: string): string => orElse(() => readFileSync(path, "utf8").trim(), "");

export const listFolder = (path: string): string[] => orElse(() => readdirSync(path).sort(), []);

export const resolveLinks = (path: string): string => orElse(() => realpathSync.native(path), "");

/** Replaces control characters, because a device chooses its own name and serial number, and we print them. */
export const readLabel = (path: string): string => readText(path).replace(/\p{C}/gu, "?");

export const errorCode = (error: unknown): unknown =>
  error instanceof Error && "code" in error ? error.code : undefined;
