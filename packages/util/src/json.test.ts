import { expect, test } from "vitest";
import { toJson } from "./json.ts";

test("numbers that JSON would lose stay intact", () => {
  const value = { big: BigUint64Array.of(2n ** 64n - 1n), odd: Float64Array.of(NaN, -Infinity, -0, 0.1) };
  expect(JSON.parse(toJson(value))).toEqual({
    big: ["18446744073709551615"],
    odd: ["NaN", "-Infinity", -0, 0.1],
  });
});

test("text reads back whole, and holds no control character", () => {
  const value = { "\x1b[2J": ["\x9b\u202e\n\ud800é", null, true, Uint8Array.of(1, 2)], gone: undefined };
  expect(toJson(value)).toMatch(/^[ -~é]+$/);
  expect(JSON.parse(toJson(value))).toEqual({ "\x1b[2J": ["\x9b\u202e\n\ud800é", null, true, [1, 2]] });
});
