import { describe, expect, test } from "vitest";
import { AT_REST, mapPad, PadReader, toJoy } from "./index.ts";

const range = (first, count) => Array.from({ length: count }, (_, index) => first + index);
const XPAD_KEYS = [0x130, 0x131, 0x133, 0x134, 0x136, 0x137, ...range(0x13a, 5)];
const SIX_AXES = [...range(0, 6), 16, 17];
const pad = (id, keys, axes) => ({ vendor: id.slice(0, 4), product: id.slice(5), keys, axes });
const XBOX = pad("045e:028e", XPAD_KEYS, SIX_AXES);
const PS4 = pad("054c:09cc", [0x130, 0x131, 0x133, 0x134, ...range(0x136, 9)], SIX_AXES);
const F310 = pad("046d:c216", range(0x120, 12), [0, 1, 2, 5, 16, 17]);

// Where SDL's controller database finds each of these on Linux: `b` is a button's number, `a` an axis's.
const CONTROLS = [
  ...["x", "o", "square", "triangle", "l1", "r1", "select", "start", "l3", "r3"].map((b) => `${b}_button`),
  ...["l_stick_x", "l_stick_y", "r_stick_x", "r_stick_y"],
];
test.each([
  ["a DualShock 4", PS4, "b0 b1 b3 b2 b4 b5 b8 b9 b11 b12 a0 a1 a3 a4", "a2 a5"],
  ["an Xbox 360 pad", XBOX, "b0 b1 b2 b3 b4 b5 b6 b7 b9 b10 a0 a1 a3 a4", "a2 a5"],
  [
    "an Xbox Series pad over Bluetooth",
    pad("045e:0b13", [0xa7, ...range(0x130, 15)], [0, 1, 2, 5, 9, 10, 16, 17]),
    "b0 b1 b3 b4 b6 b7 b10 b11 b13 b14 a0 a1 a2 a3",
    "a5 a4",
  ],
  ["an F310 at D", F310, "b1 b2 b0 b3 b4 b5 b8 b9 b10 b11 a0 a1 a2 a3", "b6 b7"],
  [
    "an F710 at D",
    pad("046d:c219", range(0x130, 12), F310.axes),
    "b1 b2 b0 b3 b4 b5 b8 b9 b10 b11 a0 a1 a2 a3",
    "b6 b7",
  ],
])("maps %s as SDL does", (_, description, places, triggers) => {
  const { buttons, axes } = mapPad(description);
  const at = (text) => text.split(" ").map((place) => (place[0] === "b" ? buttons : axes)[place.slice(1)]);
  expect(at(places)).toEqual(CONTROLS);
  expect(at(triggers).join()).toMatch(/^(l2_button,r2_button|l_stick_analog,r_stick_analog)$/);
  expect(axes.slice(-2)).toEqual(["d_pad_x", "d_pad_y"]);
});

test("refuses what it would have to guess", () => {
  const clone = { ...XBOX, vendor: "1234" };
  expect(mapPad(clone).refusal).toContain("set `layout`");
  expect(mapPad(clone, "xbox").layout).toBe("xbox");
  expect(mapPad(F310, "xbox").refusal).toContain("not those of the xbox layout");
  // A DualSense under the generic driver has its triggers where the right stick belongs.
  expect(mapPad(pad("054c:0ce6", range(0x130, 15), SIX_AXES)).refusal).toContain("playstation");
});

const event = (type) => (index, value) => [0, 0, 0, 0, value & 0xff, (value >> 8) & 0xff, type, index];
const button = event(1);
const axis = event(2);

function open(description, continuous = false) {
  const mapping = mapPad(description);
  const reader = new PadReader(mapping, { continuous });
  let now = 0;
  const step = (events = [], { alive = false, ms = 5 } = {}) => {
    now += ms;
    return reader.step(Uint8Array.from(events.flat()), alive, now);
  };
  const initialEvents = (held = {}) => [
    ...mapping.buttons.map((name, index) => event(0x81)(index, held[name] ?? 0)),
    ...mapping.axes.map((name, index) => event(0x82)(index, 32767 * (held[name] ?? AT_REST[name]))),
  ];
  const wait = (ms, alive = false) => range(0, ms / 5).flatMap(() => step([], { alive }));
  return { reader, step, initialEvents, wait };
}

