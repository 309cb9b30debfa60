import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { TypeDescription } from "./definition.ts";
import { toDescriptionMessage } from "./description-message.ts";

/** The type's ROS hash: `RIHS01_` and 64 hex digits. Constants, defaults and comments do not affect it. */
export function hashDescription(description: TypeDescription): string {
  const json = hashedJson(toDescriptionMessage(description));
  return `RIHS01_${bytesToHex(sha256(utf8ToBytes(json)))}`;
}

/** The text that ROS hashes: JSON without the defaults, spaced as by Python's `json.dumps`. */
function hashedJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(hashedJson).join(", ")}]`;
  if (typeof value !== "object" || value === null)
    return typeof value === "string" ? `"${value}"` : `${value}`;
  const members = Object.entries(value).filter(([key]) => key !== "default_value");
  return `{${members.map(([key, member]) => `"${key}": ${hashedJson(member)}`).join(", ")}}`;
}
