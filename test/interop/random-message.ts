import type { Message } from "@bogie/cdr";
import { type Definition, type Field, integerRange, isPrimitive, type TypeDescription } from "@bogie/idl";
import fc from "fast-check";

function text({ type, stringBound = 40 }: Field): fc.Arbitrary<string> {
  const size = (value: string) => (type === "wstring" ? value.length : Buffer.byteLength(value));
  return fc
    .oneof(fc.string(), fc.string({ unit: "binary" }), fc.string({ unit: "grapheme" }))
    .filter((value) => size(value) <= stringBound && !value.includes("\0"));
}

/** Generates random, complete messages of the type, in a form that `create` accepts. */
export function randomMessage({ root, referenced }: TypeDescription): fc.Arbitrary<Message> {
  const element = (field: Field): fc.Arbitrary<unknown> => {
    const { type } = field;
    if (!isPrimitive(type)) return structure(referenced.find(({ name }) => name === type));
    if (type === "bool") return fc.boolean();
    if (type === "float32") return fc.float();
    if (type === "float64") return fc.double();
    if (type === "string" || type === "wstring") return text(field);
    const [min, max] = integerRange(type);
    return type.endsWith("64") ? fc.bigInt({ min, max }) : fc.bigInt({ min, max }).map(Number);
  };
  const value = (field: Field): fc.Arbitrary<unknown> => {
    if (!field.array) return element(field);
    const maxLength = field.array.kind === "unbounded" ? 4 : field.array.size;
    return fc.array(element(field), { minLength: field.array.kind === "fixed" ? maxLength : 0, maxLength });
  };
  const structure = (definition: Definition | undefined): fc.Arbitrary<Message> =>
    fc.record(Object.fromEntries(definition?.fields.map((field) => [field.name, value(field)]) ?? []));
  return structure(root);
}
