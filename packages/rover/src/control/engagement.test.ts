import { expect, test } from "vitest";
import { INITIAL_ENGAGEMENT, isArmed, isAutonomous, stopReason, transition } from "./engagement.ts";

const STATES = {
  blocked: { kind: "blocked", reason: "old", afterwards: "later" },
  stopped: { kind: "stopped", reason: "old" },
  manual: { kind: "manual" },
  autonomous: { kind: "autonomous" },
  unattended: { kind: "unattended", reason: "old" },
};

const EVENTS = [
  "block",
  "fault",
  "operatorLost",
  "override",
  "unblock",
  "newDriver",
  "homePressed",
  "enableRequested",
];
const REQUIRED = { requireOperator: true };
const OPTIONAL = { requireOperator: false };

const after = (state, kind, rules) => transition(state, { kind, reason: "new" }, rules);

/** The events that change a state, each with the state that follows, as text. */
function changes(state, rules) {
  const results = EVENTS.map((kind) => [kind, after(state, kind, rules)]);
  const changed = results.filter(([, next]) => next !== state);
  return Object.fromEntries(changed.map(([kind, next]) => [kind, Object.values(next).join(" ")]));
}

const BLOCK = { block: "blocked new new" };
const STOPS = { ...BLOCK, fault: "stopped new", operatorLost: "stopped new" };

test.each([
  ["blocked", { ...BLOCK, unblock: "stopped later" }, {}],
  [
    "stopped",
    { ...BLOCK, operatorLost: "stopped new", newDriver: "manual" },
    { enableRequested: "unattended old" },
  ],
  ["manual", { ...STOPS, homePressed: "autonomous" }, { enableRequested: "autonomous" }],
  [
    "autonomous",
    { ...STOPS, override: "manual", newDriver: "manual", homePressed: "manual" },
    { operatorLost: "unattended new" },
  ],
])("only these events change %s", (name, usual, withoutRequiredOperator) => {
  expect(changes(STATES[name], REQUIRED)).toEqual(usual);
  expect(changes(STATES[name], OPTIONAL)).toEqual({ ...usual, ...withoutRequiredOperator });
});

test("only these events change unattended", () => {
  expect(changes(STATES.unattended, OPTIONAL)).toEqual({
    ...STOPS,
    operatorLost: "unattended new",
    override: "stopped old",
    newDriver: "autonomous",
    homePressed: "stopped old",
  });
});

test.each(Object.values(STATES))(
  "in $kind, a block or a fault stops, and an override ends cmd_vel",
  (state) => {
    for (const rules of [REQUIRED, OPTIONAL]) {
      expect(stopReason(after(state, "block", rules))).toBe("new");
      expect(stopReason(after(state, "fault", rules))).toBeDefined();
      expect(isAutonomous(after(state, "override", rules))).toBe(false);
    }
  },
);

test("where an operator is required, no sequence of events lets cmd_vel drive without one", () => {
  const reached = new Map([[INITIAL_ENGAGEMENT.kind, INITIAL_ENGAGEMENT]]);
  // The loop also visits the states that it adds.
  for (const state of reached.values()) {
    for (const kind of EVENTS) {
      const next = after(state, kind, REQUIRED);
      reached.set(next.kind, next);
    }
  }
  expect([...reached.keys()].sort()).toEqual(["autonomous", "blocked", "manual", "stopped"]);
});

test.each([
  ["manual", "emergencyStop", "emergencyStopReleased"],
  ["manual", "firmwareAwaitsCommand", "firmwareAwaitsCommand"],
  ["stopped", "firmwareAwaitsCommand", "old"],
  ["unattended", "firmwareAwaitsCommand", "old"],
  ["blocked", "firmwareAwaitsCommand", "later"],
])("from %s, a block for %s leaves the reason %s", (name, reason, afterwards) => {
  const blocked = transition(STATES[name], { kind: "block", reason }, OPTIONAL);
  expect(blocked).toEqual({ kind: "blocked", reason, afterwards });
  expect(transition(blocked, { kind: "block", reason }, OPTIONAL)).toEqual(blocked);
});

test("each state says whose commands count", () => {
  const facts = Object.values(STATES).map((state) => [
    state.kind,
    isArmed(state),
    isAutonomous(state),
    stopReason(state),
  ]);
  expect(facts).toEqual([
    ["blocked", false, false, "old"],
    ["stopped", false, false, "old"],
    ["manual", true, false, undefined],
    ["autonomous", true, true, undefined],
    ["unattended", false, true, undefined],
  ]);
});
