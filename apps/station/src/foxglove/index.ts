import { acquire, attempt, type Program, parseFlags, runService } from "@bogie/service";
import { openRos } from "@bogie/service/ros";
import * as Effect from "effect/Effect";
import { Access, HttpError } from "../gate/access.ts";
import { openGate } from "../gate/listen.ts";
import { createGateNode } from "../gate/node.ts";
import { GATE_FLAGS, gateHelp, readGateOptions } from "../gate/options.ts";
import { openTokens } from "../gate/tokens.ts";
import { serveClient } from "./client.ts";

const DEFAULT_PORT = 8765;
/** Foxglove's app, and the desktop programs, whose pages are files. No web site can claim the latter. */
const APP_ORIGINS = ["https://app.foxglove.dev", "file://"];
/** The second is the same protocol, under the name that newer Foxglove apps ask for. */
const SUBPROTOCOLS = ["foxglove.websocket.v1", "foxglove.sdk.v1"];

const HELP = `Usage: bogie foxglove [options]

Serves the graph to Foxglove and Lichtblick, as a "Foxglove WebSocket". It is read-only unless told otherwise.

${gateHelp(DEFAULT_PORT)}
  --allow-write      Also print an address that can publish, call services and set parameters
  --allow-origin URL Also let the app at this origin connect, such as http://localhost:8081. May be repeated`;

const FLAGS = {
  ...GATE_FLAGS,
  "allow-write": { type: "boolean", default: false },
  "allow-origin": { type: "string", multiple: true },
} as const;

const program = (args: readonly string[]): Program =>
  Effect.gen(function* () {
    const ros = yield* openRos({ args });
    const flags = yield* attempt(() => parseFlags(ros.args, FLAGS));
    const options = yield* attempt(() => readGateOptions(flags, DEFAULT_PORT));
    const logger = ros.getLogger("foxglove");
    const tokens = yield* attempt(() =>
      openTokens({ program: "foxglove", domainId: ros.domainId, renew: options.renewsTokens }, (text) =>
        logger.warn(text),
      ),
    );
    const origins = [
      ...APP_ORIGINS,
      ...(flags["allow-origin"] ?? []).map((origin) => origin.replace(/\/$/, "")),
    ];
    const { addresses: places } = yield* acquire(
      () =>
        openGate(options, new Access(options, tokens, origins), {
          subprotocols: SUBPROTOCOLS,
          onRequest: () =>
            Promise.reject(
              new HttpError(426, 'Open this in Foxglove or Lichtblick, as a "Foxglove WebSocket".'),
            ),
          onSocket: (socket, role) =>
            serveClient(socket, createGateNode(ros, "foxglove"), role === "operator" && flags["allow-write"]),
        }),
      (gate) => gate.close(),
    );
    const scheme = options.tls ? "wss" : "ws";
    for (const place of flags["allow-write"] ? places : [])
      console.log(`To write as well: ${scheme}://${place}/?token=${tokens.operator}`);
    for (const place of places)
      console.log(`Open a Foxglove WebSocket at ${scheme}://${place}/?token=${tokens.viewer}`);
    yield* Effect.never;
  });

export async function main(args: readonly string[]): Promise<number> {
  if (!args.includes("--help") && !args.includes("-h")) return runService("bogie foxglove", program(args));
  console.log(HELP);
  return 0;
}
