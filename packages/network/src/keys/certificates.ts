import "@abraham/reflection"; // The next library needs it loaded first.
import { type KeyObject, randomBytes, webcrypto, type X509Certificate } from "node:crypto";
import * as x509 from "@peculiar/x509";
import { commonName, type Identity } from "./identity.ts";

const ALGORITHM = { name: "ECDSA", namedCurve: "P-256", hash: "SHA-256" };
/** A rover without a clock battery boots in 1970, and must still accept its team. */
const DAWN = new Date(0);
/** RFC 5280's date for a certificate that does not expire. */
const NEVER = new Date("9999-12-31T23:59:59Z");

/** Both as PEM. */
export interface Pair {
  readonly certificate: string;
  readonly privateKey: string;
}

export interface Authority {
  readonly certificate: X509Certificate;
  readonly privateKey: KeyObject;
}

const { subtle } = webcrypto;
const newKeys = () => subtle.generateKey(ALGORITHM, true, ["sign", "verify"]);
const serialNumber = () => `01${randomBytes(15).toString("hex")}`;

async function toPair(certificate: x509.X509Certificate, key: webcrypto.CryptoKey): Promise<Pair> {
  return {
    certificate: `${certificate.toString("pem").trim()}\n`,
    privateKey: `${x509.PemConverter.encode(await subtle.exportKey("pkcs8", key), "PRIVATE KEY").trim()}\n`,
  };
}

export async function makeAuthority(team: string): Promise<Pair> {
  const keys = await newKeys();
  const certificate = await x509.X509CertificateGenerator.createSelfSigned({
    serialNumber: serialNumber(),
    name: [{ O: [team] }, { CN: ["bogie authority"] }],
    notBefore: DAWN,
    notAfter: NEVER,
    signingAlgorithm: ALGORITHM,
    keys,
    extensions: [
      new x509.BasicConstraintsExtension(true, 0, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign, true),
      await x509.SubjectKeyIdentifierExtension.create(keys.publicKey),
    ],
  });
  return toPair(certificate, keys.privateKey);
}

/** Any member may listen or connect. It names no host, as a rover's address changes from field to field. */
export async function makeMember(
  authority: Authority,
  { role, name, team, expires }: Identity,
): Promise<Pair> {
  const keys = await newKeys();
  const issuer = new x509.X509Certificate(authority.certificate.toString());
  const secret = authority.privateKey.export({ type: "pkcs8", format: "der" });
  const certificate = await x509.X509CertificateGenerator.create({
    serialNumber: serialNumber(),
    subject: [{ O: [team] }, { OU: [name] }, { CN: [commonName(role)] }],
    issuer: issuer.subjectName,
    notBefore: DAWN,
    notAfter: expires,
    signingAlgorithm: ALGORITHM,
    publicKey: keys.publicKey,
    signingKey: await subtle.importKey("pkcs8", secret, ALGORITHM, false, ["sign"]),
    extensions: [
      new x509.BasicConstraintsExtension(false, undefined, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
      new x509.ExtendedKeyUsageExtension([
        x509.ExtendedKeyUsage.serverAuth,
        x509.ExtendedKeyUsage.clientAuth,
      ]),
      await x509.AuthorityKeyIdentifierExtension.create(issuer.publicKey),
    ],
  });
  return toPair(certificate, keys.privateKey);
}
