import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { installedPath } from "@bogie/process/installation";
import { messageOf } from "@bogie/util/errors";
import { isFile, readLimited } from "@bogie/util/files";
import { decodeText } from "@bogie/util/text";
import type { Environment } from "../description.ts";
import { isFolder } from "../plan/find-program.ts";
import type { Program } from "../plan/types.ts";
import type { Package } from "./types.ts";
import { pathsIn, splitSearchPath } from "./walk.ts";

export interface UserPackage extends Package {
  /** Those of its `msg`, `srv` and `action` folders that exist. */
  readonly interfaceFolders: readonly string[];
}

export interface SearchOptions {
  /** The folders to look from. Default: the working folder. */
  readonly from?: readonly string[];
  /** Default: this process's. */
  readonly env?: Environment;
  /** Called for each package.json that was meant for Bogie and cannot be used. */
  readonly onProblem?: (message: string) => void;
}

/** Folders that hold a workspace's packages. */
const PACKAGE_FOLDERS = ["src", "packages"];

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
    // A broken package.json is reported only if it seems meant for Bogie. Without its zero bytes, UTF-16 matches too.
    const text = Buffer.from(bytes).toString("latin1").replaceAll("\0", "");
    if (/"bogie"\s*:\s*\{/.test(text)) throw error;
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
  // The npm scope, as in `@team/arm`, is not part of the package's name.
  const name = typeof manifest.name === "string" ? manifest.name.trim().replace(/^@[^/]*\//, "") : "";
  if (!/^[A-Za-z][\w-]*$/.test(name)) throw new Error('its "name" must be letters, digits, "_" and "-"');
  const executables = isObject(manifest.bogie) ? (manifest.bogie.executables ?? {}) : undefined;
  const expectedShape = '"bogie" must look like { "executables": { "talker": "src/talker.ts" } }';
  if (!isObject(executables)) throw new Error(expectedShape);
  const programs = new Map<string, Program>();
  for (const [executable, path] of Object.entries(executables)) {
    if (typeof path !== "string") throw new Error(expectedShape);
    programs.set(executable, programAt(resolve(folder, path)));
  }
  const interfaceFolders = ["msg", "srv", "action"].map((kind) => join(folder, kind)).filter(isFolder);
  return { name, origin: "user", prefix: folder, share: folder, programs: () => programs, interfaceFolders };
}

/** The name of the user's package in `folder`, or undefined if there is none. */
export const userPackageName = (folder: string): string | undefined => readPackage(folder)?.name;

/** The root, and the folders directly in it, `src` and `packages`. Going no deeper keeps a search from `/` quick. */
const foldersInWorkspace = (root: string): string[] => [
  root,
  ...[root, ...PACKAGE_FOLDERS.map((name) => join(root, name))].flatMap(pathsIn),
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
    const installLocations = (name: string) =>
      ancestors(project).map((folder) => join(folder, "node_modules", name));
    return names.flatMap((name) => installLocations(name).find(isFolder) ?? []);
  } catch {
    return []; // The broken package.json is reported when the folder is read as a package.
  }
}

/** The folders that may be packages for someone working in `start`, the nearest first. */
function foldersAround(start: string): string[] {
  const project = ancestors(start).find((folder) => isFile(join(folder, "package.json")));
  if (!project) return foldersInWorkspace(start);
  const siblings = PACKAGE_FOLDERS.includes(basename(dirname(project))) ? pathsIn(dirname(project)) : [];
  return [
    project,
    ...foldersInWorkspace(start),
    ...foldersInWorkspace(project),
    ...siblings,
    ...dependenciesOf(project),
  ];
}

/** The user's packages: folders whose package.json has a `bogie` key. Of two with one name, the nearer counts. */
export function findUserPackages({
  from = ["."],
  env = process.env,
  onProblem,
}: SearchOptions = {}): UserPackage[] {
  const folders = [
    ...from.flatMap((start) => foldersAround(resolve(start))),
    ...splitSearchPath(env.BOGIE_PACKAGE_PATH).flatMap((root) => foldersInWorkspace(resolve(root))),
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
