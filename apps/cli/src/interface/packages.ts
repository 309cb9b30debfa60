// Finds interface packages on disk, and parses their .msg, .srv and .action files.

import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { type Definition, InterfaceError, parseInterface } from "@bogie/idl";
import { userPackageName } from "@bogie/launch/packages";
import { messageOf } from "@bogie/util/errors";
import { ALLOW_INVALID_UTF8, decodeText } from "@bogie/util/text";

const KINDS = ["msg", "srv", "action"];
/** colcon and npm make these folders, which hold copies of packages. */
const SKIPPED = ["node_modules", "build", "install", "log"];

export interface InterfacePackage {
  readonly name: string;
  readonly folder: string;
  readonly definitions: readonly Definition[];
}

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;

/** Sorted, and without hidden files, such as those that editors and macOS leave. */
const listFolder = (folder: string): string[] =>
  isFolder(folder)
    ? readdirSync(folder)
        .filter((name) => !name.startsWith("."))
        .sort()
    : [];

function packageName(folder: string): string {
  const file = join(folder, "package.xml");
  if (!existsSync(file)) return userPackageName(folder) ?? basename(resolve(folder));
  try {
    // The name is ASCII, so a legacy code page elsewhere in the file does no harm.
    const xml = decodeText(readFileSync(file), ALLOW_INVALID_UTF8);
    const text = xml.replace(/<!--.*?-->/gs, "");
    const name = /<name\s*>\s*(\w+)\s*<\/name\s*>/.exec(text)?.[1];
    if (name === undefined) throw new Error("it has no <name> of letters, digits and underscores");
    return name;
  } catch (error) {
    throw new InterfaceError("syntax", messageOf(error), { file });
  }
}

/** The package in `folder`, or else those below it. `visited` guards against loops of symbolic links. */
export function findPackages(folder: string, visited: Set<string>): InterfacePackage[] {
  if (!isFolder(folder)) throw new InterfaceError("missing", "it is not a folder", { file: folder });
  if (visited.has(realpathSync(folder))) return [];
  visited.add(realpathSync(folder));
  const files = KINDS.flatMap((kind) =>
    listFolder(join(folder, kind))
      .filter((file) => file.endsWith(`.${kind}`) || file.endsWith(".idl"))
      .map((file) => ({ type: `${kind}/${basename(file, `.${kind}`)}`, path: join(folder, kind, file) })),
  );
  if (files.length === 0) {
    return listFolder(folder)
      .filter((name) => !SKIPPED.includes(name))
      .map((name) => join(folder, name))
      .filter((path) => isFolder(path) && !existsSync(join(path, "COLCON_IGNORE")))
      .flatMap((path) => findPackages(path, visited));
  }
  const name = packageName(folder);
  const definitions = files.flatMap(({ type, path }) => {
    if (!path.endsWith(".idl")) return parseInterface(`${name}/${type}`, readFileSync(path), path);
    // An installed package has an .idl file beside each of the others, and that needs no warning.
    if (!files.some((other) => `${other.type}.idl` === type))
      console.error(`${path}: skipped, as .idl files are not read`);
    return [];
  });
  return definitions.length === 0 ? [] : [{ name, folder, definitions }];
}
