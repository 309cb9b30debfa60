import { dirname } from "node:path";
import { evaluateWith, str, type Value } from "@bogie/expressions";
import { decodeText } from "@bogie/util/text";
import { parse } from "yaml";
import type { Scope } from "./xacro-scope.ts";

const MAX_LENGTH = 1_000_000;
/** An escaped opening, an expression, a substitution that may hold either, or an opening that is never closed. */
const PIECES = /(\$\$+[{(]|\$\{[^}]*\}|\$\((?:[^()]|\([^()]*\))*\)|\$[{(])/;

export interface TextContext {
  readonly arguments: ReadonlyMap<string, string>;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The file that is being read. */
  readonly file: string;
  packageFolder(name: string): string;
  /** The path is relative to that file. */
  read(path: string): Uint8Array;
}

/** Text that looks like a number or a truth value is one. Single quotes keep it text. */
export function literal(value: Value): Value {
  if (typeof value !== "string") return value;
  if (/^'.*'$/s.test(value)) return value.slice(1, -1);
  const text = value.trim();
  if (/^[-+]?\d{1,100}$/.test(text)) return BigInt(text);
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) return Number(text);
  return /^([Tt]rue|[Ff]alse)$/.test(text) ? /^t/i.test(text) : value;
}

function fromYaml(data: unknown): Value {
  if (Array.isArray(data)) return { kind: "list", items: data.map(fromYaml) };
  if (data instanceof Map)
    return {
      kind: "dict",
      items: Array.from(data.keys(), fromYaml),
      values: Array.from(data.values(), fromYaml),
    };
  return typeof data === "bigint" || typeof data === "number" || typeof data === "boolean" || data === null
    ? data
    : String(data);
}

const ANGLE_TAGS = Object.entries({ "!radians": 1, "!degrees": Math.PI / 180 }).map(([tag, unit]) => ({
  tag,
  resolve: (text: string): number => Number(evaluateWith(text, new Map())) * unit,
}));

function loadYaml(path: Value, context: TextContext): Value {
  const text = decodeText(context.read(str(path)), { comment: "#" });
  return fromYaml(parse(text, { intAsBigInt: true, mapAsMap: true, merge: true, customTags: ANGLE_TAGS }));
}

function evaluate(expression: string, scope: Scope, context: TextContext): Value {
  const source = str(evaluateText(expression, scope, context)).replace(/\bxacro\.(?=load_yaml\b)/g, "");
  try {
    return evaluateWith(source, scope, new Map([["load_yaml", (path) => loadYaml(path, context)]]));
  } catch (error) {
    throw new Error(`\${${expression.slice(0, 200)}}: ${error instanceof Error ? error.message : error}`);
  }
}

function substitute(command: string, context: TextContext): string {
  const [verb, name = "", ...rest] = command.trim().split(/\s+/);
  const missing = (message: string): never => {
    throw new Error(message);
  };
  if (verb === "arg")
    return context.arguments.get(name) ?? missing(`give the argument ${name} as ${name}:=VALUE`);
  if (verb === "find" || verb === "find-pkg-share") return context.packageFolder(name);
  if (verb === "env") return context.env[name] ?? missing(`the environment variable ${name} is not set`);
  if (verb === "optenv") return context.env[name] ?? rest.join(" ");
  if (verb === "dirname") return dirname(context.file);
  return verb === "cwd" ? process.cwd() : missing(`there is no substitution $(${verb})`);
}

/** Fills in `${…}` and `$(…)`. A lone expression keeps its type. Expressions never reach JavaScript's `eval`. */
export function evaluateText(text: string, scope: Scope, context: TextContext): Value {
  const values = text.split(PIECES).flatMap((piece, index): Value[] => {
    if (index % 2 === 0) return piece ? [piece] : [];
    if (piece.startsWith("$$")) return [piece.slice(1)];
    if (piece.length === 2)
      throw new Error(`${piece} is never closed in ${JSON.stringify(text.slice(0, 200))}`);
    const inner = piece.slice(2, -1);
    return [
      piece[1] === "{"
        ? evaluate(inner, scope, context)
        : substitute(str(evaluateText(inner, scope, context)), context),
    ];
  });
  const [only = ""] = values;
  if (values.length <= 1) return only;
  const joined = values.map(str).join("");
  if (joined.length > MAX_LENGTH) throw new Error(`a value is over ${MAX_LENGTH} characters long`);
  return joined;
}
