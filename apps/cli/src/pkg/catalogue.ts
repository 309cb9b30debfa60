// The packages that the commands see: Bogie's own, the user's, and those of a sourced ROS installation.
import { Catalogue, type Package, type SearchOptions } from "@bogie/launch/packages";
import { bogieCommand, installedPath } from "@bogie/process/installation";
import type { Run } from "@bogie/service/command/run";
import { describeUnknown } from "@bogie/service/command/unknown-name";
import { UsageError } from "@bogie/service/errors";
import { EXECUTABLES, STAND_INS } from "../executables.ts";

/** One of Bogie's packages. A stand-in has the executables of another, `sourcePackage`. */
function ownPackage(name: string, sourcePackage: string = name): Package {
  const programs = () =>
    new Map(
      EXECUTABLES.filter((row) => row.package === sourcePackage).map((row) => [
        row.name,
        {
          origin: "bogie",
          command: bogieCommand("run", row.package, row.name),
          path: installedPath("dist", "bin.js"),
        } as const,
      ]),
    );
  return { name, origin: "bogie", prefix: installedPath(), share: installedPath(), programs };
}

export function openCatalogue(options: SearchOptions): Catalogue {
  return new Catalogue({
    ...options,
    own: [...new Set(EXECUTABLES.map((row) => row.package))].map((name) => ownPackage(name)),
    standIns: [...STAND_INS].map(([name, own]) => ownPackage(name, own)),
  });
}

/** The packages that a verb sees. `from` adds a folder to look from, ahead of the working one. */
export function catalogueFor(run: Run, ...from: string[]): Catalogue {
  return openCatalogue({
    from: [...from, "."],
    env: run.host.env,
    onProblem: (message) => run.warn(message),
  });
}

/** Throws a `UsageError` with the nearest name unless the package is known. */
export function requirePackage(catalogue: Catalogue, name: string): void {
  if (catalogue.packagesNamed(name).length > 0) return;
  const sentence = describeUnknown("package", name, catalogue.names);
  const elsewhere =
    "bogie pkg list shows those found. Work in your package's folder, set BOGIE_PACKAGE_PATH, or source ROS.";
  throw new UsageError(sentence.replace(/Choose from: .*$/s, elsewhere));
}

export const completePackages = async (_: unknown, { host }: Run): Promise<string[]> =>
  openCatalogue({ env: host.env }).names;
