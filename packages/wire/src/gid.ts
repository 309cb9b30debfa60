// Imported by path, because the package's index would bundle twenty other hashes.
import xxhash from "hash-wasm/dist/xxhash128.umd.min.js";
import { toHex } from "./hex.ts";

/** Returns an entity's 16-byte GID from its token. */
export type GidHasher = (token: string) => Uint8Array;

/** A GID is the token's XXH3-128, least significant byte first. */
export async function createGidHasher(): Promise<GidHasher> {
  const hasher = await xxhash.createXXHash128();
  return (token) => hasher.init().update(token).digest("binary").reverse();
}

/** A random Zenoh id as text. Zenoh refuses one that starts with a zero. */
export function randomZenohId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  // Setting the top bit keeps the first digit from being zero.
  return toHex(bytes.map((byte, index) => (index === 0 ? byte | 0x80 : byte)));
}
