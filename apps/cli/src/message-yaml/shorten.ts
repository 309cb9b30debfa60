import { type Datum, List, Struct } from "./datum.ts";

export interface ShortenOptions {
  /** The longest string or array. `Infinity` for no limit. */
  readonly length: number;
  readonly hideArrays: boolean;
  readonly hideStrings: boolean;
}

const IDL_NAMES = new Map([
  ["bool", "boolean"],
  ["byte", "octet"],
  ["float32", "float"],
  ["float64", "double"],
]);

function describeList({ field, length }: List): string {
  if (!field?.array) return `<sequence length: ${length}>`;
  const { array } = field;
  const type = IDL_NAMES.get(field.type) ?? field.type;
  if (array.kind === "fixed") return `<array type: ${type}[${array.size}]>`;
  return `<sequence type: ${type}${array.kind === "bounded" ? `[${array.size}]` : ""}, length: ${length}>`;
}

/** Cuts long strings and arrays, or puts a description in their place, as `ros2 topic echo` does. */
export function shorten(datum: Datum, options: ShortenOptions): Datum {
  if (datum instanceof Struct) {
    const fields = Array.from(datum.fields, ([name, member]) => [name, shorten(member, options)] as const);
    return new Struct(fields, datum.typeName);
  }
  if (datum instanceof List) {
    if (options.hideArrays) return describeList(datum);
    const item = (index: number): Datum =>
      index < options.length ? shorten(datum.at(index), options) : "...";
    return new List(Math.min(datum.length, options.length + 1), item, datum.field);
  }
  if (typeof datum !== "string") return datum;
  if (!options.hideStrings && datum.length <= options.length) return datum;
  // Python counts code points, and not UTF-16 units.
  const characters = [...datum];
  if (options.hideStrings) return `<string length: <${characters.length}>>`;
  return characters.length > options.length ? `${characters.slice(0, options.length).join("")}...` : datum;
}
