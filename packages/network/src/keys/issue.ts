// Makes keys. The index does not export this file, so that a router does not load the library that makes certificates.
import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Authority, makeAuthority, makeMember } from "./certificates.ts";
import {
  codeOf,
  FILES,
  FORMAT_VERSION,
  KeysError,
  readCertificate,
  readPrivateKey,
  requireKnownFormat,
} from "./files.ts";
import { type Keys, readKeys } from "./folder.ts";
import { type Identity, identityOf, subjectField } from "./identity.ts";

const FORMAT = `${JSON.stringify({ version: FORMAT_VERSION })}\n`;

/**
 * A valid name works as a folder's name on any system. It has no dot, so it cannot clash with the authority's
 * files.
 */
export const isMemberName = (name: string): boolean => /^[A-Za-z0-9][\w-]{0,62}$/.test(name);

/** Writes all of `files` or none, and never overwrites a file. */
function writeNew(folder: string, files: Readonly<Record<string, string>>): void {
  const written: string[] = [];
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, name);
    try {
      writeFileSync(path, text, { flag: "wx", mode: 0o600, flush: true });
      written.push(path);
    } catch (error) {
      const alreadyExists = codeOf(error) === "EEXIST";
      // A failed write may leave a partial file, which goes too. A file that was there before must stay.
      if (!alreadyExists) written.push(path);
      for (const created of written) rmSync(created, { force: true });
      throw new KeysError(
        alreadyExists
          ? `${path} exists, and keys are never overwritten.`
          : `cannot write ${path} (${codeOf(error)}).`,
      );
    }
  }
}

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw new KeysError(`cannot make the folder ${folder} (${codeOf(error)}).`);
  }
}

/** Makes a team's authority in `path`, and returns the team's id. */
export async function initTeam(path: string): Promise<string> {
  const folder = resolve(path);
  const team = randomBytes(4).toString("hex");
  const { certificate, privateKey } = await makeAuthority(team);
  makeFolder(folder);
  const wasEmpty = readdirSync(folder).length === 0;
  writeNew(folder, {
    [FILES.authorityKey]: privateKey,
    [FILES.authority]: certificate,
    [FILES.format]: FORMAT,
    // The default folder is likely to be inside a git checkout, and private keys must not be committed.
    ...(wasEmpty && { ".gitignore": "*\n" }),
  });
  return team;
}

function requireTeam(folder: string): void {
  if (!existsSync(join(folder, FILES.authorityKey))) {
    throw new KeysError(
      `${folder} holds no authority. Run \`bogie keys init\`, or name its folder with --dir.`,
    );
  }
  requireKnownFormat(join(folder, FILES.format));
}

function readAuthority(folder: string): Authority & { readonly team: string } {
  requireTeam(folder);
  const certificate = readCertificate(join(folder, FILES.authority));
  const privateKey = readPrivateKey(join(folder, FILES.authorityKey));
  const team = subjectField(certificate, "O");
  if (team && certificate.checkPrivateKey(privateKey)) return { certificate, privateKey, team };
  throw new KeysError(`${FILES.authorityKey} and ${FILES.authority} in ${folder} do not belong together.`);
}

/** Makes the folder `path/name`, which holds all that one machine needs. */
export async function addMember(path: string, member: Omit<Identity, "team">): Promise<Keys> {
  if (!isMemberName(member.name))
    throw new KeysError(`${JSON.stringify(member.name)} cannot name a machine.`);
  const authority = readAuthority(resolve(path));
  const { certificate, privateKey } = await makeMember(authority, { ...member, team: authority.team });
  const folder = resolve(path, member.name);
  makeFolder(folder);
  writeNew(folder, {
    [FILES.privateKey]: privateKey,
    [FILES.certificate]: certificate,
    [FILES.authority]: authority.certificate.toString(),
    [FILES.format]: FORMAT,
  });
  return readKeys(folder);
}

/** The members whose folders are still in `path`. */
export function listMembers(path: string): Identity[] {
  const folder = resolve(path);
  requireTeam(folder);
  return readdirSync(folder)
    .sort()
    .map((name) => join(folder, name, FILES.certificate))
    .filter((file) => existsSync(file))
    .flatMap((file) => identityOf(readCertificate(file)) ?? []);
}
