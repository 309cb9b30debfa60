import { expect, test } from "vitest";
import { TokenTracker } from "./token-tracker.ts";

function createTracker(aliveAtRouter) {
  const events = [];
  const tracker = new TokenTracker(
    (token, alive) => events.push(`${alive ? "+" : "-"}${token}`),
    (token) => {
      if (aliveAtRouter.includes(token)) tracker.announce(token);
    },
  );
  return { tracker, events };
}

test("a removal that overtakes its announcement does not leave the token alive", () => {
  const { tracker, events } = createTracker([]);
  tracker.remove("a");
  tracker.announce("a");
  expect(events).toEqual([]);
});

test("duplicate events count once, and do not hide a token that comes back", () => {
  const { tracker, events } = createTracker(["a"]);
  for (const step of ["announce", "announce", "remove", "remove", "announce"]) tracker[step]("a");
  expect(events).toEqual(["+a", "-a", "+a"]);
});
