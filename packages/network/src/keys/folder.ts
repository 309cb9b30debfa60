import type { X509Certificate } from "node:crypto";
import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { FILES, KeysError, readCertificate, readPrivateKey, requireKnownFormat } from "./files.ts";
import { type Identity, identityOf } from "./identity.ts";

const OTHERS_MAY_READ = 0o004;
const OTHERS_MAY_ENTER = 0o001;

/** The checked contents of one machine's key folder. */
export interface Keys extends Identity {
  readonly folder: string;
  readonly authority: X509Certificate;
  readonly certificate: X509Certificate;
  /** As normalised PEM, even if the file was indented or saved in another encoding. */
  readonly privateKey: string;
  readonly privateKeyFile: string;
  /** Whether other users of this machine may read the private key. */
  readonly isExposed: boolean;
}

/** Reads a folder made by `bogie keys add`. The dates are not checked, as this machine's clock may be wrong. */
export function readKeys(path: string): Keys {
  const folder = resolve(path);
  const file = (name: keyof typeof FILES) => join(folder, FILES[name]);
  if (!existsSync(folder)) {
    throw new KeysError(`there is no folder ${folder}. Make one with \`bogie keys add\`, and copy it here.`);
  }
  if (!statSync(folder).isDirectory()) throw new KeysError(`${folder} is a file. Name the folder of keys.`);
  if (existsSync(file("authorityKey")) && !existsSync(file("certificate"))) {
    throw new KeysError(`${folder} is the team's authority. Name one machine's folder in it.`);
  }
  requireKnownFormat(file("format"));
  const authority = readCertificate(file("authority"));
  const certificate = readCertificate(file("certificate"));
  const privateKey = readPrivateKey(file("privateKey"));
  const identity = identityOf(certificate);
  if (!identity) throw new KeysError(`${file("certificate")} was not made by \`bogie keys add\`.`);
  if (!certificate.verify(authority.publicKey)) {
    throw new KeysError(
      `${file("certificate")} is from another authority than the ${FILES.authority} beside it.`,
    );
  }
  if (!certificate.checkPrivateKey(privateKey)) {
    throw new KeysError(`${file("privateKey")} does not belong to the ${FILES.certificate} beside it.`);
  }
  const hasMode = (entry: string, bits: number) => (statSync(entry).mode & bits) !== 0;
  return {
    ...identity,
    folder,
    authority,
    certificate,
    privateKey: privateKey.export({ type: "pkcs8", format: "pem" }).toString(),
    privateKeyFile: file("privateKey"),
    isExposed:
      process.platform !== "win32" &&
      hasMode(file("privateKey"), OTHERS_MAY_READ) &&
      hasMode(folder, OTHERS_MAY_ENTER),
  };
}

/** A message if the certificate has expired at `now`, and otherwise undefined. */
export function describeExpiry({ name, expires }: Identity, now: Date): string | undefined {
  if (now <= expires) return undefined;
  const day = (date: Date) => date.toISOString().slice(0, 10);
  return `the certificate of ${name} expired on ${day(expires)}, and this machine's clock says ${day(now)}`;
}
