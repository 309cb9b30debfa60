import type { X509Certificate } from "node:crypto";

export type Role = "rover" | "operator" | "viewer";

export const ROLES: readonly Role[] = ["rover", "operator", "viewer"];

export const isRole = (text: string | undefined): text is Role => ROLES.some((role) => role === text);

/**
 * Zenoh's access control matches whole common names, so the common name is the role, and a new member needs no
 * change on any rover. The space matters: Zenoh also trusts the web's public authorities, and none of
 * them signs a name that has one.
 */
export const commonName = (role: Role): string => `bogie ${role}`;

/** Whom a certificate is for. */
export interface Identity {
  readonly role: Role;
  readonly name: string;
  /** The id of the authority, as the certificate claims it. */
  readonly team: string;
  readonly expires: Date;
}

export function subjectField(certificate: X509Certificate, name: string): string | undefined {
  return new RegExp(`^${name}=(.*)$`, "m").exec(certificate.subject)?.[1];
}

/** Undefined for a certificate that `bogie keys` did not make. It does not check the signature. */
export function identityOf(certificate: X509Certificate): Identity | undefined {
  const field = (name: string) => subjectField(certificate, name);
  const role = ROLES.find((candidate) => commonName(candidate) === field("CN"));
  const name = field("OU");
  const team = field("O");
  if (!role || !name || !team) return undefined;
  return { role, name, team, expires: new Date(certificate.validTo) };
}
