import { expect, test, vi } from "vitest";
import { retry } from "./retry.ts";

const failing = () => {
  let calls = 0;
  return vi.fn(() => Promise.reject(new Error(`attempt ${++calls}`)));
};

test("gives the first success", async () => {
  const attempt = vi.fn().mockRejectedValueOnce(new Error("busy")).mockResolvedValue("open");
  expect(await retry(attempt, { delayMs: 1 })).toBe("open");
  expect(attempt).toHaveBeenCalledTimes(2);
});

test("throws the last error when the attempts run out", async () => {
  await expect(retry(failing(), { delayMs: 1, maxAttempts: 3 })).rejects.toThrow(/^attempt 3$/);
  await expect(retry(failing(), { delayMs: 1, maxAttempts: 1 })).rejects.toThrow(/^attempt 1$/);
});

test("gives up when its time has passed", async () => {
  await expect(retry(failing(), { delayMs: 1, timeoutMs: 5 })).rejects.toThrow(/^attempt \d+$/);
});

test("its time counts from the start of the first attempt", async () => {
  const slow = vi.fn(async () => {
    const endsAt = performance.now() + 10;
    await vi.waitUntil(() => performance.now() > endsAt, { interval: 1 });
    throw new Error("no answer");
  });
  await expect(retry(slow, { delayMs: 1, timeoutMs: 10 })).rejects.toThrow("no answer");
  expect(slow).toHaveBeenCalledTimes(1);
});

test("a signal ends the pause with its reason", async () => {
  const stopper = new AbortController();
  const attempt = failing();
  const retrying = retry(attempt, { delayMs: 60_000, signal: stopper.signal });
  await vi.waitFor(() => expect(attempt).toHaveBeenCalled());
  stopper.abort(new Error("stopped"));
  await expect(retrying).rejects.toThrow("stopped");
});
