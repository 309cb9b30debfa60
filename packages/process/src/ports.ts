import { connect, createServer, type Server } from "node:net";

const CONNECT_TIMEOUT_MS = 1000;

/** Whether something accepts TCP connections there, within a second. */
export function accepts(host: string, port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect({ host, port, timeout: CONNECT_TIMEOUT_MS });
    const finish = (accepted: boolean): void => {
      socket.destroy();
      resolve(accepted);
    };
    socket.once("connect", () => finish(true));
    socket.once("error", () => finish(false));
    socket.once("timeout", () => finish(false));
  });
}

/** Listens on `port` for a moment, and gives the port. Rejects with the system's error if it cannot. */
export async function tryListening(host: string, port: number): Promise<number> {
  const server: Server = createServer((socket) => socket.destroy());
  await new Promise<void>((resolve, reject) => server.once("error", reject).listen(port, host, resolve));
  const address = server.address();
  await new Promise((resolve) => server.close(resolve));
  return typeof address === "object" && address ? address.port : port;
}

// This range is below the systems' ephemeral ports, so no outgoing connection can take a port before it is used.
const FIRST_PORT = 12_000;
const PORT_COUNT = 20_000;
const MAX_ATTEMPTS = 100;
/** Random at first, so that two processes rarely try the same ports. */
let nextOffset = Math.floor(Math.random() * PORT_COUNT);

/** A loopback port that is free now, and that no recent call in this process has given. */
export async function freePort(): Promise<number> {
  for (let attempt = 1; ; attempt++) {
    const port = FIRST_PORT + nextOffset;
    nextOffset = (nextOffset + 1) % PORT_COUNT;
    try {
      return await tryListening("127.0.0.1", port);
    } catch (error) {
      if (attempt === MAX_ATTEMPTS) throw error;
    }
  }
}
