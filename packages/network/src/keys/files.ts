import { createPrivateKey, type KeyObject, X509Certificate } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { decodeText } from "@bogie/util/text";

/** Thrown when keys cannot be made or used. The message says what to do. */
export class KeysError extends Error {
  override readonly name = "KeysError";
}

export const FORMAT_VERSION = 1;

export const FILES = {
  format: "keys.json",
  authority: "authority.pem",
  authorityKey: "authority.key",
  certificate: "certificate.pem",
  privateKey: "private.key",
} as const;

const MAX_BYTES = 64 * 1024;

export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : String(error);
}

function readText(path: string): string {
  try {
    const entry = statSync(path);
    if (!entry.isFile() || entry.size > MAX_BYTES) throw new Error("not a file of at most 64 KiB");
    return decodeText(readFileSync(path));
  } catch (error) {
    const code = codeOf(error);
    if (code === "ENOENT") throw new KeysError(`${path} is missing. Copy the whole folder again.`);
    const advice = code === "EACCES" ? " Keys are private: give the folder to this user, with chown -R." : "";
    throw new KeysError(`cannot read ${path} (${code}).${advice}`);
  }
}

function parse<T>(path: string, what: string, read: (text: string) => T): T {
  // A key that was pasted from a message may have been indented on the way.
  const text = readText(path).replace(/^\s+|[^\S\n]+$/gm, "");
  try {
    return read(text);
  } catch {
    throw new KeysError(`${path} is damaged, or is not ${what}. Copy it again.`);
  }
}

export function readCertificate(path: string): X509Certificate {
  return parse(path, "a certificate", (text) => new X509Certificate(text));
}

export function readPrivateKey(path: string): KeyObject {
  return parse(path, "a private key", createPrivateKey);
}

export function requireKnownFormat(path: string): void {
  const version: unknown = parse(path, "JSON", (text) => JSON.parse(text).version);
  if (version === FORMAT_VERSION) return;
  throw new KeysError(
    `${path} has version ${JSON.stringify(version)}, and this Bogie reads version ${FORMAT_VERSION}. Update Bogie.`,
  );
}
