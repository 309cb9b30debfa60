import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Catalogue } from "@bogie/launch/packages";

/** A git checkout writes its files in any order, so a smaller difference in their times means nothing. */
const TOLERANCE_MS = 2000;

const changedAt = (path: string): number | undefined => statSync(path, { throwIfNoEntry: false })?.mtimeMs;

/** A warning, if a user's package has an interface that was edited after its module was generated. */
export function staleInterfaces(catalogue: Catalogue, name: string): string | undefined {
  const folder = catalogue.packagesNamed(name).find(({ origin }) => origin === "user")?.share;
  const generatedAt = folder && changedAt(join(folder, "interfaces", `${name}.mjs`));
  if (!generatedAt) return undefined;
  const edited = ["msg", "srv", "action"]
    .filter((kind) => statSync(join(folder, kind), { throwIfNoEntry: false })?.isDirectory())
    .flatMap((kind) =>
      readdirSync(join(folder, kind))
        .filter((file) => file.endsWith(`.${kind}`))
        .map((file) => join(kind, file)),
    )
    .find((file) => (changedAt(join(folder, file)) ?? 0) > generatedAt + TOLERANCE_MS);
  if (!edited) return undefined;
  return `${name}'s ${edited} is newer than its generated module. In ${folder}, run: bogie interface generate .`;
}
