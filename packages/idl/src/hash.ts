import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { TypeDescription } from "./definition.ts";
import { toDescriptionMessage } from "./description-message.ts";

/** The type's ROS hash: `RIHS01_` and 64 hex digits. Constants, defaults and comments take no part. */
export function hashDescription(description: TypeDescription): string {
  return `RIHS01_${bytesToHex(sha256(utf8ToBytes(hashedJson(toDescriptionMessage(description)))))}`;
}

/** JSON spaced as Python's `json.dumps` does it. */
function hashedJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(hashedJson).join(", ")}]`;
  if (typeof value !== "object" || value === null)
    return typeof value === "string" ? `"${value}"` : `${value}`;
  const members = Object.entries(value).filter(([key]) => key !== "default_value");
  return `{${members.map(([key, member]) => `"${key}": ${hashedJson(member)}`).join(", ")}}`;
}
