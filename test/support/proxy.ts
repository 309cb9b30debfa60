import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "@bogie/process";
import { cleanUpLater } from "./cleanup.ts";

export interface TcpProxy {
  readonly port: number;
  /** As a BOGIE_ROUTER value. */
  readonly url: string;
  /** As a Zenoh endpoint. */
  readonly endpoint: string;
  /** Called with the bytes that are forwarded, in either direction. */
  onDelivered?: (bytes: Buffer) => void;
  /** Holds all bytes back, to deliver them on `restore()`. */
  stall(): void;
  /** Discards all bytes, and does not tell either end when the other closes. */
  blackHole(): void;
  /** Limits each direction of each connection. */
  throttle(bytesPerSecond: number): void;
  /** Delivers everything this much later, in each direction. */
  delay(ms: number): void;
  /** Ends every impairment. A connection that lost bytes is reset, because its stream is corrupt. */
  restore(): void;
  /** Resets the open connections. New ones are still accepted. */
  cut(): void;
  close(): Promise<void>;
}

/** A throttled connection is written in this many pieces a second. */
const PIECES_PER_SECOND = 50;
/** How often an impaired connection checks whether it has been restored. */
const POLL_MS = 5;

/** A loopback TCP proxy to `targetPort` that simulates a bad link. It is closed after the test. */
export async function startProxy(targetPort: number): Promise<TcpProxy> {
  const sockets = new Set<Socket>();
  const damaged = new Set<Socket>();
  let mode: "open" | "stalled" | "black hole" = "open";
  let bytesPerSecond = Number.POSITIVE_INFINITY;
  let delayMs = 0;

  const deliver = async (bytes: Buffer, from: Socket, to: Socket) => {
    for (let offset = 0; offset < bytes.length && !to.destroyed; ) {
      if (mode === "black hole") {
        damaged.add(from);
        damaged.add(to);
        return;
      }
      if (mode === "stalled") {
        await sleep(POLL_MS);
        continue;
      }
      const piece = bytes.subarray(offset, offset + Math.ceil(bytesPerSecond / PIECES_PER_SECOND));
      offset += piece.length;
      proxy.onDelivered?.(piece);
      await new Promise((written) => to.write(piece, written));
      if (Number.isFinite(bytesPerSecond)) await sleep((1000 * piece.length) / bytesPerSecond);
    }
  };
  const pump = async (from: Socket, to: Socket) => {
    sockets.add(from.setNoDelay());
    from.on("error", () => {}).on("close", () => sockets.delete(from));
    let delivered: Promise<unknown> = Promise.resolve();
    try {
      for await (const bytes of from) {
        // Each chunk waits for its own delay and for the chunk before it, so the order is kept.
        const delay = delayMs ? sleep(delayMs) : undefined;
        delivered = Promise.all([delivered, delay]).then(() => deliver(bytes, from, to));
        if (!delayMs) await delivered;
      }
      await delivered;
    } catch {
      // A reset is passed on like a close.
    }
    // An impaired link does not pass the close on either.
    while (mode !== "open" && !to.destroyed) await sleep(POLL_MS);
    to.destroySoon();
  };

  const server = createServer((near) => {
    const far = connect(targetPort, "127.0.0.1");
    void pump(near, far);
    void pump(far, near);
  });
  const port = await freePort();
  await once(server.listen(port, "127.0.0.1"), "listening");

  const destroy = (victims: Set<Socket>) => {
    for (const socket of victims) socket.destroy();
    victims.clear();
  };
  const proxy: TcpProxy = {
    port,
    url: `ws://127.0.0.1:${port}`,
    endpoint: `tcp/127.0.0.1:${port}`,
    stall() {
      mode = "stalled";
    },
    blackHole() {
      mode = "black hole";
    },
    throttle(rate) {
      bytesPerSecond = rate;
    },
    delay(ms) {
      delayMs = ms;
    },
    restore() {
      delayMs = 0;
      destroy(damaged);
      mode = "open";
      bytesPerSecond = Number.POSITIVE_INFINITY;
    },
    cut: () => destroy(sockets),
    async close() {
      proxy.cut();
      await new Promise((closed) => server.close(closed));
    },
  };
  cleanUpLater(proxy.close);
  return proxy;
}