function openLive(description) {
  const opened = open(description);
  opened.step([...opened.initialEvents(), axis(0, 1), axis(0, 0)]);
  opened.wait(100);
  return opened;
}

describe("a pad just opened", () => {
  test("gives nothing until it reports, so that its zeros cannot arm a held throttle", () => {
    const { step, initialEvents, wait } = open(XBOX);
    expect([step(initialEvents()), wait(2000), step([button(8, 1)]), step([button(8, 0)])].flat()).toEqual(
      [],
    );
    expect(step([button(0, 1), axis(1, -32767)])).toEqual([{ ...AT_REST, x_button: 1, l_stick_y: 1 }]);
  });

  test("gives nothing until the state of every control is known", () => {
    const { step, initialEvents } = open(PS4, true);
    const events = initialEvents({ x_button: 1, d_pad_y: -1 });
    expect(step(events.slice(0, -1), { alive: true })).toEqual([]);
    expect(step(events.slice(-1))).toEqual([{ ...AT_REST, x_button: 1, d_pad_y: 1 }]);
  });
});

test("repeats at 20 Hz, also when polls are late", () => {
  const { step } = openLive(XBOX);
  expect(range(0, 1000).flatMap(() => step([], { ms: 6 })).length).toBeCloseTo(120, -0.5);
});

test("a press and its release in one read are both given, as is the D-pad alone", () => {
  const { step } = openLive(XBOX);
  expect(step([button(6, 1), button(6, 0)]).map((state) => state.select_button)).toEqual([1, 0]);
  expect(step([axis(6, -32767), axis(6, 0)]).map((state) => state.d_pad_x)).toEqual([-1, 0]);
});

test("a moving stick is given at once, then at 50 Hz, and its last value is not lost", () => {
  const { step, wait } = openLive(XBOX);
  const states = range(1, 19).map((value) => step([axis(0, value)]));
  expect(states[0]).toHaveLength(1);
  expect(states.flat()).toHaveLength(5);
  expect(wait(10)).toMatchObject([{ l_stick_x: 19 / 32767 }]);
});

test("triggers and their buttons stand in for each other", () => {
  const { step } = openLive(XBOX);
  const travel = [-100, 100, -100, 100, -20000].map(
    (value) => step([axis(5, value)], { ms: 20 })[0].r2_button,
  );
  expect(travel).toEqual([0, 1, 1, 1, 0]);
  expect(openLive(F310).step([button(6, 1), button(6, 0)])).toEqual([
    { ...AT_REST, l2_button: 1, l_stick_analog: 1 },
    AT_REST,
  ]);
});

test("after dropped events the kernel's whole state replaces ours, in one piece", () => {
  const { step, initialEvents } = openLive(XBOX);
  step([button(0, 1)]);
  const events = initialEvents({ l_stick_y: -1 });
  expect(step(events.slice(0, 3), { ms: 100 })).toEqual([]);
  expect(step(events.slice(3))).toEqual([{ ...AT_REST, l_stick_y: 1 }]);
});

test("a continuous pad's state is repeated once at most after its last report", () => {
  const { reader, step, initialEvents, wait } = open(PS4, true);
  step(initialEvents({ x_button: 1 }));
  expect(wait(500, true)).toHaveLength(10);
  expect([wait(50).length, wait(1000).length, reader.status]).toEqual([1, 0, "silent"]);
  expect(step([], { alive: true })).toMatchObject([{ x_button: 1 }]);
});

test("Joy has left and up positive, and triggers at 1 when at rest", () => {
  expect(toJoy({ ...AT_REST, l_stick_x: 1, r_stick_y: 1, square_button: 1 })).toEqual({
    axes: [-1, 0, 1, 0, 1, 1, 0, 0],
    buttons: [0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0],
  });
});
