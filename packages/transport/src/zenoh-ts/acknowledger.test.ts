import { setImmediate as nextTurn } from "node:timers/promises";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Acknowledger } from "./acknowledger.ts";

beforeEach(() => vi.useFakeTimers({ toFake: ["performance"] }));
afterEach(() => vi.useRealTimers());

/** An acknowledger that has just answered a message, which is what makes Linux delay its acknowledgements. */
function afterAnAnswer() {
  const sendFiller = vi.fn();
  const acknowledger = new Acknowledger(sendFiller);
  acknowledger.noteReceived();
  acknowledger.noteSent();
  return { acknowledger, sendFiller };
}

test("messages that get no answer are acknowledged once", async () => {
  const { acknowledger, sendFiller } = afterAnAnswer();
  acknowledger.noteReceived();
  acknowledger.noteReceived();
  await nextTurn();
  expect(sendFiller).toHaveBeenCalledTimes(1);
});

test("no filler is sent when a message is answered", async () => {
  const { acknowledger, sendFiller } = afterAnAnswer();
  acknowledger.noteReceived();
  acknowledger.noteSent();
  await nextTurn();
  expect(sendFiller).not.toHaveBeenCalled();
});

test("a process that only listens sends nothing", async () => {
  const { acknowledger, sendFiller } = afterAnAnswer();
  vi.advanceTimersByTime(1001);
  acknowledger.noteReceived();
  await nextTurn();
  expect(sendFiller).not.toHaveBeenCalled();
});
