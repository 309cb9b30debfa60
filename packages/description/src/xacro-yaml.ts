// Reads YAML into Python values, for xacro's `load_yaml`.

import { evaluateWith, type Value } from "@bogie/expressions";
import { RADIANS_PER_DEGREE } from "@bogie/geometry";
import { parse, type ScalarTag } from "yaml";

/** A tagged angle may be an expression, as in `!radians pi / 2`. It is converted to radians. */
const angleTag = (tag: string, radiansPerUnit: number): ScalarTag => ({
  tag,
  resolve: (text) => Number(evaluateWith(text, new Map())) * radiansPerUnit,
});

const ANGLE_TAGS = [angleTag("!radians", 1), angleTag("!degrees", RADIANS_PER_DEGREE)];

function toValue(data: unknown): Value {
  if (Array.isArray(data)) return { kind: "list", items: data.map(toValue) };
  if (data instanceof Map)
    return {
      kind: "dict",
      items: Array.from(data.keys(), toValue),
      values: Array.from(data.values(), toValue),
    };
  if (typeof data === "bigint" || typeof data === "number" || typeof data === "boolean" || data === null)
    return data;
  return String(data);
}

export function parseYaml(text: string): Value {
  return toValue(parse(text, { intAsBigInt: true, mapAsMap: true, merge: true, customTags: ANGLE_TAGS }));
}
