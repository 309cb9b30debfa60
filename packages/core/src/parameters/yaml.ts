// Parses ROS parameter files. Scalars stay text until their parameter is declared.
import { nearestName } from "@bogie/util/nearest";
import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  parseAllDocuments,
  type YAMLMap,
} from "yaml";
import { ParameterError } from "../errors.ts";
import type { ParameterOverride } from "./overrides.ts";
import type { TextScalar, TextValue } from "./text-values.ts";

const MAX_NESTING = 32;
const MAX_INDENTATION = 16 * MAX_NESTING;
const PARAMETERS_KEY = "ros__parameters";

type Refuse = (node: unknown, cause: string) => never;

interface Parsed {
  readonly roots: unknown[];
  readonly lineOf: (node: unknown) => number;
  readonly refuse: Refuse;
}

/** The YAML parser is recursive, so refuse very deep nesting before it can overflow the stack. */
function checkNesting(text: string, where: string): void {
  let depth = 0;
  let openedOnLine = 0;
  for (const token of new Lexer().lex(text)) {
    if (token === "[" || token === "{") depth++;
    if (token === "]" || token === "}") depth--;
    if (token === "-" || token === "?" || (token === ":" && depth === 0)) openedOnLine++;
    if (token.endsWith("\n")) openedOnLine = 0;
    const isIndentedTooFar = token.length > MAX_INDENTATION && token.trim() === "";
    if (depth + openedOnLine > MAX_NESTING + 1 || isIndentedTooFar)
      throw new ParameterError(`${where}: it is nested more than ${MAX_NESTING} deep`);
  }
}

function parse(text: string, placeAt: (line: number) => string): Parsed {
  checkNesting(text, placeAt(1));
  const lineCounter = new LineCounter();
  // The failsafe schema leaves every scalar as text, and ROS merges keys that come twice.
  const documents = parseAllDocuments(text, {
    schema: "failsafe",
    uniqueKeys: false,
    prettyErrors: false,
    lineCounter,
  });
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error)
    throw new ParameterError(
      `${placeAt(lineCounter.linePos(error.pos[0]).line)}: not valid YAML: ${error.message}`,
    );
  const lineOf = (node: unknown): number =>
    isNode(node) && node.range ? lineCounter.linePos(node.range[0]).line : 1;
  return {
    roots: documents.map(({ contents }) => contents),
    lineOf,
    refuse: (node, cause) => {
      throw new ParameterError(`${placeAt(lineOf(node))}: ${cause}`);
    },
  };
}

const isEmpty = (node: unknown): boolean =>
  node === null || (isScalar(node) && node.type === "PLAIN" && node.source === "" && !node.tag);

function readScalar(node: unknown, refuse: (cause: string) => never): TextScalar {
  if (isAlias(node))
    refuse(
      "is a YAML alias, which ROS does not allow. Write the value out, or quote text that starts with '*'",
    );
  if (isEmpty(node)) refuse(`has no value. Write "" for an empty string`);
  if (!isScalar(node)) return refuse("holds a list or a map inside a list, which no parameter type can");
  return { text: node.source ?? "", quoted: node.type !== "PLAIN" || node.tag === "tag:yaml.org,2002:str" };
}

/** `ros2 param dump` writes a byte array as a list with one `!!binary` byte in each item. */
function readByte(node: unknown): TextScalar | undefined {
  if (!isScalar(node) || node.tag !== "tag:yaml.org,2002:binary") return undefined;
  const base64 = node.source?.trim() ?? "";
  if (!/^[A-Za-z\d+/]{2}==$/.test(base64)) return undefined;
  return { text: String(atob(base64).charCodeAt(0)), quoted: false };
}

function readValue(node: unknown, refuse: (cause: string) => never): TextValue {
  return isSeq(node)
    ? { items: node.items.map((item) => readByte(item) ?? readScalar(item, refuse)) }
    : readScalar(node, refuse);
}

/** A quoted string or a list on the command line. */
export function parseYamlValue(text: string, where: string): TextValue {
  const { roots, refuse } = parse(text, () => where);
  return readValue(roots[0], (cause) => refuse(roots[0], `it ${cause}`));
}

/** Keys above `ros__parameters` join with `/` into a node's name, and keys below it with `.` into a parameter's. */
export function parseParameterFile(text: string, file: string): ParameterOverride[] {
  const parsed: Parsed = parse(text, (line) => `${file}:${line}`);
  const overrides: ParameterOverride[] = [];

  const entriesOf = (map: YAMLMap, depth: number): { key: unknown; name: string; value: unknown }[] => {
    if (depth > MAX_NESTING) parsed.refuse(map, `it is nested more than ${MAX_NESTING} deep`);
    return map.items.map(({ key, value }) => {
      const name = readScalar(key, () => parsed.refuse(key, "a key must be a plain name")).text.trim();
      return { key, name, value };
    });
  };

  const readParameters = (
    map: YAMLMap,
    path: readonly string[],
    nodePattern: string,
    nodeLine: number,
  ): void => {
    for (const { key, name, value } of entriesOf(map, path.length)) {
      if (isMap(value)) {
        readParameters(value, [...path, name], nodePattern, nodeLine);
        continue;
      }
      const full = [...path, name].join(".");
      const read = readValue(value, (cause) => parsed.refuse(key, `'${full}' ${cause}`));
      overrides.push({
        nodePattern,
        name: full,
        value: read,
        source: { file, line: parsed.lineOf(key), nodeLine },
      });
    }
  };

  const readNodes = (map: YAMLMap, path: readonly string[], nodeKey: unknown): void => {
    for (const { key, name, value } of entriesOf(map, path.length)) {
      if (name === PARAMETERS_KEY) {
        const parts = path.flatMap((part) => part.split("/")).filter((part) => part !== "");
        if (parts.length === 0)
          parsed.refuse(key, `${PARAMETERS_KEY} must stand under a node's name, or under /** for every node`);
        const pattern = `/${parts.join("/")}`;
        if (!parts.every((part) => /^(\*\*?|[A-Za-z_]\w*)$/.test(part)))
          parsed.refuse(nodeKey, `'${pattern}' is not a valid node name`);
        if (isMap(value)) readParameters(value, [], pattern, parsed.lineOf(nodeKey));
        else if (!isEmpty(value))
          parsed.refuse(key, `${PARAMETERS_KEY} must hold 'name: value' lines, and no YAML alias`);
      } else if (isMap(value)) readNodes(value, [...path, name], key);
      else {
        const misspelt = [...path, name].find((part) => nearestName(part, [PARAMETERS_KEY])?.isClose);
        const hint = misspelt ? ` '${misspelt}' should be '${PARAMETERS_KEY}', with two underscores.` : "";
        parsed.refuse(key, `'${name}' is not under a node's name and '${PARAMETERS_KEY}:'.${hint}`);
      }
    }
  };

  for (const root of parsed.roots) {
    if (isMap(root)) readNodes(root, [], root);
    else if (!isEmpty(root))
      parsed.refuse(root, `a parameter file holds node names, each with '${PARAMETERS_KEY}:' below it`);
  }
  return overrides;
}
