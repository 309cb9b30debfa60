import { type Definition, type Field, isPrimitive, isText, kindOf, type Primitive } from "./definition.ts";
import { describeType, type Lookup, lookupIn } from "./describe.ts";
import { InterfaceError, quote } from "./errors.ts";
import { formatFieldType } from "./format.ts";
import { hashDescription } from "./hash.ts";

export interface GenerateOptions {
  /** Finds the types of other packages. */
  readonly lookup: Lookup;
  /** The module that gives `defineMessage` and the like. Default: `bogie/msgs`. */
  readonly runtime?: string;
  /** The module of another package's types. Default: `bogie/msgs/<package>`. */
  readonly importPath?: (packageName: string) => string;
  /** `typescript`, the default, has both values and types. `javascript` and `declarations` have one each. */
  readonly output?: Output;
}

type Output = "typescript" | "javascript" | "declarations";

/** The source text of one export, which is both a type and a value. */
interface Declaration {
  readonly doc: string;
  readonly exportName: string;
  readonly type: string;
  readonly valueType: string;
  readonly value: string;
}

/** The first line of every generated module. */
export const GENERATED_HEADER = "// Generated from interface definitions. Do not edit.";

const TYPED_ARRAYS: Readonly<Record<Exclude<Primitive, "bool" | "string" | "wstring">, string>> = {
  byte: "Uint8Array",
  char: "Uint8Array",
  wchar: "Uint16Array",
  int8: "Int8Array",
  uint8: "Uint8Array",
  int16: "Int16Array",
  uint16: "Uint16Array",
  int32: "Int32Array",
  uint32: "Uint32Array",
  int64: "BigInt64Array",
  uint64: "BigUint64Array",
  float32: "Float32Array",
  float64: "Float64Array",
};

/**
 * The TypeScript module of one package, from what `parseInterface` returned for each of its files.
 * It exports a value and a type for each definition. A service or action whose name is taken, by a message
 * or a service, is exported as `Name_Service` or `Name_Action`.
 */
export function generateTypeScript(definitions: readonly Definition[], options: GenerateOptions): string {
  const { runtime = "bogie/msgs", importPath = (name) => `bogie/msgs/${name}` } = options;
  const lookup = lookupIn(definitions, options.lookup);
  const exported = exportNames(definitions);
  const imported = new Set<string>();
  // Imports start with `$` and globals are qualified, so that a message may be called String, NaN or MessageType.
  const refer = (name: string): string => {
    const local = exported.get(name);
    if (local) return local;
    const [packageName = "", , typeName] = name.split("/");
    imported.add(packageName);
    return `$${packageName}.${typeName}`;
  };
  const declarations = definitions.map((definition) => {
    // Describing checks every name before it is written as code.
    const hash = hashDescription(describeType(definition.name, lookup));
    const declare = kindOf(definition.name) === "message" ? declareMessage : declareComposite;
    return render(declare(definition, hash, refer, lookup), options.output ?? "typescript");
  });
  return [
    GENERATED_HEADER,
    `import * as $ from ${literal(runtime)};`,
    ...[...imported].sort().map((name) => `import * as $${name} from ${literal(importPath(name))};`),
    ...declarations.map((text) => `\n${text}`),
    "",
  ].join("\n");
}

function render({ doc, exportName, type, valueType, value }: Declaration, output: Output): string {
  const initializer = ` = /* @__PURE__ */ ${value};`;
  if (output === "javascript") return `export const ${exportName}${initializer}`;
  const constant =
    output === "declarations"
      ? `declare const ${exportName}: ${valueType};`
      : `const ${exportName}: ${valueType}${initializer}`;
  return `${doc}export type ${exportName} = ${type};\n${doc}export ${constant}`;
}

function exportNames(definitions: readonly Definition[]): Map<string, string> {
  const names = new Map<string, string>();
  const taken = new Set<string>();
  for (const kind of ["message", "service", "action"]) {
    for (const { name } of definitions.filter((definition) => kindOf(definition.name) === kind)) {
      const short = name.slice(name.lastIndexOf("/") + 1);
      const suffix = kind === "service" ? "_Service" : "_Action";
      const exportedName = taken.has(short) && kind !== "message" ? short + suffix : short;
      if (taken.has(exportedName) || !/^[A-Z]/.test(exportedName)) {
        throw new InterfaceError(
          "invalid",
          `${quote(name)} is defined twice, or does not start with a capital`,
        );
      }
      taken.add(exportedName);
      names.set(name, exportedName);
    }
  }
  return names;
}

