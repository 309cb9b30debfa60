import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { installedPath } from "@bogie/process/installation";
import { isFile, readLimited } from "@bogie/util/files";
import { decodeText } from "@bogie/util/text";
import { messageOf } from "../errors.ts";
import { isFolder } from "../plan/find-program.ts";
import type { Program } from "../plan/types.ts";
import type { Environment, Package } from "./types.ts";
import { foldersOf, pathsIn } from "./walk.ts";

export interface UserPackage extends Package {
  /** Those of its `msg`, `srv` and `action` folders that exist. */
  readonly interfaceFolders: readonly string[];
}

export interface SearchOptions {
  /** The folders to look from. Default: the working folder. */
  readonly from?: readonly string[];
  /** Default: this process's. */
  readonly env?: Environment;
  /** Told of a package.json that was meant for Bogie and cannot be used. */
  readonly onProblem?: (message: string) => void;
}

/** Folders that hold a workspace's packages. */
const SHELVES = ["src", "packages"];

export const isScript = (path: string): boolean => /\.[cm]?js$|\.m?ts$/.test(path);

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function readManifest(folder: string): Record<string, unknown> {
  const file = join(folder, "package.json");
  if (!isFile(file)) return {};
  const bytes = readLimited(file);
  try {
    const manifest: unknown = JSON.parse(decodeText(bytes));
    return isObject(manifest) ? manifest : {};
  } catch (error) {
    // Other projects' broken files are not ours to complain of.
    if (/"bogie"\s*:\s*\{/.test(Buffer.from(bytes).toString("latin1").replaceAll("\0", ""))) throw error;
    return {};
  }
}

function programAt(path: string): Program {
  const loader = pathToFileURL(installedPath("dist", "register.js")).href;
  return {
    origin: "user",
    path,
    command: isScript(path) ? [process.execPath, "--import", loader, path] : [path],
  };
}

function readPackage(folder: string): UserPackage | undefined {
  const manifest = readManifest(folder);
  if (manifest.bogie === undefined) return undefined;
  const name = typeof manifest.name === "string" ? manifest.name.trim().replace(/^@[^/]*\//, "") : "";
  if (!/^[A-Za-z][\w-]*$/.test(name)) throw new Error('its "name" must be letters, digits, "_" and "-"');
  const executables = isObject(manifest.bogie) ? (manifest.bogie.executables ?? {}) : undefined;
  const shape = '"bogie" must look like { "executables": { "talker": "src/talker.ts" } }';
  if (!isObject(executables)) throw new Error(shape);
  const programs = new Map<string, Program>();
  for (const [executable, path] of Object.entries(executables)) {
    if (typeof path !== "string") throw new Error(shape);
    programs.set(executable, programAt(resolve(folder, path)));
  }
  const interfaceFolders = ["msg", "srv", "action"].map((kind) => join(folder, kind)).filter(isFolder);
  return { name, origin: "user", prefix: folder, share: folder, programs: () => programs, interfaceFolders };
}

/** Undefined unless the folder is a user's package. */
export const userPackageName = (folder: string): string | undefined => readPackage(folder)?.name;

/** The folder itself, those in it, and those on its shelves. Nothing deeper, so that a search from `/` is quick. */
const workspace = (root: string): string[] => [
  root,
  ...[root, ...SHELVES.map((shelf) => join(root, shelf))].flatMap(pathsIn),
];

function ancestors(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestors(dirname(folder))];
}

/** The installed dependencies of a project. */
function dependenciesOf(project: string): string[] {
  try {
    const { dependencies, devDependencies } = readManifest(project);
    const names = [dependencies, devDependencies].flatMap((list) =>
      isObject(list) ? Object.keys(list) : [],
    );
    const places = (name: string) => ancestors(project).map((folder) => join(folder, "node_modules", name));
    return names.flatMap((name) => places(name).find(isFolder) ?? []);
  } catch {
    return []; // It is reported when it is read as a package.
  }
}

function foldersAround(start: string): string[] {
  const project = ancestors(start).find((folder) => isFile(join(folder, "package.json")));
  if (!project) return workspace(start);
  const neighbours = SHELVES.includes(basename(dirname(project))) ? pathsIn(dirname(project)) : [];
  return [project, ...workspace(start), ...workspace(project), ...neighbours, ...dependenciesOf(project)];
}

/** The user's packages: folders whose package.json has a `bogie` key. Of two with one name, the nearer counts. */
export function findUserPackages({
  from = ["."],
  env = process.env,
  onProblem,
}: SearchOptions = {}): UserPackage[] {
  const folders = [
    ...from.flatMap((start) => foldersAround(resolve(start))),
    ...foldersOf(env.BOGIE_PACKAGE_PATH).flatMap((root) => workspace(resolve(root))),
  ].filter((folder) => isFile(join(folder, "package.json")) && !existsSync(join(folder, "COLCON_IGNORE")));
  const packages = new Map<string, UserPackage>();
  for (const folder of new Set(folders.map((folder) => realpathSync(folder)))) {
    try {
      const found = readPackage(folder);
      if (found && !packages.has(found.name)) packages.set(found.name, found);
    } catch (error) {
      onProblem?.(`${join(folder, "package.json")} is skipped: ${messageOf(error)}`);
    }
  }
  return [...packages.values()];
}
