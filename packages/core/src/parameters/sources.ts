// Reads parameter overrides from `-p` arguments and from files.
import { messageOf } from "@bogie/util/errors";
import { decodeText } from "@bogie/util/text";
import { ParameterError } from "../errors.ts";
import { readHostFile } from "../host.ts";
import type { ParameterOverride } from "./overrides.ts";

const MAX_FILE_BYTES = 4 * 1024 * 1024;

/** A line's indentation, with its key or list dash. */
const LEADING_SYNTAX = /^[ \u00a0]*(?:(?:[\w./*-]+[ \u00a0]*:|-)[ \u00a0]+)?/gm;

/**
 * The index at which a line's comment starts, or the line's length. A `#` after a quote does not count, as it may
 * be in a string.
 */
const commentStart = (line: string): number => /^(?:[^"'#]*\s)?(?=#)/.exec(line)?.[0].length ?? line.length;

/** The YAML parser is loaded only when there is YAML to read, as most processes start without any. */
const loadYaml = (): Promise<typeof import("./yaml.ts")> => import("./yaml.ts");

/** Reads the `[node:]name:=value` of `-p`. */
export async function parseAssignment(argument: string): Promise<ParameterOverride> {
  const [, node, name, written = ""] = /^(?:(\w+):(?!=))?([^\s:]+):=(.*)$/s.exec(argument) ?? [];
  if (name === undefined) throw new ParameterError(`-p ${argument}: write a parameter as name:=value`);
  const text = written.trim();
  if (text === "")
    throw new ParameterError(`-p ${argument}: it has no value. Write "''" for an empty string`);
  // Only a list, a quoted string or a tagged value needs the YAML parser.
  const needsYaml = /^[["'!]/.test(text);
  const value = needsYaml ? (await loadYaml()).parseYamlValue(text, `-p ${name}`) : { text, quoted: false };
  return { nodePattern: node === undefined ? "/**" : `/**/${node}`, name, value };
}

export function decodeParameterFile(bytes: Uint8Array): string {
  // Text copied from a web page often has no-break spaces where YAML needs plain ones.
  return decodeText(bytes, { comment: commentStart }).replace(LEADING_SYNTAX, (syntax) =>
    syntax.replaceAll("\u00a0", " "),
  );
}

export async function readParameterFile(path: string): Promise<ParameterOverride[]> {
  let text: string;
  try {
    const bytes = await readHostFile(path, MAX_FILE_BYTES);
    if (bytes.length > MAX_FILE_BYTES) throw new Error(`it is over the limit of ${MAX_FILE_BYTES} bytes`);
    text = decodeParameterFile(bytes);
  } catch (error) {
    throw new ParameterError(`cannot read the parameter file ${path}: ${messageOf(error)}`, {
      cause: error,
    });
  }
  return (await loadYaml()).parseParameterFile(text, path);
}
