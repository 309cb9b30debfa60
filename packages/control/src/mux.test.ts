import { describe, expect, test } from "vitest";
import { Mux } from "./mux.ts";

describe("the mux", () => {
  const entry = (name, priority, timeoutMs = 500) => ({ name, priority, timeoutMs });
  function start(locks = []) {
    const mux = new Mux([entry("nav", 10), entry("twin", 10), entry("pad", 100), entry("off", 0)], locks);
    return { mux, input: (name, now, sentMs = now) => mux.input(name, { sender: name, sentMs }, now) };
  }

  test("passes the top priority, the first of a tie, and never priority 0", () => {
    const { input } = start();
    const passed = [
      ["off", 0],
      ["twin", 1],
      ["nav", 2],
      ["twin", 3],
      ["pad", 4],
      ["nav", 503],
      ["nav", 504],
    ];
    expect(passed.map(([name, now]) => input(name, now))).toEqual([
      false,
      true,
      true,
      false,
      true,
      false,
      true,
    ]);
  });

  test("asks for one zero when its input ends, and ignores a message that was delayed", () => {
    const { mux, input } = start();
    input("nav", 0);
    expect([mux.wakeAt, mux.takeStop(499), mux.takeStop(500), mux.takeStop(501)]).toEqual([
      500,
      undefined,
      "nav has ended",
      undefined,
    ]);
    expect(input("nav", 900, 100)).toBe(false);
  });

  test("a lock blocks inputs of lower priority while it is true or has timed out", () => {
    const { mux, input } = start([entry("hold", 100, 200)]);
    expect(input("nav", 0)).toBe(false);
    mux.lock("hold", false, 0);
    expect([input("nav", 1), mux.wakeAt, mux.takeStop(200)]).toEqual([
      true,
      200,
      "nav is locked out by hold",
    ]);
    mux.lock("hold", true, 201);
    expect([input("nav", 202), input("pad", 203)]).toEqual([false, true]);
  });
});
