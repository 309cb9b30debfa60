import fc from "fast-check";
import { expect, test } from "vitest";
import {
  describeType,
  fromDescriptionMessage,
  hashDescription,
  InterfaceError,
  lookupIn,
  parseInterface,
  toDescriptionMessage,
} from "./index.ts";

// A type id is the element's (1 nested, 3 uint8, 17 string, …) plus 48 (fixed), 96 (bounded) or 144 (unbounded).
const field = (name, type_id, more = {}, default_value = "") => ({
  name,
  type: { type_id, capacity: 0n, string_capacity: 0n, nested_type_name: "", ...more },
  default_value,
});
const nested = (name, index, type_id = 1, capacity = 0n) =>
  field(name, type_id, { nested_type_name: `p/msg/T${index}`, capacity });
/** A description of p/msg/T0, p/msg/T1, … with these fields. */
function descriptionOf(...types) {
  const [root, ...referenced] = types.map((fields, index) => ({ type_name: `p/msg/T${index}`, fields }));
  return { type_description: root, referenced_type_descriptions: referenced };
}
/** `length` types, each nested in the one before. `link` gives the fields that refer to the next. */
const nestedChain = (length, link) =>
  descriptionOf(
    ...Array.from({ length }, (_, index) => (index < length - 1 ? link(index + 1) : [field("end", 3)])),
  );

test.for([
  ["nothing", null, "invalid"],
  ["an unset id", descriptionOf([field("a", 0)]), "invalid"],
  ["long double", descriptionOf([field("a", 12)]), "invalid"],
  ["an id past the last block", descriptionOf([field("a", 195)]), "invalid"],
  ["a missing reference", descriptionOf([nested("a", 1)]), "missing"],
  [
    "a primitive posing as a message",
    descriptionOf([field("a", 1, { nested_type_name: "int8" })]),
    "invalid",
  ],
  ["a cycle through a sequence", descriptionOf([nested("a", 1)], [nested("b", 0, 145)]), "cycle"],
  ["65 levels", nestedChain(65, (next) => [nested("a", next)]), "limit"],
  ["20,000 levels", nestedChain(20_000, (next) => [nested("a", next)]), "limit"],
  [
    "a type that doubles at each level",
    nestedChain(60, (next) => [nested("a", next), nested("b", next)]),
    "limit",
  ],
  ["a huge fixed array", descriptionOf([field("a", 59, { capacity: 2n ** 31n })]), "limit"],
  [
    "a huge array inside a sequence",
    descriptionOf([nested("a", 1, 145)], [field("b", 65, { capacity: 2n ** 21n })]),
    "limit",
  ],
  [
    "a long default, many times over",
    descriptionOf([nested("a", 1, 49, 2000n)], [field("b", 159, {}, `(${"1,".repeat(2000)})`)]),
    "limit",
  ],
  ["a capacity beyond 32 bits", descriptionOf([field("a", 99, { capacity: 2n ** 63n })]), "invalid"],
  ["an array of no elements", descriptionOf([field("a", 51)]), "invalid"],
  ["__proto__", descriptionOf([field("__proto__", 3)]), "invalid"],
  ["constructor", descriptionOf([field("constructor", 3)]), "invalid"],
  ["toString", descriptionOf([field("toString", 3)]), "invalid"],
  ["code as a name", descriptionOf([field('a"];exit()//', 3)]), "invalid"],
  ["a repeated field", descriptionOf([field("a", 3), field("a", 3)]), "invalid"],
  ["a default out of range", descriptionOf([field("a", 3, {}, "256")]), "invalid"],
])("a peer's description with %s is refused", ([, description, code]) => {
  expect(() => fromDescriptionMessage(description)).toThrow(
    expect.objectContaining({ name: "InterfaceError", code }),
  );
});

test("64 levels are allowed", () => {
  expect(fromDescriptionMessage(nestedChain(64, (next) => [nested("a", next)])).referenced).toHaveLength(63);
});

test("defaults travel as rosidl writes them", () => {
  const source = `bool a true\nfloat32[] b [1, -inf]\nint64[1] c [5]\nstring d "'x'"\nstring[] e ["it's", "a, b"]`;
  const description = describeType("p/msg/T", lookupIn(parseInterface("p/msg/T", source)));
  const sent = toDescriptionMessage(description);
  expect(sent.type_description.fields.map((one) => one.default_value)).toEqual([
    "True",
    "(1.0, -inf)",
    "(5,)",
    "'x'",
    `("it's", 'a, b')`,
  ]);
  expect(description.root).toMatchObject(fromDescriptionMessage(sent).root);
});

test("a damaged description gives a usable one or a typed error", () => {
  const junk = fc.oneof(
    fc.anything({ withBigInt: true, maxDepth: 1 }),
    fc.nat(200),
    fc.constantFrom("p/msg/T0", "p/msg/T1", "('a", "(1,)"),
  );
  const allProperties = (parent) =>
    Object.entries(parent).flatMap(([key, child]) => [
      [parent, key],
      ...(typeof child === "object" ? allProperties(child) : []),
    ]);
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(), junk), { minLength: 1, maxLength: 2 }), (edits) => {
      const description = descriptionOf(
        [nested("a", 1, 97, 2n), field("b", 161, {}, "('x',)")],
        [field("c", 6, {}, "7")],
      );
      const places = allProperties(description);
      for (const [index, value] of edits) Reflect.set(...places[index % places.length], value);
      try {
        return hashDescription(fromDescriptionMessage(description)).length === 71;
      } catch (error) {
        return error instanceof InterfaceError;
      }
    }),
    { seed: 3, numRuns: 3000 },
  );
});
