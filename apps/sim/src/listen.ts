import { once } from "node:events";
import type { Server } from "node:net";
import { messageOf } from "@bogie/util/errors";

/** Listens on loopback and returns the `tcp://` address. Port 0 picks a free one. */
export async function listen(server: Server, port: number, purpose: string): Promise<string> {
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (cause) {
    const reason = messageOf(cause);
    throw new Error(`Cannot open the ${purpose} port (${reason}). Give another with --${purpose}-port.`);
  }
  const address = server.address();
  const boundPort = typeof address === "object" && address !== null ? address.port : port;
  return `tcp://127.0.0.1:${boundPort}`;
}
