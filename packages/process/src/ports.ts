import { connect, createServer, type Server } from "node:net";

/** Whether something accepts TCP connections there, within a second. */
export function accepts(host: string, port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect({ host, port, timeout: 1000 });
    const answer = (accepted: boolean) => (): void => {
      socket.destroy();
      resolve(accepted);
    };
    socket.once("connect", answer(true)).once("error", answer(false)).once("timeout", answer(false));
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

// Below the ranges from which systems number outgoing connections, so that none of those takes the port first.
const FIRST_PORT = 12_000;
const PORT_COUNT = 20_000;
let nextPort = Math.floor(Math.random() * PORT_COUNT);

/** A loopback port that is free now, and that no recent call in this process has given. */
export async function freePort(): Promise<number> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await tryListening("127.0.0.1", FIRST_PORT + (nextPort++ % PORT_COUNT));
    } catch (error) {
      if (attempt === 100) throw error;
    }
  }
}
