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

/** Whether some key matches both expressions. As in Zenoh, no wildcard matches a chunk that starts with `@`. */
export function keysIntersect(left: string, right: string): boolean {
  if (!left.includes("*") && !right.includes("*")) return left === right;
  return chunksIntersect(left.split("/"), right.split("/"));
}

function chunksIntersect(left: readonly string[], right: readonly string[]): boolean {
  const leftChunk = left[0];
  const rightChunk = right[0];
  if (leftChunk === "**") {
    // `**` matches either no chunk, or one chunk and perhaps more.
    if (chunksIntersect(left.slice(1), right)) return true;
    return rightChunk !== undefined && !rightChunk.startsWith("@") && chunksIntersect(left, right.slice(1));
  }
  if (rightChunk === "**") return chunksIntersect(right, left);
  if (leftChunk === undefined || rightChunk === undefined) return leftChunk === rightChunk;
  const matches =
    leftChunk === rightChunk ||
    (leftChunk === "*" && !rightChunk.startsWith("@")) ||
    (rightChunk === "*" && !leftChunk.startsWith("@"));
  return matches && chunksIntersect(left.slice(1), right.slice(1));
}
