import { setImmediate as nextTurn } from "node:timers/promises";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Acknowledger } from "./acknowledger.ts";

beforeEach(() => vi.useFakeTimers({ toFake: ["performance"] }));
afterEach(() => vi.useRealTimers());

/** One that has just answered a message, which is what makes Linux delay its acknowledgements. */
function afterAnAnswer() {
  const nudge = vi.fn();
  const acknowledger = new Acknowledger(nudge);
  acknowledger.noteReceived();
  acknowledger.noteSent();
  return { acknowledger, nudge };
}

test("messages that get no answer are acknowledged once", async () => {
  const { acknowledger, nudge } = afterAnAnswer();
  acknowledger.noteReceived();
  acknowledger.noteReceived();
  await nextTurn();
  expect(nudge).toHaveBeenCalledTimes(1);
});

test("an answer is acknowledgement enough", async () => {
  const { acknowledger, nudge } = afterAnAnswer();
  acknowledger.noteReceived();
  acknowledger.noteSent();
  await nextTurn();
  expect(nudge).not.toHaveBeenCalled();
});

test("a process that only listens sends nothing", async () => {
  const { acknowledger, nudge } = afterAnAnswer();
  vi.advanceTimersByTime(1001);
  acknowledger.noteReceived();
  await nextTurn();
  expect(nudge).not.toHaveBeenCalled();
});
