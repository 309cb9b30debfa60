// Finds the files of a bag.

import type { Stats } from "node:fs";
import { readdir, readFile, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { messageOf } from "@bogie/util/errors";
import { decodeText } from "@bogie/util/text";
import { BagError, fileError } from "./errors.ts";
import { METADATA_FILE, type Metadata, parseMetadata } from "./metadata.ts";

const STORAGE_FILE = /\.(mcap|db3)(\.zstd)?$/;
const MAX_METADATA_BYTES = 64 * 2 ** 20;

/** What a bag consists of on disk: its storage files, and its metadata.yaml if it has a usable one. */
export interface Layout {
  readonly files: readonly { readonly path: string; readonly bytes: number }[];
  readonly metadata: Metadata | undefined;
  readonly problems: readonly string[];
}

const statOf = (path: string): Promise<Stats> =>
  stat(path).catch((error) => Promise.reject(fileError(error, "read", path)));

async function readMetadataFile(path: string): Promise<Metadata> {
  try {
    const stats = await statOf(path);
    if (!stats.isFile() || stats.size > MAX_METADATA_BYTES)
      throw new Error("it is no file of a sensible size");
    return parseMetadata(decodeText(await readFile(path), { comment: "#" }), path);
  } catch (error) {
    throw error instanceof BagError
      ? error
      : new BagError("damaged", `${path} is unreadable: ${messageOf(error)}`);
  }
}

async function readFolder(folder: string): Promise<Layout> {
  const names = await readdir(folder).catch((error) => Promise.reject(fileError(error, "read", folder)));
  const problems: string[] = [];
  let metadata: Metadata | undefined;
  try {
    if (names.includes(METADATA_FILE)) metadata = await readMetadataFile(join(folder, METADATA_FILE));
    else problems.push(`${folder} has no ${METADATA_FILE}, so its recorder did not finish`);
  } catch (error) {
    if (!(error instanceof BagError) || error.code !== "damaged") throw error;
    problems.push(error.message);
  }
  // Use only each path's last part. Old bags include their folder's name, and a bag must not refer to a file outside
  // its folder.
  const listed = metadata?.paths.map((path) => basename(path.replaceAll("\\", "/")));
  for (const name of listed ?? [])
    if (!names.includes(name)) problems.push(`${join(folder, name)} is missing`);
  // Without metadata, take every storage file. Where a file is there both plain and compressed, take the latter.
  const present =
    listed?.filter((name) => names.includes(name)) ??
    names
      .filter((name) => STORAGE_FILE.test(name) && !names.includes(`${name}.zstd`))
      .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  if (present.length === 0) {
    const reason = listed?.length ? problems[0] : `${folder} holds no .mcap or .db3 file, so it is not a bag`;
    throw new BagError("missing", `${reason}`);
  }
  const files = [];
  for (const name of new Set(present)) {
    const path = join(folder, name);
    files.push({ path, bytes: (await statOf(path)).size });
  }
  return { files, metadata, problems };
}

/** `path` is a bag's folder, its metadata.yaml, or one of its files. */
export async function findLayout(path: string): Promise<Layout> {
  const stats = await statOf(path);
  if (stats.isDirectory()) return readFolder(path);
  if (basename(path) === METADATA_FILE) return readFolder(dirname(path));
  return { files: [{ path, bytes: stats.size }], metadata: undefined, problems: [] };
}
