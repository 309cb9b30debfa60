// Expands `${expression}` and `$(substitution)` in xacro's text and attributes.

import { dirname } from "node:path";
import { evaluateWith, str, type Value } from "@bogie/expressions";
import { messageOf } from "@bogie/util/errors";
import { decodeText } from "@bogie/util/text";
import type { Scope } from "./xacro-scope.ts";
import { parseYaml } from "./xacro-yaml.ts";

const MAX_LENGTH = 1_000_000;
/** How much of a bad expression an error message quotes. */
const MAX_QUOTED_LENGTH = 200;

/** `$${` and `$$(` stand for a literal `${` and `$(`. */
const ESCAPED_OPENING = /\$\$+[{(]/;
const EXPRESSION = /\$\{[^}]*\}/;
/** A substitution may contain one more level of parentheses. */
const SUBSTITUTION = /\$\((?:[^()]|\([^()]*\))*\)/;
const UNCLOSED_OPENING = /\$[{(]/;
/** It is one capture group, so `split` returns plain text at even indices, and the matches at odd ones. */
const PLACEHOLDER = new RegExp(
  `(${ESCAPED_OPENING.source}|${EXPRESSION.source}|${SUBSTITUTION.source}|${UNCLOSED_OPENING.source})`,
);

export interface TextContext {
  readonly arguments: ReadonlyMap<string, string>;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The file that is being expanded. */
  readonly file: string;
  packageFolder(name: string): string;
  /** The path is relative to `file`. */
  read(path: string): Uint8Array;
}

/** Converts text that looks like a number or a boolean to that type, as xacro does. Single quotes keep it text. */
export function parseLiteral(value: Value): Value {
  if (typeof value !== "string") return value;
  if (/^'.*'$/s.test(value)) return value.slice(1, -1);
  const text = value.trim();
  if (/^[-+]?\d{1,100}$/.test(text)) return BigInt(text);
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) return Number(text);
  if (text === "true" || text === "True") return true;
  if (text === "false" || text === "False") return false;
  return value;
}

function evaluateExpression(expression: string, scope: Scope, context: TextContext): Value {
  const expanded = str(evaluateText(expression, scope, context));
  // `xacro.load_yaml` and `load_yaml` are the same function.
  const source = expanded.replace(/\bxacro\.(?=load_yaml\b)/g, "");
  const loadYaml = (path: Value): Value => parseYaml(decodeText(context.read(str(path)), { comment: "#" }));
  try {
    return evaluateWith(source, scope, new Map([["load_yaml", loadYaml]]));
  } catch (error) {
    throw new Error(`\${${expression.slice(0, MAX_QUOTED_LENGTH)}}: ${messageOf(error)}`);
  }
}

function substitute(command: string, context: TextContext): string {
  const [verb, name = "", ...rest] = command.trim().split(/\s+/);
  switch (verb) {
    case "arg": {
      const value = context.arguments.get(name);
      if (value === undefined) throw new Error(`give the argument ${name} as ${name}:=VALUE`);
      return value;
    }
    case "env": {
      const value = context.env[name];
      if (value === undefined) throw new Error(`the environment variable ${name} is not set`);
      return value;
    }
    case "optenv":
      return context.env[name] ?? rest.join(" ");
    case "find":
    case "find-pkg-share":
      return context.packageFolder(name);
    case "dirname":
      return dirname(context.file);
    case "cwd":
      return process.cwd();
    default:
      throw new Error(`there is no substitution $(${verb})`);
  }
}

/** Fills in `${…}` and `$(…)`. If the text is a single expression, its value keeps its type. */
export function evaluateText(text: string, scope: Scope, context: TextContext): Value {
  const expandPlaceholder = (placeholder: string): Value => {
    if (placeholder.startsWith("$$")) return placeholder.slice(1);
    if (placeholder === "${" || placeholder === "$(")
      throw new Error(
        `${placeholder} is never closed in ${JSON.stringify(text.slice(0, MAX_QUOTED_LENGTH))}`,
      );
    const inner = placeholder.slice(2, -1);
    if (placeholder.startsWith("${")) return evaluateExpression(inner, scope, context);
    return substitute(str(evaluateText(inner, scope, context)), context);
  };
  const values: Value[] = [];
  for (const [index, piece] of text.split(PLACEHOLDER).entries()) {
    const isPlaceholder = index % 2 === 1;
    if (isPlaceholder) values.push(expandPlaceholder(piece));
    else if (piece !== "") values.push(piece);
  }
  const [first = ""] = values;
  if (values.length <= 1) return first;
  const joined = values.map(str).join("");
  if (joined.length > MAX_LENGTH) throw new Error(`a value is over ${MAX_LENGTH} characters long`);
  return joined;
}
