import { MAX_RECEIVE_BYTES } from "../limits.ts";
import { Acknowledger } from "./acknowledger.ts";
import { WriteBatcher } from "./write-batcher.ts";

/** The router's WebSocket refuses a frame over 16 MiB. Browsers split messages by themselves. */
const MAX_FRAME_BYTES = 8 * 1024 * 1024;

export interface SocketEvents {
  onOpen(): void;
  onMessage(message: Uint8Array): void;
  /** Also called when the socket never opened. */
  onClose(reason: string): void;
}

/** What Node's `ws` and a browser's WebSocket have in common. */
export interface Socket {
  /** Bytes accepted but not yet handed to the system. */
  backlog(): number;
  send(message: Uint8Array): void;
  /** Sends the backlog first. */
  close(): void;
  /** Discards the backlog. */
  abort(): void;
}

export type SocketOpener = (url: string, events: SocketEvents) => Socket;

const CLOSED = "the router closed the connection";

/** Node.js uses `ws`, as its own WebSocket refuses the ports that browsers block, and the router's is one of them. */
export async function loadSocketOpener(): Promise<SocketOpener> {
  if (globalThis.process?.versions?.node === undefined) return openBrowserSocket;
  const { WebSocket: NodeWebSocket } = await import("ws");
  return (url, events) => {
    const socket = new NodeWebSocket(url, {
      perMessageDeflate: false,
      maxPayload: MAX_RECEIVE_BYTES,
      // Masking protects proxies from scripts in pages. A zero mask saves a pass over every payload.
      generateMask: (mask) => {
        mask.fill(0);
      },
    });
    let reason = CLOSED;
    let batcher: WriteBatcher | undefined;
    // The filler is an empty first fragment of the next message. A ping or a pong would make the plugin log an error.
    const acknowledger = new Acknowledger(() => {
      if (socket.readyState === socket.OPEN) socket.send(new Uint8Array(), { fin: false });
    });
    socket.on("upgrade", (response) => {
      batcher = new WriteBatcher(response.socket);
    });
    socket.on("open", events.onOpen);
    socket.on("message", (data) => {
      acknowledger.noteReceived();
      // A plain view, since a Buffer's `slice` shares memory where a Uint8Array's copies.
      if (data instanceof Uint8Array)
        events.onMessage(new Uint8Array(data.buffer, data.byteOffset, data.length));
    });
    socket.on("error", (error) => {
      reason = error.message || ("code" in error ? String(error.code) : error.name);
    });
    socket.on("close", () => events.onClose(reason));
    return {
      backlog: () => socket.bufferedAmount,
      send: (message) => {
        acknowledger.noteSent();
        for (let start = 0; start < message.length; start += MAX_FRAME_BYTES) {
          const end = start + MAX_FRAME_BYTES;
          batcher?.send(
            () => socket.send(message.subarray(start, end), { fin: end >= message.length }),
            message.length,
          );
        }
      },
      close: () => socket.close(),
      abort: () => socket.terminate(),
    };
  };
}

function isUnshared(bytes: Uint8Array): bytes is Uint8Array<ArrayBuffer> {
  return bytes.buffer instanceof ArrayBuffer;
}

function openBrowserSocket(url: string, events: SocketEvents): Socket {
  const socket = new WebSocket(url);
  socket.binaryType = "arraybuffer";
  let reason = "the browser could not open the WebSocket";
  socket.onopen = () => {
    reason = CLOSED;
    events.onOpen();
  };
  socket.onmessage = ({ data }: MessageEvent<unknown>) => {
    if (data instanceof ArrayBuffer) events.onMessage(new Uint8Array(data));
  };
  socket.onclose = () => events.onClose(reason);
  return {
    backlog: () => socket.bufferedAmount,
    send: (message) => {
      if (socket.readyState === WebSocket.OPEN) socket.send(isUnshared(message) ? message : message.slice());
    },
    close: () => socket.close(),
    abort: () => socket.close(),
  };
}
