import "@abraham/reflection"; // @peculiar/x509 needs this polyfill loaded first.
import { type KeyObject, randomBytes, webcrypto, type X509Certificate } from "node:crypto";
import * as x509 from "@peculiar/x509";
import { commonName, type Identity } from "./identity.ts";

const IS_AUTHORITY = true;
/** The authority signs members directly. */
const MAX_INTERMEDIATES = 0;
/** A verifier that does not understand a critical extension must refuse the certificate. */
const CRITICAL = true;
const ALGORITHM = { name: "ECDSA", namedCurve: "P-256", hash: "SHA-256" };
/** Certificates are valid from 1970, because a rover without a clock battery boots then and must accept its team. */
const UNIX_EPOCH = new Date(0);
/** RFC 5280's date for a certificate that does not expire. */
const NO_EXPIRY = new Date("9999-12-31T23:59:59Z");

export interface PemCredentials {
  readonly certificate: string;
  readonly privateKey: string;
}

export interface Authority {
  readonly certificate: X509Certificate;
  readonly privateKey: KeyObject;
}

const { subtle } = webcrypto;
const newKeys = () => subtle.generateKey(ALGORITHM, true, ["sign", "verify"]);
/** The leading 01 keeps the number positive, as RFC 5280 requires. */
const serialNumber = () => `01${randomBytes(15).toString("hex")}`;

async function toPem(certificate: x509.X509Certificate, key: webcrypto.CryptoKey): Promise<PemCredentials> {
  return {
    certificate: `${certificate.toString("pem").trim()}\n`,
    privateKey: `${x509.PemConverter.encode(await subtle.exportKey("pkcs8", key), "PRIVATE KEY").trim()}\n`,
  };
}

export async function makeAuthority(team: string): Promise<PemCredentials> {
  const keys = await newKeys();
  const certificate = await x509.X509CertificateGenerator.createSelfSigned({
    serialNumber: serialNumber(),
    name: [{ O: [team] }, { CN: ["bogie authority"] }],
    notBefore: UNIX_EPOCH,
    notAfter: NO_EXPIRY,
    signingAlgorithm: ALGORITHM,
    keys,
    extensions: [
      new x509.BasicConstraintsExtension(IS_AUTHORITY, MAX_INTERMEDIATES, CRITICAL),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign, CRITICAL),
      await x509.SubjectKeyIdentifierExtension.create(keys.publicKey),
    ],
  });
  return toPem(certificate, keys.privateKey);
}

/** A member's certificate serves for listening and for connecting. It names no host, as a rover's address changes. */
export async function makeMember(
  authority: Authority,
  { role, name, team, expires }: Identity,
): Promise<PemCredentials> {
  const keys = await newKeys();
  const issuer = new x509.X509Certificate(authority.certificate.toString());
  const secret = authority.privateKey.export({ type: "pkcs8", format: "der" });
  const certificate = await x509.X509CertificateGenerator.create({
    serialNumber: serialNumber(),
    subject: [{ O: [team] }, { OU: [name] }, { CN: [commonName(role)] }],
    issuer: issuer.subjectName,
    notBefore: UNIX_EPOCH,
    notAfter: expires,
    signingAlgorithm: ALGORITHM,
    publicKey: keys.publicKey,
    signingKey: await subtle.importKey("pkcs8", secret, ALGORITHM, false, ["sign"]),
    extensions: [
      new x509.BasicConstraintsExtension(!IS_AUTHORITY, undefined, CRITICAL),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, CRITICAL),
      new x509.ExtendedKeyUsageExtension([
        x509.ExtendedKeyUsage.serverAuth,
        x509.ExtendedKeyUsage.clientAuth,
      ]),
      await x509.AuthorityKeyIdentifierExtension.create(issuer.publicKey),
    ],
  });
  return toPem(certificate, keys.privateKey);
}
