import { expect, test } from "vitest";
import { plainDatum } from "../message-yaml/datum.ts";
import { readFilter } from "./filter.ts";

const message = plainDatum({
  name: "left wheel",
  count: -7,
  big: 2n ** 63n + 1n,
  ranges: [0.5, NaN, 2],
  links: [{ id: "a" }, { id: "b" }],
});

// Each of these is what Python gives.
test.each([
  ["m.name == 'left wheel' and not m.count > 0", true],
  ['-8 < m.count < -7 or m.name.upper().startswith("RIGHT")', false],
  ["m.count % 3 == 2 and m.count // 2 == -4 and m.count / 2 == -3.5 and -2 ** 2 == -4", true],
  ["1 + 2 * 3 - 4 - 1 == 2 and abs(m.count) == 7", true],
  ["m.big == 9223372036854775809 and m.big != 9223372036854775808", true],
  ["'wheel' in m.name and m.count not in (1, 2) and m.count in [-7]", true],
  ["m.ranges[1] == m.ranges[1] or m.ranges[1] <= 1", false],
  ["len(m.ranges) == 3 and m.ranges[-1] == 2.0 and min(m.ranges) == .5", true],
  ["any(link.id == 'b' for link in m.links) and sum([r for r in m.ranges if r < 1]) == 5e-1", true],
  ["int('12') == 12 and float('inf') > 1e300 and str(m.count) + 'x' == '-7x' and m.name is not None", true],
])("%s is %s", (source, expected) => {
  expect(readFilter(source)(message)).toBe(expected);
});

test("an index beyond this message's array is no match", () => {
  expect(readFilter("m.ranges[3] < 1")(message)).toBe(false);
});

test.each([
  ["m.count = 1", "--filter: '=' is not supported there"],
  ["(m.count", "it ends too soon"],
  ["msg.count", "the name msg is not defined"],
  ["m.cuont", "The nearest is 'count'."],
  ["m.name.size", "only a message has fields"],
  ["__import__('os')", "__import__() is not supported"],
  ["m.constructor", "there is no field 'constructor'."],
])("%s is refused", (source, reason) => {
  expect(() => readFilter(source)(message)).toThrow(reason);
});
