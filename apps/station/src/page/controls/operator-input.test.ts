import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { OperatorInput, STOP_EVENT } from "./operator-input.ts";

const POLL_MS = 20;
const KEYS = ["w", "a", "up", "+"];

class FakeElement {
  constructor(tag) {
    this.tag = tag;
  }

  matches(selectors) {
    return selectors.split(", ").includes(this.tag);
  }
}

let window: EventTarget;
let document: EventTarget & { hidden: boolean; hasFocus(): boolean; body: FakeElement };
let gamepads: unknown[];
let input: OperatorInput;
/** What the vehicle was told, in order: the keys held at each `send`, or "released". */
let calls: (string[] | "released")[];
let onChange: () => void;

beforeEach(() => {
  vi.useFakeTimers();
  window = new EventTarget();
  document = Object.assign(new EventTarget(), {
    hidden: false,
    hasFocus: () => true,
    body: new FakeElement("body"),
  });
  gamepads = [];
  vi.stubGlobal("addEventListener", window.addEventListener.bind(window));
  vi.stubGlobal("document", document);
  vi.stubGlobal("navigator", { getGamepads: () => gamepads });
  vi.stubGlobal("Element", FakeElement);
  calls = [];
  onChange = vi.fn();
  const vehicle = {
    keys: KEYS,
    send: (state) => calls.push(KEYS.filter((key) => state.isHeld(key))),
    release: () => calls.push("released"),
  };
  input = new OperatorInput(vehicle, onChange);
});

