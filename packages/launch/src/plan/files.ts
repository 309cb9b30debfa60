import { realpathSync } from "node:fs";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isFile, readLimited } from "@bogie/util/files";
import type { LaunchDescription } from "../description.ts";
import { at, LaunchError } from "../errors.ts";
import type { Element } from "../markup/element.ts";
import { errorInModule, planDescription } from "./from-description.ts";
import type { Planner } from "./planner.ts";
import type { Position } from "./scope.ts";
import { isUnknown } from "./unknown.ts";

/** A file may include itself under a condition, so only the depth tells a circle. */
const MAX_INCLUDE_DEPTH = 32;
const MAX_FILE_BYTES = 1024 * 1024;

const isPython = (path: string): boolean => /\.py$/i.test(path);
const pythonRefusal = (path: string): string =>
  `${basename(path)} is a Python launch file, which Bogie cannot run. Write it in YAML, XML or TypeScript, ` +
  "or have an executable action run it with ros2 launch";

const isDescription = (value: unknown): value is LaunchDescription =>
  typeof value === "object" && value !== null && "kind" in value && value.kind === "launch";

async function importDescription(path: string): Promise<LaunchDescription> {
  (await import("../typescript/register.ts")).registerTypeScript();
  const file = realpathSync(path);
  const module: { default?: unknown } = await import(pathToFileURL(file).href).catch((error) => {
    throw errorInModule(error, file);
  });
  if (isDescription(module.default)) return module.default;
  throw new LaunchError('it must have `export default defineLaunch({ … })`, from "bogie/launch"', path);
}

/** The format is told by the name's ending, and else by the first character. */
export async function loadFile(path: string): Promise<Element | LaunchDescription> {
  if (isPython(path)) throw new LaunchError(pythonRefusal(path));
  if (/\.m?[jt]s$/i.test(path)) return importDescription(path);
  return at(path, async () => {
    const bytes = readLimited(path, MAX_FILE_BYTES);
    const firstCharacter = bytes.find((byte) => byte > 0x20 && byte < 0x7f);
    const isXml = /\.xml$/i.test(path) || (!/\.ya?ml$/i.test(path) && firstCharacter === "<".charCodeAt(0));
    return isXml
      ? (await import("../markup/xml.ts")).readXml(bytes, path)
      : (await import("../markup/yaml.ts")).readYaml(bytes, path);
  });
}

export function enterFile(path: string, position: Position): Position {
  if (position.files.length >= MAX_INCLUDE_DEPTH)
    throw new LaunchError(
      `files are included more than ${MAX_INCLUDE_DEPTH} deep. Does ${basename(path)} include itself?`,
    );
  return { ...position, files: [...position.files, resolve(path)], place: path };
}

export async function planFile(planner: Planner, path: string, position: Position): Promise<void> {
  const isIncluded = position.files.length > 0;
  if (isIncluded && (isPython(path) || isUnknown(path) || !isFile(path))) {
    planner.hasSkippedFiles = true;
    if (isPython(path)) planner.report("unsupported", pythonRefusal(path), position.place);
    else if (isUnknown(path))
      planner.report("warning", `${path} is included, but could not be read`, position.place);
    else planner.report("missing", `there is no file ${JSON.stringify(path)} to include`, position.place);
    return;
  }
  const inside = enterFile(path, position);
  const loaded = await loadFile(path);
  if (!("tag" in loaded)) return at(path, () => planDescription(planner, loaded, inside));
  const { planElements } = await import("../markup/actions.ts");
  await planElements(planner, loaded.children, inside);
}
