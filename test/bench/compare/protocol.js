// The benchmark programs that each stack provides. rclpy_peer.py and hiroz's bench.rs implement the same protocol.
//
// `echo` republishes each `ping` on `pong`, and serves `call`. `flood` messages come in windows: after the last of a
// window it publishes on `ack` how many it received. It prints "= heard" for the first `chatter` after a pause.
// `talk` publishes 64 B on `chatter` at 1,000 Hz.
// `drive` reads lines of KIND BYTES HZ SECONDS, and answers each with "= LOST VALUE…". For a `topic` or a `service`
// the values are round trips in microseconds. For a `flood` there is one value, the rate. HZ 0 means back to back.
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";

const REPLY_TIMEOUT_MS = 1000;
const PAUSE_MS = 100;

/** The number of messages in a flood's window: about 4 MB of them, but from 2 to 250. */
export const windowOf = (bytes) => Math.max(2, Math.min(250, Math.floor(4_000_000 / bytes)));

/** Returns a function that counts `flood` messages. For the last of a window, it returns the bytes of the `ack`. */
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

/** Returns the callback for `chatter`, which prints "= heard" for the first message after a pause. */
export function hearer() {
  let heardAt = Number.NEGATIVE_INFINITY;
  return () => {
    if (performance.now() - heardAt > PAUSE_MS) console.log("= heard");
    heardAt = performance.now();
  };
}

/** A queue of replies for one reader. One timer handles every timeout, so that no round trip pays for setting one. */
export class Mailbox {
  #items = [];
  #waiter;
  #since = 0;

  constructor() {
    setInterval(() => {
      const isOverdue = performance.now() - this.#since > REPLY_TIMEOUT_MS;
      if (isOverdue && this.#waiter) this.put(undefined);
    }, 100);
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

  /** The next reply, or undefined after a timeout. */
  take() {
    this.#since = performance.now();
    if (this.#items.length > 0) return this.#items.shift();
    return new Promise((resolve) => {
      this.#waiter = resolve;
    });
  }
}

async function roundTrips(trip, hz, seconds) {
  const times = [];
  const start = performance.now();
  let lost = 0;
  for (let count = 1; performance.now() - start < seconds * 1000; count++) {
    const sentAt = performance.now();
    if (await trip()) times.push(((performance.now() - sentAt) * 1000).toFixed(1));
    else lost++;
    if (hz > 0) await sleep(start + (count * 1000) / hz - performance.now());
  }
  return [lost, ...times];
}

/** Sends as fast as possible, with at most two windows unacknowledged. Returns the messages lost, and the rate. */
async function flood({ send, acks }, bytes, seconds) {
  const plain = new Uint8Array(bytes);
  const last = new Uint8Array(bytes).fill(1);
  const size = windowOf(bytes);
  const start = performance.now();
  let sent = 0;
  let open = 0;
  let received = 0;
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
    const results = await (kind === "flood" ? flood(stack, bytes, seconds) : roundTrips(trip, hz, seconds));
    console.log(`= ${results.join(" ")}`);
  }
  process.exit();
}
