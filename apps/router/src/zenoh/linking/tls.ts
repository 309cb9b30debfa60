// Zenoh's TLS settings, from a folder of keys.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Keys } from "@bogie/network/keys";

export interface KeyFile {
  readonly path: string;
  close(): void;
}

/**
 * The private key goes to Zenoh as a file, since anyone can read a command line. Zenoh reads only clean PEM, so
 * a file that an editor has changed is replaced by a private copy.
 */
export function openKeyFile({ privateKey, privateKeyFile }: Keys): KeyFile {
  // These characters would end the value in Zenoh's own endpoint syntax.
  const hasSafePath = !/[;=|#?]/.test(privateKeyFile);
  const isUsable = hasSafePath && readFileSync(privateKeyFile, "latin1") === privateKey;
  if (isUsable) return { path: privateKeyFile, close() {} };
  const folder = mkdtempSync(join(tmpdir(), "bogie-key-"));
  const path = join(folder, "private.key");
  writeFileSync(path, privateKey, { mode: 0o600 });
  return { path, close: () => rmSync(folder, { recursive: true, force: true }) };
}

/** Zenoh's `transport/link/tls`, which QUIC shares. */
export function mutualTls(keys: Keys, keyFile: string): unknown {
  const certificate = btoa(keys.certificate.toString());
  return {
    root_ca_certificate_base64: btoa(keys.authority.toString()),
    enable_mtls: true,
    listen_certificate_base64: certificate,
    listen_private_key: keyFile,
    connect_certificate_base64: certificate,
    connect_private_key: keyFile,
    // The role in the certificate decides what the far end may do, not the address that it has today.
    verify_name_on_connect: false,
    // A small send buffer, since a command cannot overtake data that is already in it.
    so_sndbuf: 32_768,
    close_link_on_expiration: true,
  };
}
