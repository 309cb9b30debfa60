import { isUtf8 } from "node:buffer";
import * as fs from "node:fs";
import { dirname, resolve } from "node:path";
import { decodeParameterFile, readParameterFile } from "@bogie/core/parameter-files";
import { ServiceError } from "@bogie/service/errors";
import { messageOf } from "@bogie/util/errors";
import { type Lists, withLists } from "./parameter-text.ts";

export interface ParameterFile {
  /** The real path, with symbolic links resolved. */
  readonly target: string;
  /** Empty if there is no file yet. */
  readonly text: string;
  readonly lineEnd: string;
  readonly stats: fs.Stats | undefined;
}

/** Throws if the file is there but no node could read it, or if it could not be replaced. */
export async function openParameterFile(path: string): Promise<ParameterFile> {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new ServiceError(`${path} is not a file.`);
  const target = stats ? fs.realpathSync(path) : resolve(path);
  try {
    fs.accessSync(dirname(target), fs.constants.W_OK);
    if (stats) fs.accessSync(target, fs.constants.W_OK);
  } catch (error) {
    throw new ServiceError(`cannot write ${path}: ${messageOf(error)}`);
  }
  if (!stats) return { target, text: "", lineEnd: "\n", stats };
  // This throws if a node could not read the file.
  await readParameterFile(path);
  const bytes = fs.readFileSync(target);
  // A node drops comments that are in an old 8-bit encoding. They are converted here, so that a rewrite keeps them.
  // Zero bytes mean UTF-16, which needs no such help.
  const isLegacy = !isUtf8(bytes) && !bytes.includes(0);
  const text = decodeParameterFile(
    isLegacy ? Buffer.from(new TextDecoder("windows-1252").decode(bytes)) : bytes,
  );
  // In UTF-16, a zero byte stands between the two characters.
  const hasWindowsLineEnds = /\r\0?\n/.test(bytes.toString("latin1"));
  return { target, text, lineEnd: hasWindowsLineEnds ? "\r\n" : "\n", stats };
}

/** Reads the file afresh, and replaces it in one step, as UTF-8: the only encoding that stock ROS is sure to read. */
export async function saveLists(
  path: string,
  node: string,
  lists: Lists,
  signal: AbortSignal,
): Promise<void> {
  const { target, text, lineEnd, stats } = await openParameterFile(path);
  const edited = withLists(text, path, node, lists).replaceAll("\n", lineEnd);
  signal.throwIfAborted();
  const temporary = `${target}.${process.pid}.tmp`;
  const descriptor = fs.openSync(temporary, "wx", stats?.mode);
  try {
    if (stats) fs.fchmodSync(descriptor, stats.mode);
    // The check is often run with sudo, to reach the adapter. The file must keep its owner all the same.
    if (stats && process.getuid?.() === 0) fs.fchownSync(descriptor, stats.uid, stats.gid);
    fs.writeFileSync(descriptor, edited);
    fs.fsyncSync(descriptor);
    fs.renameSync(temporary, target);
  } finally {
    fs.closeSync(descriptor);
    fs.rmSync(temporary, { force: true });
  }
}