function declareMessage(definition: Definition, hash: string, refer: (name: string) => string): Declaration {
  const { name, fields } = definition;
  const exportName = refer(name);
  const members = fields.map((field) => {
    const defaultNote =
      field.default === undefined ? "" : `, default ${literal(field.default).replaceAll("globalThis.", "")}`;
    const doc = docComment([field.comment, `\`${formatFieldType(field)}\`${defaultNote}`], "  ");
    return `${doc}  ${field.name}: ${fieldType(field, refer)};\n`;
  });
  const nested = new Set(fields.filter(({ type }) => !isPrimitive(type)).map(({ type }) => refer(type)));
  const doc = docComment([definition.comment, `\`${name}\``], "");
  const constants = constantsType(definition);
  const type = constants ? `$.WithConstants<${exportName}, ${constants}>` : `$.MessageType<${exportName}>`;
  const call = `$.defineMessage(\n  ${literal(hash)},\n  ${literal(definition)},\n  () => [${[...nested].join(", ")}],\n${specialiser(fields)})`;
  return {
    doc,
    exportName,
    type: `{\n${members.join("") || "  [field: string]: never;\n"}}`,
    valueType: type,
    value: call,
  };
}

/**
 * The source of a message's specialised reader and writer, the last argument of `defineMessage` (see `Specialiser` in
 * the cdr package). The fields' codecs are named `$0`, `$1` and so on, which cannot clash with a message's name.
 */
function specialiser(fields: readonly Field[]): string {
  if (fields.length === 0) return "";
  const each = (text: (name: string, member: string, value: string) => string, between = ", "): string =>
    fields.map(({ name }, index) => text(name, `$${index}`, `v${index}`)).join(between);
  return `  (general, ${each((_, member) => member)}) => ({
    read: (r) => ({ ${each((name, member) => `${name}: ${member}.read(r)`)} }),
    write(w, v) {
      if (v?.constructor !== globalThis.Object) return general(w, v);
      for (const k in v) if (${each((name) => `k !== "${name}"`, " && ")}) return general(w, v);
      const { ${each((name, member, value) => `${name}: ${value} = ${member}.absent`)} } = v;
      ${each((_, member, value) => `${member}.write(w, ${value});`, " ")}
    },
  }),
`;
}

/** A service or an action. Its parts are declared before it. */
function declareComposite(
  { name, fields }: Definition,
  hash: string,
  refer: (name: string) => string,
  lookup: Lookup,
): Declaration {
  const kind = kindOf(name) === "service" ? "Service" : "Action";
  // The type's arguments are the first parts: request and response, or goal, result and feedback.
  const typeArgumentCount = kind === "Service" ? 2 : 3;
  const exportName = refer(name);
  const parts = fields.map(({ type }) => ({
    key: type.slice(name.length + 1),
    value: refer(type),
    definition: lookup(type),
  }));
  const typeArguments = parts
    .slice(0, typeArgumentCount)
    .map(({ value }) => value)
    .join(", ");
  const withConstants = parts
    .filter(({ definition }) => definition?.constants)
    .map(({ key, value }) => ` & { readonly ${key}: typeof ${value} }`);
  const doc = docComment([parts[0]?.definition?.comment, `\`${name}\``], "");
  const members = parts.map(({ key, value }) => `${key}: ${value}`).join(", ");
  return {
    doc,
    exportName,
    type: `$.${kind}Type<${typeArguments}>${withConstants.join("")}`,
    valueType: exportName,
    value: `$.define${kind}(${literal(hash)}, ${literal(name)}, { ${members} })`,
  };
}

function constantsType({ constants }: Definition): string {
  if (!constants) return "";
  const members = constants.map(({ name, value, comment }) => {
    const doc = docComment([comment, `\`${value}\``], "  ");
    return `${doc}  readonly ${name}: ${typeof value};\n`;
  });
  return `{\n${members.join("")}}`;
}

function fieldType({ type, array }: Field, refer: (name: string) => string): string {
  const brackets = array ? "[]" : "";
  if (!isPrimitive(type)) return refer(type) + brackets;
  if (isText(type)) return `string${brackets}`;
  if (type === "bool") return `boolean${brackets}`;
  if (array) return `globalThis.${TYPED_ARRAYS[type]}`;
  return type.endsWith("int64") ? "bigint" : "number";
}

/** Data as source text, without the comments and places that only tools need. */
function literal(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value).replace(/[^ -~]|</g, unicodeEscape);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "number" && !Number.isFinite(value))
    return `${value}`.replace(/[IN]/, "globalThis.$&");
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : `${value}`;
  const members = Object.entries(value).filter(([key]) => key !== "comment" && key !== "place");
  return `{ ${members.map(([key, member]) => `${key}: ${literal(member)}`).join(", ")} }`;
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/**
 * Writes a doc comment. The text is escaped, so that it can neither end the comment nor give tools a directive
 * such as `@ts-ignore`.
 */
function docComment(paragraphs: readonly (string | undefined)[], indent: string): string {
  const lines = paragraphs
    .filter((paragraph) => paragraph !== undefined)
    .join("\n\n")
    .replaceAll("*/", "*\\/")
    .replace(/@(?=\w)/g, "&#64;")
    .split("\n")
    .map((line) => line.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, " "));
  if (lines.length === 1) return `${indent}/** ${lines[0]} */\n`;
  return `${indent}/**\n${lines.map((line) => `${indent} * ${line}\n`).join("")}${indent} */\n`;
}
