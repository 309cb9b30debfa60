import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import { mkdir, rename, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { readState, stateFolder } from "@bogie/safety/state-file";
import { ServiceError } from "@bogie/service/errors";
import { messageOf } from "@bogie/util/errors";
import type { Role } from "../api.ts";

export type Tokens = Readonly<Record<Role, string>>;

const ROLES: readonly Role[] = ["operator", "viewer"];

const newToken = (): string => randomBytes(16).toString("hex");
const isToken = (value: unknown): value is string => typeof value === "string" && /^[\w-]{32,}$/.test(value);

async function readTokens(path: string): Promise<Tokens | undefined> {
  try {
    const stored = await readState(path);
    if (!stored) return undefined;
    const { operator, viewer } = stored;
    if (isToken(operator) && isToken(viewer) && operator !== viewer) return { operator, viewer };
    throw new Error("it needs two different tokens of 32 or more letters and digits");
  } catch (error) {
    throw new ServiceError(`${path} cannot be used (${messageOf(error)}). --new-tokens replaces it.`);
  }
}

interface TokenOptions {
  /** Names the file, so that the station and the Foxglove bridge have separate tokens. */
  readonly program: string;
  readonly domainId: number;
  /** Replace the stored tokens. */
  readonly renew: boolean;
}

/**
 * Loads the stored tokens, or creates and stores new ones. Storing them keeps bookmarks and open pages working after
 * a restart. If they cannot be stored, `warn` is called and they are used all the same.
 */
export async function openTokens(
  { program, domainId, renew }: TokenOptions,
  warn: (message: string) => void,
): Promise<Tokens> {
  const path = join(stateFolder(domainId, ""), `${program}_tokens.json`);
  const stored = renew ? undefined : await readTokens(path);
  if (stored) return stored;
  const tokens = { operator: newToken(), viewer: newToken() };
  try {
    await mkdir(dirname(path), { recursive: true });
    const temporaryPath = `${path}.${process.pid}`;
    await writeFile(temporaryPath, `${JSON.stringify({ version: 1, ...tokens })}\n`, {
      mode: 0o600,
      flag: "wx",
    });
    await rename(temporaryPath, path);
  } catch (error) {
    warn(`The tokens last only until a restart, as they cannot be stored: ${messageOf(error)}`);
  }
  return tokens;
}

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

/** Compares in constant time. Digests are compared because `timingSafeEqual` needs equal lengths. */
export const roleOf = (tokens: Tokens, given: string | null): Role | undefined =>
  ROLES.find((role) => timingSafeEqual(digest(tokens[role]), digest(given ?? "")));
