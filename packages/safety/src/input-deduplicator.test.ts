import fc from "fast-check";
import { expect, test } from "vitest";
import { InputDeduplicator } from "./input-deduplicator.ts";

test("however copies overtake the topic and each other, each message is accepted at most once, in order", () => {
  const arrivals = fc.array(fc.option(fc.bigInt(1n, 20n)), { maxLength: 40 });
  const property = fc.property(arrivals, (copies) => {
    const deduplicator = new InputDeduplicator();
    let original = 1n;
    const accepted = [deduplicator.acceptOriginal("a", original) && original];
    let highest = original;
    for (const copy of copies) {
      const sequence = copy ?? ++original;
      if (deduplicator[copy ? "acceptCopy" : "acceptOriginal"]("a", sequence, 0n)) accepted.push(sequence);
      if (sequence > highest) highest = sequence;
      expect(accepted.at(-1)).toBe(highest);
    }
    expect(new Set(accepted).size).toBe(accepted.length);
  });
  fc.assert(property, { seed: 1 });
});

test("the copy of a release does not skip the press before it", () => {
  const deduplicator = new InputDeduplicator();
  deduplicator.acceptOriginal("a", 1n);
  expect(deduplicator.acceptCopy("a", 3n, 2n)).toBe(false);
  expect(deduplicator.acceptOriginal("a", 2n)).toBe(true);
  expect(deduplicator.acceptCopy("a", 5n, 2n)).toBe(true);
});

test("a copy from a sender that is not on the topic is no input", () => {
  const deduplicator = new InputDeduplicator();
  deduplicator.acceptOriginal("mux", 1n);
  expect(deduplicator.acceptCopy("pad", 2n, 0n)).toBe(false);
});

test("a sender without copies may number its messages as it likes", () => {
  const deduplicator = new InputDeduplicator();
  expect([5n, 5n, 0n].map((sequence) => deduplicator.acceptOriginal("a", sequence))).toEqual([
    true,
    true,
    true,
  ]);
});
