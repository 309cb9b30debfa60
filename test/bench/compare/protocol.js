// What every stack's two programs do. rclpy_peer.py and hiroz's bench.rs do the same in their languages.
//
// `echo` returns each `ping` on `pong`, serves `call`, answers the last `flood` message of each window on `ack` with
// the count that it got, and prints "= heard" for the first `chatter` after a pause.
// `talk` publishes 64 B on `chatter` at 1,000 Hz.
// `drive` reads lines of KIND BYTES HZ SECONDS, and answers each with "= LOST VALUE…": microseconds for each round
// trip of a `topic` or a `service`, or one rate for a `flood`. HZ 0 is back to back.
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MS = 1000;
const PAUSE_MS = 100;

export const windowOf = (bytes) => Math.max(2, Math.min(250, Math.floor(4_000_000 / bytes)));

/** Gives the function that takes each `flood` message's bytes, and returns an `ack`'s at the end of a window. */
export function counter() {
  let count = 0;
  return (data) => {
    count++;
    if (data[0] !== 1) return undefined;
    const ack = Uint8Array.of(count & 255, count >> 8);
    count = 0;
    return ack;
  };
}

export function hearer() {
  let heardAt = Number.NEGATIVE_INFINITY;
  return () => {
    if (performance.now() - heardAt > PAUSE_MS) console.log("= heard");
    heardAt = performance.now();
  };
}

/** Answers that have come, for one reader. One timer serves all its waits, so that a round trip pays for none. */
export class Mailbox {
  #items = [];
  #waiter;
  #since = 0;

  constructor() {
    setInterval(
      () => performance.now() - this.#since > PATIENCE_MS && this.#waiter && this.put(undefined),
      100,
    );
  }

  put = (item) => {
    const waiter = this.#waiter;
    this.#waiter = undefined;
    if (waiter) waiter(item);
    else this.#items.push(item);
  };

  clear() {
    this.#items = [];
  }

  /** Undefined if none comes. */
  take() {
    this.#since = performance.now();
    if (this.#items.length > 0) return this.#items.shift();
    return new Promise((resolve) => {
      this.#waiter = resolve;
    });
  }
}

async function roundTrips(trip, hz, seconds) {
  const [times, start] = [[], performance.now()];
  let lost = 0;
  for (let count = 1; performance.now() - start < seconds * 1000; count++) {
    const sentAt = performance.now();
    if (await trip()) times.push(((performance.now() - sentAt) * 1000).toFixed(1));
    else lost++;
    if (hz > 0) await sleep(start + (count * 1000) / hz - performance.now());
  }
  return [lost, ...times];
}

async function flood({ send, acks }, bytes, seconds) {
  const [plain, last, size] = [new Uint8Array(bytes), new Uint8Array(bytes).fill(1), windowOf(bytes)];
  const start = performance.now();
  let [sent, open, received] = [0, 0, 0];
  acks.clear();
  do {
    for (; open < 2 && performance.now() - start < seconds * 1000; open++, sent += size)
      for (let index = 1; index <= size; index++) send(index < size ? plain : last);
    const ack = await acks.take();
    received += ack ? ack[0] + 256 * ack[1] : 0;
  } while (--open > 0 || performance.now() - start < seconds * 1000);
  return [sent - received, (1000 * received) / (performance.now() - start)];
}

/** `stack` has `ping(bytes)`, `pongs`, `call(bytes)`, `send(bytes)` and `acks`. */
export async function drive(stack) {
  console.log("= ready");
  for await (const line of createInterface({ input: process.stdin })) {
    const [kind, ...numbers] = line.split(" ");
    const [bytes, hz, seconds] = numbers.map(Number);
    const data = new Uint8Array(bytes);
    const ping = () => {
      stack.pongs.clear();
      stack.ping(data);
      return stack.pongs.take();
    };
    const trip = kind === "topic" ? ping : () => stack.call(data).catch(() => undefined);
    console.log(
      `= ${(await (kind === "flood" ? flood(stack, bytes, seconds) : roundTrips(trip, hz, seconds))).join(" ")}`,
    );
  }
  process.exit();
}
