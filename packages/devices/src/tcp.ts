import { readFile } from "node:fs/promises";
import { connect, type OnReadOpts, type Socket } from "node:net";
import { type Connection, QUEUE_FULL } from "./reconnecting.ts";

const CONNECT_TIMEOUT_MS = 2000;
const KEEP_ALIVE_DELAY_MS = 1000;
const READ_BUFFER_BYTES = 64 * 1024;
/** Linux's shortest retransmission timeout. */
const SILENCE_MS = 200;

/** Whether Linux has timed out waiting for an acknowledgement. Node.js has no socket option for this. */
async function isRetransmitting({ localPort = 0, remotePort = 0, remoteFamily }: Socket): Promise<boolean> {
  const table = await readFile(`/proc/net/${remoteFamily === "IPv6" ? "tcp6" : "tcp"}`, "utf8").catch(
    () => "",
  );
  const [local, remote] = [localPort, remotePort].map((port) => port.toString(16).padStart(4, "0"));
  // The two ends, the state "established", the queues, the timer, and the count of timeouts.
  const row = new RegExp(`:${local} \\w+:${remote} 01 \\S+ \\S+ (\\w+)`, "i").exec(table);
  return Number.parseInt(row?.[1] ?? "0", 16) > 0;
}

/**
 * Returns a check to run on each write, which fails the socket if the network has stopped delivering. Without it, TCP
 * would keep minutes of old frames, and deliver them all when the network came back.
 */
function watchForBlackHole(socket: Socket): () => void {
  let checkAt = performance.now() + SILENCE_MS;
  const postpone = (): void => {
    checkAt = performance.now() + SILENCE_MS;
  };
  socket.on("data", postpone);
  return () => {
    if (performance.now() < checkAt) return;
    postpone();
    void isRetransmitting(socket).then((lost) => {
      if (lost) socket.emit("error", new Error("the network has stopped delivering"));
    });
  };
}

/** Pauses between reads. `socket.pause()` would keep reading into a buffer; only `onread` stops the wake-ups. */
function pacedReads(socket: () => Socket, pauseMs: number): OnReadOpts {
  return {
    buffer: new Uint8Array(READ_BUFFER_BYTES),
    callback(length, buffer) {
      socket().emit("data", buffer.slice(0, length));
      setTimeout(() => socket().resume(), pauseMs);
      // Returning false pauses the socket.
      return false;
    },
  };
}

export function openTcp(
  host: string,
  port: number,
  signal: AbortSignal,
  readPauseMs: number,
): Promise<Connection<Uint8Array>> {
  return new Promise((resolve, reject) => {
    const socket: Socket = connect({
      host,
      port,
      noDelay: true,
      keepAlive: true,
      keepAliveInitialDelay: KEEP_ALIVE_DELAY_MS,
      ...(readPauseMs > 0 && { onread: pacedReads(() => socket, readPauseMs) }),
    });
    const cancel = (): void => {
      socket.destroy(new Error("closed"));
    };
    const timer = setTimeout(() => socket.destroy(new Error("no answer within 2 s")), CONNECT_TIMEOUT_MS);
    const settle = (): void => {
      clearTimeout(timer);
      signal.removeEventListener("abort", cancel);
    };
    signal.addEventListener("abort", cancel);
    socket.on("error", (error) => {
      settle();
      reject(error);
    });
    socket.once("connect", () => {
      settle();
      const checkDelivery = watchForBlackHole(socket);
      resolve({
        start(onBytes, onLost) {
          const closed = (): void => onLost("the device closed the connection");
          socket.on("data", onBytes).on("end", closed).on("close", closed);
          socket.on("error", (error) => onLost(error.message));
        },
        write(bytes) {
          socket.write(bytes);
          if (socket.writableLength > 0) throw new Error(QUEUE_FULL);
          checkDelivery();
        },
        // After a plain close the kernel would still deliver what it holds, however late.
        abort() {
          if (socket.destroyed || socket.writableEnded) socket.destroy();
          else socket.resetAndDestroy();
        },
        drain: () => new Promise((done) => socket.end(done)),
      });
    });
  });
}
