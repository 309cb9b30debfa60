import { expect, test } from "vitest";
import { describeOffset } from "./format.ts";
import { summarise } from "./prober.ts";

test("a probe that was sent again or never answered counts as lost, and the fastest gives the clock offset", () => {
  const answered = [100, 110, 120, 260].map((roundTripMs) => ({ roundTripMs, offsetMs: 4900 + roundTripMs }));
  expect(summarise([undefined, ...answered.reverse()])).toEqual({
    roundTripMs: 120,
    worstRoundTripMs: 260,
    clockOffsetMs: 5000,
    loss: 0.4,
    probes: 5,
  });
  expect(summarise([undefined])).toMatchObject({ roundTripMs: null, clockOffsetMs: null, loss: 1 });
});

test("an offset is given in a unit that fits", () => {
  expect([12.4, -90_000, -1.6e11].map(describeOffset)).toEqual([
    "12 ms ahead",
    "1.5 min behind",
    "5.1 years behind",
  ]);
});
