import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluatePython, UnsupportedPython } from "./index.ts";

// The results of valid expressions are compared with Python itself, in test/launch/python.test.ts.
test.each([
  ["'a' == 'a' and not ''", "True"],
  ["7 / 2, 7 // -2, 2 ** 64, 2 * 0.5", "(3.5, -4, 18446744073709551616, 1.0)"],
  ["0 and 1 / 0", "0"],
  ["'x' if 1 < 2 < 2 else math.floor(pi)", "3"],
])("%s is %s", (source, result) => {
  expect(evaluatePython(source)).toBe(result);
});

test.each([
  ["true", "Python writes True and False"],
  ["sim == 'sim'", "the name sim is not defined. Text needs quotes"],
  ["1 +", "ends too soon"],
  ["(1", "ends too soon"],
  ["", "it is empty"],
  ["'a", "a closing ' is missing"],
  ["1 / 0", "division by zero"],
  ["'a' < 1", "str and int cannot be ordered"],
  ["9 ** 9 ** 9", "too large"],
  ["'ab' * 10 ** 9", "items long"],
  ["[[0] * 1000] * 10 ** 6", "items long"],
  [`${"(".repeat(200)}1${")".repeat(200)}`, "nested more than"],
])("%.30s is refused", (source, reason) => {
  expect(() => evaluatePython(source)).toThrow(reason);
});

test.each([
  "__import__('os')",
  "open('x')",
  "process.exit(1)",
  "''.constructor",
  "''.constructor('return 1')",
  "toString()",
  "[x for x in 'ab']",
  "lambda: 1",
  "f'{1}'",
  "'%d' % 1",
])("%s is reported as unsupported", (source) => {
  expect(() => evaluatePython(source)).toThrow(UnsupportedPython);
});

test("any run of tokens gives text or one of its own errors", () => {
  const words =
    "1 0 2.5 'a' '' ( ) [ ] { } : , . + - * ** / // % < == in not is and or if else None len max round split";
  const tokens = fc.array(fc.constantFrom(...words.split(" ")), { maxLength: 9 });
  fc.assert(
    fc.property(tokens, (list) => {
      try {
        expect(evaluatePython(list.join(" "))).toBeTypeOf("string");
      } catch (error) {
        expect(["Error", "UnsupportedPython"]).toContain(error.name);
      }
    }),
    { seed: 8, numRuns: 1500 },
  );
});
