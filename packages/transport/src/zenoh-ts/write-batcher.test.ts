import { Writable } from "node:stream";
import { afterEach, expect, test, vi } from "vitest";
import { WriteBatcher } from "./write-batcher.ts";

afterEach(() => vi.restoreAllMocks());

function start() {
  const writes = [];
  const clock = { ms: 0 };
  vi.spyOn(performance, "now").mockImplementation(() => clock.ms);
  const stream = new Writable({
    objectMode: true,
    writev(chunks, done) {
      writes.push(chunks.map(({ chunk }) => chunk));
      done();
    },
  });
  const batcher = new WriteBatcher(stream);
  const send = (count, gapMs) => {
    for (let index = 0; index < count; index++, clock.ms += gapMs) batcher.send(() => stream.write(index));
  };
  return { writes, send };
}

test("messages with work between them each leave at once", () => {
  const { writes, send } = start();
  send(8, 1);
  expect(writes).toHaveLength(8);
});

test("the rest of a burst leaves in one write, in order, when the sender returns", async () => {
  const { writes, send } = start();
  const listeners = process.listenerCount("exit");
  send(19, 0.01);
  await null;
  expect(writes).toEqual([...Array.from({ length: 16 }, (_, index) => [index]), [16, 17, 18]]);
  expect(process.listenerCount("exit")).toBe(listeners);
});

test("a burst that never returns is held for about a millisecond at a time", () => {
  const { writes, send } = start();
  send(1000, 0.1);
  expect(writes.flat().length).toBeGreaterThan(985);
});
