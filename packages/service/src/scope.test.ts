import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test } from "vitest";
import { ResourceScope } from "./scope.ts";

test("every hook runs although others throw, and each error is kept", async () => {
  const scope = new ResourceScope();
  const calls = [];
  scope.onShutdown(() => calls.push("first"));
  for (const name of ["second", "third"]) scope.onShutdown(() => Promise.reject(name));
  expect((await scope.close()).toSorted()).toEqual(["second", "third"]);
  expect(calls).toEqual(["first"]);
});

test("a hook that is added during the shutdown is awaited, and its error is kept", async () => {
  const scope = new ResourceScope();
  scope.onShutdown(() =>
    scope.onShutdown(async () => {
      await nextTurn();
      throw "late";
    }),
  );
  expect(await scope.close()).toEqual(["late"]);
});

test("nothing is opened once the shutdown has begun", async () => {
  const scope = new ResourceScope();
  await scope.close();
  const open = () => expect.unreachable();
  await expect(scope.acquire(open, () => {})).rejects.toBe(scope.signal.reason);
});
