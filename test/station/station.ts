import { once } from "node:events";
import { request } from "node:http";
import { WebSocket } from "ws";
import { cleanUpLater, startBogie, temporaryFolder } from "../support/index.ts";

/** Starts `bogie station` or `bogie foxglove` on a free port, with a state folder of its own unless one is given. */
export async function startGate(command, { url }, flags = [], env = {}) {
  const process = startBogie([command, "--port=0", ...flags], {
    BOGIE_ROUTER: url,
    ROS_DOMAIN_ID: "0",
    XDG_STATE_HOME: temporaryFolder(),
    ...env,
  });
  // Each command prints its main address last. The other token's address, if any, is on a line before it.
  const lastLine = await process.waitForLine(/ at \w+:\/\/.*token=/, 60_000);
  const addressIn = (line) => line && /\w+:\/\/\S+/.exec(line)[0];
  const main = addressIn(lastLine);
  const other = addressIn(process.lines.find((line) => line.startsWith("To ")));
  const operator = command === "station" ? main : other;
  const viewer = command === "station" ? other : main;
  return { process, operator, viewer, port: Number(new URL(viewer).port) };
}

export type Gate = Awaited<ReturnType<typeof startGate>>;

export const routeOf = (address, route, query = "") => address.replace("/?", `/api/${route}?`) + query;
export const routerVia = (address) => routeOf(address, "router").replace("http", "ws");

/** Unlike `fetch`, this sends whatever Host and Origin it is given. */
export async function httpRequest(address, options = {}) {
  const [response] = await once(request(address, { agent: false, ...options }).end(), "response");
  return {
    status: response.statusCode,
    headers: response.headers,
    text: Buffer.concat(await response.toArray()).toString(),
  };
}

/** Resolves with the socket once it is open, or else with the HTTP status that refused it. */
export function openSocket(address, options = {}, protocols = []) {
  const socket = new WebSocket(address, protocols, options);
  cleanUpLater(() => socket.terminate());
  return new Promise((resolve) => {
    socket.on("error", () => {}).on("open", () => resolve(socket));
    socket.on("unexpected-response", (_, { statusCode }) => resolve(statusCode));
  });
}
