import { connect } from "node:net";
import type { Address, RouterSettings } from "./process.ts";

/** The kernel accepts connections for a hung program too, but only the program answers our goodbye with its own. */
function hangUpOn({ host, port }: Address): Promise<string | undefined> {
  return new Promise((resolve) => {
    connect({ host, port })
      .on("error", (error: NodeJS.ErrnoException) =>
        resolve(error.code === "ECONNRESET" ? undefined : `nothing listens on ${host}:${port}`),
      )
      .on("close", () => resolve(undefined))
      .resume()
      .end();
  });
}

/** A health check of Zenoh's process, which stays pending for as long as that hangs. */
export async function checkRouter({ port, webSocket }: RouterSettings): Promise<string | undefined> {
  return (await hangUpOn({ host: "127.0.0.1", port })) ?? hangUpOn(webSocket);
}
