import { basename, join } from "node:path";
import { isFile } from "@bogie/util/files";
import { NotFoundError } from "../errors.ts";
import { didYouMean } from "../plan/did-you-mean.ts";
import type { PackageFinder, Program } from "../plan/types.ts";
import { findRosPackages } from "./ros.ts";
import type { Package } from "./types.ts";
import { findUserPackages, type SearchOptions } from "./user.ts";
import { filesBelow, pathsIn } from "./walk.ts";

export interface CatalogueOptions extends SearchOptions {
  /** Bogie's own packages, which come first. */
  readonly own: readonly Package[];
  /** Fallbacks, each used only if no other package has its name. They are not listed in `all` or `names`. */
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

  /** Sorted, each once. */
  get names(): string[] {
    return [...new Set(this.all.map(({ name }) => name))].sort();
  }

  /** The packages of that name, in order of precedence. Empty if there is none. */
  packagesNamed(name: string): Package[] {
    const found = this.all.filter((item) => item.name === name);
    return found.length > 0 ? found : this.#standIns.filter((item) => item.name === name);
  }

  /** The package's executables, sorted by name. Where origins share a name, the one of higher precedence wins. */
  programs(packageName: string): Map<string, Program> {
    const programs = new Map<string, Program>();
    for (const item of this.packagesNamed(packageName)) {
      for (const [name, program] of item.programs()) {
        if (!programs.has(name)) programs.set(name, program);
      }
    }
    return new Map([...programs].sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  program(packageName: string, executable: string): Program {
    // Throws if there is no such package, which is the better error.
    this.findPackage(packageName);
    const programs = this.programs(packageName);
    const program = programs.get(executable);
    if (!program) {
      const hint = didYouMean(executable, programs.keys());
      throw new NotFoundError(`${packageName} has no executable ${JSON.stringify(executable)}.${hint}`);
    }
    if (program.origin === "user" && !isFile(program.path)) {
      throw new NotFoundError(
        `${packageName}'s package.json names ${program.path} as ${executable}, but there is no such file.`,
      );
    }
    return program;
  }

  /** Bogie's own packages have no shared files, so a user's or ROS package of the same name is preferred. */
  findPackage(packageName: string): Package {
    const packages = this.packagesNamed(packageName);
    const found = packages.find(({ origin }) => origin !== "bogie") ?? packages[0];
    if (found) return found;
    let hint = didYouMean(packageName, this.names);
    if (!hint && !this.#hasRos) hint = " No ROS installation is sourced.";
    throw new NotFoundError(`there is no package ${JSON.stringify(packageName)}.${hint}`);
  }

  /** The paths that `bogie launch PACKAGE FILE` may mean, by file name. Those in `launch/` come first. */
  launchFiles(packageName: string): Map<string, string> {
    const paths = this.packagesNamed(packageName).flatMap(({ origin, share }) => {
      if (origin === "bogie") return [];
      const elsewhere = origin === "ros" ? filesBelow(share) : pathsIn(share);
      return [
        ...filesBelow(join(share, "launch")),
        ...elsewhere.filter((path) => /launch/.test(basename(path)) && isFile(path)),
      ];
    });
    // Reversed, because the last entry for a name wins in a Map.
    const files = paths.filter((path) => LAUNCH_FILE.test(path)).toReversed();
    return new Map(files.map((path) => [basename(path), path]));
  }
}
