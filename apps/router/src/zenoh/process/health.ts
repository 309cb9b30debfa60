import { connect } from "node:net";
import type { Address, RouterSettings } from "./start.ts";

/**
 * Connects, closes our side, and waits for the far side to close too. The kernel accepts connections even for
 * a hung program, but only a running program closes them. Returns the problem, if there is one.
 */
function probePort({ host, port }: Address): Promise<string | undefined> {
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
  const zenohProblem = await probePort({ host: "127.0.0.1", port });
  if (zenohProblem) return zenohProblem;
  return probePort(webSocket);
}
