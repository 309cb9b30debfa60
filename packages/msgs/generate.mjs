// Writes generated/<package>.ts and generated/index.ts from interfaces/.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Rolldown } from "tsdown";

const here = fileURLToPath(new URL(".", import.meta.url));
const interfaces = join(here, "interfaces");
const generated = join(here, "generated");

// Node 20 cannot run TypeScript, so the generator is bundled in memory.
const { output } = await Rolldown.build({
  input: fileURLToPath(import.meta.resolve("@bogie/idl")),
  write: false,
  onLog(_level, log) {
    if (log.code !== "UNRESOLVED_IMPORT") return;
    throw new Error(`${log.message}\nRun "npm run setup" to install the dependencies.`);
  },
});
const code = `${output[0].code}\n//# sourceURL=@bogie/idl`;
const idl = await import(`data:text/javascript,${encodeURIComponent(code)}`);

// A folder such as pkg_v1_2 holds an older version of a package. Its type names clash with the current version's,
// so it gets a module of its own, and is left out of the index that `findType` searches.
const OLD_VERSION = /_v\d+_\d+$/;

const packages = new Map();
for (const file of readdirSync(interfaces, { recursive: true }).sort()) {
  const [, folder, kind, name] = /^(\w+)[\\/](\w+)[\\/](\w+)\.\2$/.exec(file) ?? [];
  if (!name) continue;
  const path = join(interfaces, file);
  const definitions = idl.parseInterface(
    `${folder.replace(OLD_VERSION, "")}/${kind}/${name}`,
    readFileSync(path),
    path,
  );
  packages.set(folder, [...(packages.get(folder) ?? []), ...definitions]);
}

const names = [...packages.keys()].filter((name) => !OLD_VERSION.test(name));
const options = {
  lookup: idl.lookupIn(names.flatMap((name) => packages.get(name))),
  runtime: "@bogie/cdr",
  importPath: (name) => `./${name}.ts`,
};
const files = new Map(
  Array.from(packages, ([name, definitions]) => [`${name}.ts`, idl.generateTypeScript(definitions, options)]),
);
files.set(
  "index.ts",
  `// Generated from interface definitions. Do not edit.
import type { InterfaceType } from "@bogie/cdr";
${names.map((name) => `import * as ${name} from "./${name}.ts";`).join("\n")}

export function bundledPackages(): Record<string, InterfaceType>[] {
  return [${names.join(", ")}];
}
`,
);

mkdirSync(generated, { recursive: true });
for (const file of readdirSync(generated)) {
  if (file.endsWith(".ts") && !files.has(file)) rmSync(join(generated, file), { force: true });
}
for (const [file, text] of files) {
  const path = join(generated, file);
  if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
  // Renamed into place, so that a build running beside this one never reads half a file.
  writeFileSync(`${path}.${process.pid}`, text);
  renameSync(`${path}.${process.pid}`, path);
}
