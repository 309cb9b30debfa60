// Writes YAML exactly as PyYAML does, since scripts depend on that text. The `yaml` package quotes and indents otherwise.
import { type Datum, List, Struct } from "./datum.ts";
import { hexEscape, latin1, pythonRepr } from "./python.ts";
import { resolveScalar } from "./yaml-scalars.ts";

export interface YamlStyle {
  /** Arrays go on one line. */
  readonly flow?: boolean;
  /** For a parameter file: bytes are `!!binary`, and text that a node would take for a value is quoted. */
  readonly parameters?: boolean;
}

/** Text that needs double quotes: it has a control character, or a space beside a line break. */
const NEEDS_ESCAPE = /[^\P{Cc}\n]|[\p{Cs}\p{Bidi_Control}\u2028\u2029\ufeff\ufffe\uffff]| \n|\n /u;
/** Text that would be read as YAML's syntax. */
const NEEDS_QUOTES = /^(?:---|\.\.\.|[ #,[\]{}&*!|>'"%@`]|[-?](?: |$))|:(?: |$)| #| $|\n/;
/** Text that YAML 1.1 would read as a merge key, a default value or a timestamp. */
const OTHER_TAGS =
  /^(?:<<|=|\d{4}-\d\d-\d\d|\d{4}-\d\d?-\d\d?(?:[Tt]| +)\d\d?:\d\d:\d\d(?:\.\d*)?(?: *(?:Z|[-+]\d\d?(?::\d\d)?))?)$/;
/** What ROS's own reader of parameter files takes for a value, beyond YAML's. */
const PARAMETER_VALUE =
  /^(?:[yn]|[-+]?(?:\.?nan|\.?inf|infinity|0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?))$/i;
const SHORT_ESCAPES = new Map([
  ["\0", "\\0"],
  ["\x07", "\\a"],
  ["\b", "\\b"],
  ["\t", "\\t"],
  ["\n", "\\n"],
  ["\v", "\\v"],
  ["\f", "\\f"],
  ["\r", "\\r"],
  ["\x1b", "\\e"],
  ['"', '\\"'],
  ["\\", "\\\\"],
  ["\x85", "\\N"],
  ["\xa0", "\\_"],
  ["\u2028", "\\L"],
  ["\u2029", "\\P"],
]);

function yamlText(text: string, indent: string, style: YamlStyle): string {
  if (NEEDS_ESCAPE.test(text) || (style.parameters && text.includes("\n"))) {
    const escaped = text.replace(
      /["\\\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufeff\ufffe-\u{10ffff}]/gu,
      (character) => SHORT_ESCAPES.get(character) ?? hexEscape(character, (digits) => digits.toUpperCase()),
    );
    return `"${escaped}"`;
  }
  const isPlain =
    !NEEDS_QUOTES.test(text) &&
    !OTHER_TAGS.test(text) &&
    !(style.flow && /[,?[\]{}:]/.test(text)) &&
    !(style.parameters && PARAMETER_VALUE.test(text)) &&
    resolveScalar(text) === text;
  if (isPlain) return text;
  // Inside single quotes, a quote is doubled, and a run of line breaks needs one more.
  return `'${text.replaceAll("'", "''").replace(/\n+/g, `\n$&${indent}`)}'`;
}

function yamlScalar(datum: Exclude<Datum, List | Struct>, indent: string, style: YamlStyle): string {
  if (typeof datum === "string") return yamlText(datum, indent, style);
  if (datum instanceof Uint8Array) {
    if (!style.parameters) return yamlText(latin1(datum), indent, style);
    return `!!binary |\n${indent}${Buffer.from(datum).toString("base64")}`;
  }
  if (typeof datum !== "number") return `${datum}`;
  // YAML writes `.nan` and `.inf`, and needs a decimal point before an exponent.
  return pythonRepr(datum)
    .replace(/nan|inf/, ".$&")
    .replace(/^(-?\d)e/, "$1.0e");
}

const yamlKey = (name: string, { flow }: { flow: boolean }): string =>
  name.includes("\n") ? JSON.stringify(name) : yamlText(name, "", { flow });

/** On one line, such as `{linear: {x: 0.0}}`. */
export function toFlowYaml(datum: Datum, indent = ""): string {
  const inner = (member: Datum): string => toFlowYaml(member, `${indent}  `);
  if (datum instanceof List) return `[${datum.items().map(inner).join(", ")}]`;
  if (!(datum instanceof Struct)) return yamlScalar(datum, indent, { flow: true });
  return `{${Array.from(datum.fields, ([name, member]) => `${yamlKey(name, { flow: true })}: ${inner(member)}`).join(", ")}}`;
}

/** The text of a value whose first line is already indented. */
function blockYaml(datum: Datum, indent: string, style: YamlStyle): string {
  const deeper = `${indent}  `;
  if (!(datum instanceof List || datum instanceof Struct))
    return yamlScalar(datum, indent, { ...style, flow: false });
  if (!isBlock(datum, style)) return toFlowYaml(datum, indent);
  if (datum instanceof List)
    return datum
      .items()
      .map((item) => `- ${blockYaml(item, deeper, style)}`)
      .join(`\n${indent}`);
  return Array.from(datum.fields, ([name, member]) => {
    const key = yamlKey(name, { flow: false });
    if (!isBlock(member, style)) return `${key}: ${blockYaml(member, deeper, style)}`;
    // PyYAML does not indent a list below its key.
    const below = member instanceof List ? indent : deeper;
    return `${key}:\n${below}${blockYaml(member, below, style)}`;
  }).join(`\n${indent}`);
}

/** Whether a value takes lines of its own. */
function isBlock(datum: Datum, { flow }: YamlStyle): boolean {
  if (datum instanceof List) return datum.length > 0 && !flow;
  return datum instanceof Struct && datum.fields.size > 0;
}

/** As `ros2` writes YAML, without the last newline. */
export const toYaml = (datum: Datum, style: YamlStyle = {}): string => blockYaml(datum, "", style);
