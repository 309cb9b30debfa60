import { expect, test } from "vitest";
import { RoundTrips } from "./round-trips.ts";

/** Input at 20 Hz for 3 s. Returns the first stop after the first second, and when it came. */
function firstStop(roundTripOf: (sentMs: number) => number) {
  const trips = new RoundTrips(300);
  const pings: number[] = [];
  trips.announce("a", undefined, 0);
  for (let now = 0; now < 3000; now += 10) {
    for (const sentMs of pings) if (sentMs + roundTripOf(sentMs) === now) trips.announce("a", sentMs, now);
    if (now % 50 === 0) {
      trips.noteInput("a", now);
      if (trips.takePing(now)) pings.push(now);
    }
    const stop = trips.judge("a", now);
    if (stop && now > 1000) return [stop, now];
  }
}

test.each([400, Number.POSITIVE_INFINITY])(
  "a few pings that take %d ms are not the link's round trip",
  (ms) => {
    expect(firstStop((sentMs) => (sentMs > 1000 && sentMs <= 1200 ? ms : 100))).toBeUndefined();
  },
);

test.each([
  [310, "slowRoundTrip"],
  [Number.POSITIVE_INFINITY, "pingsUnanswered"],
])("a round trip that becomes %d ms stops the rover 0.5 s after the last good ping", (ms, stop) => {
  expect(firstStop((sentMs) => (sentMs > 1000 ? ms : 100))).toEqual([stop, 1510]);
});
