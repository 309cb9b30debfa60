import { messageFromDescription } from "@bogie/cdr";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Image, LaserScan } from "../generated/sensor_msgs.ts";
import { findType, typeNames } from "./index.ts";

const outcome = (work) => {
  try {
    return work();
  } catch ({ name, code, path, message }) {
    return { name, code, path, message };
  }
};

/** Puts `value` in the place of one field somewhere in the message, or under a name that it lacks. */
function corruptField(message, choices, value) {
  const [choice, ...rest] = choices;
  const name = [...Object.keys(message), "typo"].at(choice % (Object.keys(message).length + 1));
  const isDeeper = rest.length > 0 && message[name]?.constructor === Object;
  return { ...message, [name]: isDeeper ? corruptField(message[name], rest, value) : value };
}

test("each type's specialised code gives the same bytes, values and errors as the general codec", () => {
  const types = typeNames().flatMap((name) => findType(name, "message") ?? []);
  const general = new Map(types.map((type) => [type, messageFromDescription(type.description)]));
  const values = fc.constantFrom(
    undefined,
    null,
    1,
    -1.5,
    2 ** 40,
    7n,
    "é",
    true,
    {},
    [],
    [{}],
    [1],
    new Map(),
    Object.create(null),
  );
  const check = (type, choices, value, at, byte) => {
    const expectSame = (work) =>
      expect(outcome(() => work(type))).toEqual(outcome(() => work(general.get(type))));
    const corrupted = corruptField(type.create(), choices, value);
    const bytes = type.encode({});
    bytes[at % bytes.length] = byte;
    expectSame((each) => each.encode(corrupted));
    expectSame((each) => each.create(corrupted));
    expectSame((each) => each.decode(bytes));
    expectSame((each) => each.view(bytes.subarray(0, at)));
  };
  const choices = fc.array(fc.nat(), { minLength: 1, maxLength: 3 });
  fc.assert(fc.property(fc.constantFrom(...types), choices, values, fc.nat(200), fc.nat(255), check), {
    seed: 1,
    numRuns: 1000,
  });
});

test("only a view shares memory with its input, and one that is not aligned is a copy", () => {
  const bytes = Image.encode({ data: new Uint8Array(100).fill(1) });
  const copy = Image.decode(bytes);
  const view = Image.view(bytes);
  bytes.fill(2, -100);
  expect([copy.data[0], copy.data.buffer.byteLength, view.data[0]]).toEqual([1, 100, 2]);
  const scan = LaserScan.create({ ranges: Array.from({ length: 20 }, (_, index) => index) });
  expect(LaserScan.view(Uint8Array.of(0, ...LaserScan.encode(scan)).subarray(1))).toEqual(scan);
});
