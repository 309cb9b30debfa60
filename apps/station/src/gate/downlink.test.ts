import { EventEmitter } from "node:events";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Downlink } from "./downlink.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const large = (number, length = 20_000) => new Uint8Array(length).fill(number);

function start() {
  const sent = [];
  const pings = [];
  const drops = [];
  const peer = Object.assign(new EventEmitter(), {
    bufferedAmount: 0,
    send: ([first]) => sent.push(first),
    ping: (id) => pings.push(id),
    terminate: () => peer.emit("close"),
  });
  const catchUp = () => peer.emit("pong", Buffer.from(pings.at(-1)));
  return { downlink: new Downlink(peer, (reason) => drops.push(reason)), peer, sent, drops, catchUp };
}

test("a client that is behind gets every small message at once, and only the newest large one of each stream", () => {
  const { downlink, sent, catchUp } = start();
  for (const number of [1, 2, 3, 4]) downlink.send(large(number), 7);
  downlink.send(large(5), 8);
  downlink.send(Uint8Array.of(6), 9);
  expect(sent).toEqual([1, 2, 6]);
  catchUp();
  expect(sent).toEqual([1, 2, 6, 4, 5]);
});

test("an unsent large message is skipped once a later small message of its stream has gone out", () => {
  const { downlink, sent, catchUp } = start();
  for (const message of [large(1), large(2), large(3), Uint8Array.of(4)]) downlink.send(message, 7);
  catchUp();
  expect(sent).toEqual([1, 2, 4]);
});

test("a client is dropped after 5 s without a pong, and is given longer while it receives a large message", () => {
  const idle = start();
  const loading = start();
  loading.downlink.send(large(1, 2_500_000));
  vi.advanceTimersByTime(5000);
  expect(idle.drops).toEqual([]);
  vi.advanceTimersByTime(1000);
  expect([idle.drops, loading.drops]).toEqual([["it was 5 s behind"], []]);
  vi.advanceTimersByTime(9000);
  expect(loading.drops).toHaveLength(1);
});

test("a client is dropped at once when its backlog exceeds the limit", () => {
  const { downlink, peer, drops } = start();
  peer.bufferedAmount = 2 ** 26 + 1;
  downlink.send(Uint8Array.of(1));
  expect(drops).toEqual([expect.stringContaining("64 MiB")]);
});
