// Reads a launch file of any format, without planning it.
import { realpathSync } from "node:fs";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { readLimited } from "@bogie/util/files";
import type { LaunchDescription } from "../description.ts";
import { LaunchError, withPlace } from "../errors.ts";
import type { Element } from "../markup/element.ts";
import { errorInModule } from "./module-error.ts";
import type { Position } from "./scope.ts";

/** A file may rightly include itself under a condition, so endless inclusion shows only in the depth. */
const MAX_INCLUDE_DEPTH = 32;
const MAX_FILE_BYTES = 1024 * 1024;
const ASCII_SPACE = 0x20;
const ASCII_DELETE = 0x7f;

export const isPython = (path: string): boolean => /\.py$/i.test(path);

export const pythonRefusal = (path: string): string =>
  `${basename(path)} is a Python launch file, which Bogie cannot run. Write it in YAML, XML or TypeScript, ` +
  "or have an executable action run it with ros2 launch";

const isDescription = (value: unknown): value is LaunchDescription =>
  typeof value === "object" && value !== null && "kind" in value && value.kind === "launch";

async function importDescription(path: string): Promise<LaunchDescription> {
  const { registerTypeScript } = await import("../typescript/register.ts");
  registerTypeScript();
  const file = realpathSync(path);
  const module: { default?: unknown } = await import(pathToFileURL(file).href).catch((error) => {
    throw errorInModule(error, file);
  });
  if (isDescription(module.default)) return module.default;
  throw new LaunchError('it must have `export default defineLaunch({ … })`, from "bogie/launch"', path);
}

/** Tells XML from YAML by the file's extension or, failing that, by its first character. */
function isXml(path: string, bytes: Uint8Array): boolean {
  if (/\.xml$/i.test(path)) return true;
  if (/\.ya?ml$/i.test(path)) return false;
  // Looking only at visible ASCII skips white space, a byte order mark and the zero bytes of UTF-16.
  const firstCharacter = bytes.find((byte) => byte > ASCII_SPACE && byte < ASCII_DELETE);
  return firstCharacter === "<".charCodeAt(0);
}

/** Returns the root element of an XML or YAML file, or the description that a module exports. */
export async function loadFile(path: string): Promise<Element | LaunchDescription> {
  if (isPython(path)) throw new LaunchError(pythonRefusal(path));
  if (/\.m?[jt]s$/i.test(path)) return importDescription(path);
  return withPlace(path, async () => {
    const bytes = readLimited(path, MAX_FILE_BYTES);
    if (isXml(path, bytes)) return (await import("../markup/xml.ts")).readXml(bytes, path);
    return (await import("../markup/yaml.ts")).readYaml(bytes, path);
  });
}

/** The position at the top of a file that is included at `position`. */
export function enterFile(path: string, position: Position): Position {
  if (position.files.length >= MAX_INCLUDE_DEPTH)
    throw new LaunchError(
      `files are included more than ${MAX_INCLUDE_DEPTH} deep. Does ${basename(path)} include itself?`,
    );
  return { ...position, files: [...position.files, resolve(path)], place: path };
}
