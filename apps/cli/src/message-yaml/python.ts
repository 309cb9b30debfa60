// `ros2` prints many values as Python does, and scripts read that.
import { formatFloat } from "@bogie/expressions";
import { type Datum, List, Struct } from "./datum.ts";
import { numpyRepr, numpyStr, shortestFloat32 } from "./numpy.ts";

/** The codes of `array.array`, in which rclpy holds a sequence of numbers. numpy holds a fixed array of them. */
const TYPE_CODES = new Map(
  Object.entries({
    float32: "f",
    float64: "d",
    int8: "b",
    uint8: "B",
    int16: "h",
    uint16: "H",
    int32: "i",
    uint32: "I",
    int64: "q",
    uint64: "Q",
  }),
);
const SHORT_ESCAPES = new Map([
  ["\n", "\\n"],
  ["\r", "\\r"],
  ["\t", "\\t"],
  ["\\", "\\\\"],
]);

/** One character as `\xNN`, `\uNNNN` or `\UNNNNNNNN`, which Python and YAML share. */
export function hexEscape(character: string, toCase = (digits: string): string => digits): string {
  const code = character.codePointAt(0) ?? 0;
  const digits = toCase(code.toString(16));
  if (digits.length <= 2) return `\\x${digits.padStart(2, "0")}`;
  if (digits.length <= 4) return `\\u${digits.padStart(4, "0")}`;
  return `\\U${digits.padStart(8, "0")}`;
}

function quoted(text: string, unprintable: RegExp): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const body = text.replace(unprintable, (character) => SHORT_ESCAPES.get(character) ?? hexEscape(character));
  return mark + body.replaceAll(mark, `\\${mark}`) + mark;
}

export const latin1 = (bytes: Uint8Array): string => Buffer.from(bytes).toString("latin1");

const isNumpy = ({ field }: List): boolean => field?.array?.kind === "fixed" && TYPE_CODES.has(field.type);

/** Python's `repr`. */
export function pythonRepr(datum: Datum): string {
  if (datum === null) return "None";
  if (typeof datum === "boolean") return datum ? "True" : "False";
  if (typeof datum === "bigint") return `${datum}`;
  if (typeof datum === "number") return formatFloat(datum);
  if (typeof datum === "string") return quoted(datum, /\\|(?! )[\p{C}\p{Z}]/gu);
  if (datum instanceof Uint8Array) return `b${quoted(latin1(datum), /\\|[^ -~]/g)}`;
  if (datum instanceof List)
    return isNumpy(datum) ? numpyRepr(datum) : `[${datum.items().map(pythonRepr).join(", ")}]`;
  const { typeName, fields } = datum;
  const members = Array.from(fields, ([name, member]) =>
    typeName ? `${name}=${pythonRepr(member)}` : `${pythonRepr(name)}: ${pythonRepr(member)}`,
  ).join(", ");
  return typeName ? `${typeName.replaceAll("/", ".")}(${members})` : `{${members}}`;
}

/** What Python's `print` shows. */
export function pythonStr(datum: Datum): string {
  if (typeof datum === "string") return datum;
  if (!(datum instanceof List)) return pythonRepr(datum);
  const code = datum.field && TYPE_CODES.get(datum.field.type);
  if (!code) return pythonRepr(datum);
  if (isNumpy(datum)) return numpyStr(datum);
  return datum.length === 0 ? `array('${code}')` : `array('${code}', ${pythonRepr(datum)})`;
}

/** As `ros2 topic echo --csv`, except that a peer's text can neither add a column nor be a spreadsheet's formula. */
export function toCsv(datum: Datum): string {
  if (datum instanceof Struct || datum instanceof List) {
    const items = datum instanceof List ? datum.items() : [...datum.fields.values()];
    const isNumpyFloat32 = datum instanceof List && isNumpy(datum) && datum.field?.type === "float32";
    const cells = items.map((item) =>
      toCsv(isNumpyFloat32 && typeof item === "number" ? shortestFloat32(item) : item),
    );
    // `ros2` leaves out empty cells at the start of a message or array, and scripts count its columns.
    return cells.reduce((row, cell) => (row === "" ? cell : `${row},${cell}`), "");
  }
  const text = typeof datum === "string" ? datum.replace(/^\s*[-=+@]/, "'$&") : pythonRepr(datum);
  // A byte is printed as `b'x'`. Its quotes do not begin the cell, so only a comma needs quoting.
  const needsQuotes = typeof datum === "string" ? /[",\r\n]/.test(text) : text.includes(",");
  return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
}
