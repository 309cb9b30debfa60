import { TransportError } from "./port.ts";

const isWildcard = (chunk: string | undefined): boolean => chunk === "*" || chunk === "**";

/** Throws unless `key` is a canonical Zenoh key expression whose wildcards are whole chunks. */
export function checkKey(key: string): void {
  const chunks = key.split("/");
  const valid = chunks.every((chunk, index) =>
    isWildcard(chunk) ? chunks[index - 1] !== "**" : /^[^*$?#]+$/.test(chunk),
  );
  if (!valid) throw new TransportError(`${JSON.stringify(key)} is not a valid Zenoh key`);
}

/** Whether some key matches both. As in Zenoh, no wildcard matches a chunk that starts with `@`. */
export function keysIntersect(left: string, right: string): boolean {
  if (!left.includes("*") && !right.includes("*")) return left === right;
  return chunksIntersect(left.split("/"), right.split("/"));
}

function chunksIntersect(left: readonly string[], right: readonly string[]): boolean {
  const [first, other] = [left[0], right[0]];
  if (first === "**") {
    if (chunksIntersect(left.slice(1), right)) return true;
    return other !== undefined && !other.startsWith("@") && chunksIntersect(left, right.slice(1));
  }
  if (other === "**") return chunksIntersect(right, left);
  if (first === undefined || other === undefined) return first === other;
  const matches =
    first === other || (first === "*" && !other.startsWith("@")) || (other === "*" && !first.startsWith("@"));
  return matches && chunksIntersect(left.slice(1), right.slice(1));
}
