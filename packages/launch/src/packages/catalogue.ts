import { basename, join } from "node:path";
import { isFile } from "@bogie/util/files";
import { NotFoundError } from "../errors.ts";
import { hintFor } from "../plan/hint.ts";
import type { PackageFinder, Program } from "../plan/types.ts";
import { findRosPackages } from "./ros.ts";
import type { Package } from "./types.ts";
import { findUserPackages, type SearchOptions } from "./user.ts";
import { filesBelow, pathsIn } from "./walk.ts";

export interface CatalogueOptions extends SearchOptions {
  /** Bogie's own packages, which come first. */
  readonly own: readonly Package[];
  /** Used under names that nothing else has, and never listed. */
  readonly standIns?: readonly Package[];
}

const LAUNCH_FILE = /\.(xml|ya?ml|launch|py|m?[jt]s)$/i;

/** Every package that can be run: Bogie's own, the user's, and those of a sourced ROS installation. */
export class Catalogue implements PackageFinder {
  /** In order of precedence. One name may come from more than one origin. */
  readonly all: readonly Package[];
  readonly #standIns: readonly Package[];
  readonly #hasRos: boolean;

  constructor(options: CatalogueOptions) {
    const ros = findRosPackages(options.env ?? process.env);
    this.all = [...options.own, ...findUserPackages(options), ...ros];
    this.#standIns = options.standIns ?? [];
    this.#hasRos = ros.length > 0;
  }

  get names(): string[] {
    return [...new Set(this.all.map(({ name }) => name))].sort();
  }

  /** Empty if there is none. */
  named(name: string): Package[] {
    const found = this.all.filter((item) => item.name === name);
    return found.length > 0 ? found : this.#standIns.filter((item) => item.name === name);
  }

  /** By name, sorted. */
  programs(packageName: string): Map<string, Program> {
    const entries = this.named(packageName)
      .toReversed()
      .flatMap((item) => [...item.programs()]);
    return new Map([...new Map(entries)].sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  program(packageName: string, executable: string): Program {
    this.folders(packageName);
    const programs = this.programs(packageName);
    const program = programs.get(executable);
    if (program && (program.origin !== "user" || isFile(program.path))) return program;
    throw new NotFoundError(
      program
        ? `${packageName}'s package.json names ${program.path} as ${executable}, but there is no such file.`
        : `${packageName} has no executable ${JSON.stringify(executable)}.${hintFor(executable, programs.keys())}`,
    );
  }

  /** Bogie's own packages have no files to share, so any other of that name is preferred. */
  folders(packageName: string): Package {
    const packages = this.named(packageName);
    const found = packages.find(({ origin }) => origin !== "bogie") ?? packages[0];
    if (found) return found;
    const hint = hintFor(packageName, this.names) || (this.#hasRos ? "" : " No ROS installation is sourced.");
    throw new NotFoundError(`there is no package ${JSON.stringify(packageName)}.${hint}`);
  }

  /** The paths that `bogie launch PACKAGE FILE` may mean, by file name. Those in `launch/` come first. */
  launchFiles(packageName: string): Map<string, string> {
    const paths = this.named(packageName).flatMap(({ origin, share }) => {
      if (origin === "bogie") return [];
      const elsewhere = origin === "ros" ? filesBelow(share) : pathsIn(share);
      return [
        ...filesBelow(join(share, "launch")),
        ...elsewhere.filter((path) => /launch/.test(basename(path)) && isFile(path)),
      ];
    });
    const files = paths.filter((path) => LAUNCH_FILE.test(path)).toReversed();
    return new Map(files.map((path) => [basename(path), path]));
  }
}