afterEach(() => {
  input.destroy();
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

function dispatch(type, { target = document.body, ...fields } = {}) {
  const event = Object.assign(new Event(type, { cancelable: true }), fields);
  Object.defineProperty(event, "target", { value: target });
  window.dispatchEvent(event);
  return event;
}

const keyDown = (code, fields) => dispatch("keydown", { code, key: code, ...fields });
const keyUp = (code, fields) => dispatch("keyup", { code, key: code, ...fields });

function gamepad({ isAPressed = false, ...fields } = {}) {
  const buttons = [{ pressed: isAPressed, value: 0 }];
  return { id: "pad", index: 0, connected: true, mapping: "standard", axes: [], buttons, ...fields };
}

function driveForward() {
  input.take();
  keyDown("KeyW");
  expect(calls.at(-1)).toEqual(["w"]);
  calls.length = 0;
}

describe("before the controls are taken", () => {
  test("nothing is sent or remembered, whatever is pressed", () => {
    gamepads = [gamepad({ isAPressed: true })];
    keyDown("KeyW");
    input.pressKey("pointer 1", "a");
    dispatch("blur");
    vi.advanceTimersByTime(1000);
    expect(calls).toEqual([]);
    expect(onChange).not.toHaveBeenCalled();
    input.take();
    expect(calls).toEqual([[]]);
  });

  test("Enter takes them, unless a button or a field has the focus", () => {
    keyDown("Enter", { target: new FakeElement("button") });
    keyDown("Enter", { target: new FakeElement("input") });
    expect(input.isDriving).toBe(false);
    keyDown("Enter");
    expect(input.isDriving).toBe(true);
    expect(onChange).toHaveBeenCalledOnce();
  });

  test.each([
    ["hidden", { hidden: true }],
    ["unfocused", { hasFocus: () => false }],
  ])("a page that is %s cannot take them", (_, state) => {
    Object.assign(document, state);
    input.take();
    expect(input.isDriving).toBe(false);
  });
});

describe("while driving", () => {
  test("each press and release is sent at once, by the key's position", () => {
    driveForward();
    keyDown("ArrowUp");
    keyDown("KeyA", { key: "q" });
    keyUp("KeyW");
    expect(calls).toEqual([
      ["w", "up"],
      ["w", "a", "up"],
      ["a", "up"],
    ]);
  });

  test("unchanged input is repeated at least every 50 ms", () => {
    driveForward();
    for (let period = 0; period < 20; period++) {
      vi.advanceTimersByTime(50);
      expect(calls.splice(0)).toContainEqual(["w"]);
    }
  });

  test("a key stays held until all of its sources have released it", () => {
    input.take();
    keyDown("Equal");
    keyDown("NumpadAdd");
    input.pressKey("pointer 1", "+");
    keyUp("Equal");
    keyUp("NumpadAdd");
    expect(input.isHeld("+")).toBe(true);
    input.releaseKey("pointer 1");
    expect(calls.at(-1)).toEqual([]);
  });

  test("only the vehicle's keys and Space are kept from the browser", () => {
    input.take();
    const isCaptured = (code, fields) => keyDown(code, fields).defaultPrevented;
    expect(isCaptured("KeyW")).toBe(true);
    expect(isCaptured("Space")).toBe(true);
    expect(isCaptured("Tab")).toBe(false);
    expect(isCaptured("KeyW", { ctrlKey: true })).toBe(false);
  });

  test("typing in a field does not drive", () => {
    input.take();
    keyDown("KeyW", { target: new FakeElement("textarea") });
    expect(input.isHeld("w")).toBe(false);
  });

  test.each([
    ["Space", () => keyDown("Space")],
    ["a shortcut with Meta", () => keyDown("KeyA", { metaKey: true })],
    ["a shortcut with Control", () => keyDown("KeyA", { ctrlKey: true })],
    ["a shortcut with Alt", () => keyDown("KeyA", { altKey: true })],
    ["focusing a field", () => dispatch("focusin", { target: new FakeElement("select") })],
  ])("%s releases every key and the on-screen stick, but keeps the controls", (_, act) => {
    driveForward();
    input.stick = { x: 0, y: 1 };
    act();
    expect(calls).toEqual([[]]);
    expect(input).toMatchObject({ isDriving: true, stick: undefined });
    keyDown("KeyW", { repeat: true });
    expect(input.isHeld("w")).toBe(false);
  });

  test("a suppressed context menu, as on an on-screen key, keeps the controls", () => {
    driveForward();
    const event = new Event("contextmenu", { cancelable: true });
    event.preventDefault();
    window.dispatchEvent(event);
    expect(input.isHeld("w")).toBe(true);
  });
});

describe("the controls are released", () => {
  function changeDocumentSilently(state) {
    const { hidden, hasFocus } = document;
    Object.assign(document, state);
    vi.advanceTimersByTime(POLL_MS);
    Object.assign(document, { hidden, hasFocus });
  }

  test.each([
    ["on request", () => input.release(), undefined],
    ["on blur", () => dispatch("blur"), "The page lost the focus"],
    ["when the page is left", () => dispatch("pagehide"), "The page was left"],
    ["by the emergency stop", () => dispatch(STOP_EVENT), "The emergency stop was pressed"],
    ["when a menu opens", () => dispatch("contextmenu"), "A menu opened"],
    [
      "when the page is hidden",
      () => document.dispatchEvent(new Event("visibilitychange")),
      "The page was hidden",
    ],
    [
      "when the focus is lost without an event",
      () => changeDocumentSilently({ hasFocus: () => false }),
      "The page lost the focus",
    ],
    [
      "when the page is hidden without an event",
      () => changeDocumentSilently({ hidden: true }),
      "The page lost the focus",
    ],
  ])("%s, once, and what was held is forgotten", (_, act, reason) => {
    driveForward();
    input.stick = { x: 0, y: 1 };
    act();
    dispatch("blur");
    vi.advanceTimersByTime(1000);
    expect(calls).toEqual(["released"]);
    expect(input).toMatchObject({ isDriving: false, reason, stick: undefined });
    expect(onChange).toHaveBeenCalledTimes(2);

    input.take();
    keyDown("KeyW", { repeat: true });
    expect(calls).toEqual(["released", []]);
    expect(input.reason).toBeUndefined();
  });

  test("on destroy, which leaves no timer or listener", () => {
    driveForward();
    input.destroy();
    keyDown("Enter");
    expect(calls).toEqual(["released"]);
    expect(input.isDriving).toBe(false);
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe("a gamepad", () => {
  test("may be connected while driving, and its change is sent at the next poll", () => {
    driveForward();
    gamepads = [null, gamepad({ isAPressed: true })];
    vi.advanceTimersByTime(POLL_MS);
    expect(calls).toHaveLength(1);
    expect(input.pad.x_button).toBe(1);
  });

  test.each([
    ["unplugged", []],
    ["reported as disconnected", [gamepad({ connected: false })]],
    ["replaced by another", [gamepad({ index: 1 })]],
  ])("that is %s releases the controls", (_, after) => {
    gamepads = [gamepad({ isAPressed: true })];
    driveForward();
    gamepads = after;
    vi.advanceTimersByTime(POLL_MS);
    expect(calls).toEqual(["released"]);
    expect(input).toMatchObject({ reason: "The gamepad was unplugged", pad: undefined });
  });

  test("with an unknown layout gives no input, and unplugging it changes nothing", () => {
    gamepads = [gamepad({ mapping: "", isAPressed: true })];
    driveForward();
    expect(input.pad).toBeUndefined();
    gamepads = [];
    vi.advanceTimersByTime(POLL_MS);
    expect(input.isDriving).toBe(true);
  });
});
