// The command `bogie foxglove`.
import { repeated, text, toggle } from "@bogie/service/command/inputs";
import { createMain, defineVerb, type Main, type Verb } from "@bogie/service/command/verb";
import { Access, HttpError } from "../gate/access.ts";
import { GATE_SETTINGS, joinGraph } from "../gate/command.ts";
import { openGate } from "../gate/listen.ts";
import { createGateNode } from "../gate/node.ts";
import { gateInputs, readGateOptions } from "../gate/options.ts";
import { openTokens } from "../gate/tokens.ts";
import { serveClient } from "./client.ts";

const DEFAULT_PORT = 8765;
/** The origins of Foxglove's web app and of the desktop apps. No web site can have the origin `file://`. */
const APP_ORIGINS = ["https://app.foxglove.dev", "file://"];
/** Two names for the same protocol. Newer Foxglove apps ask for the second. */
const SUBPROTOCOLS = ["foxglove.websocket.v1", "foxglove.sdk.v1"];
const UPGRADE_REQUIRED = 426;

async function refusePlainHttp(): Promise<never> {
  throw new HttpError(UPGRADE_REQUIRED, 'Open this in Foxglove or Lichtblick, as a "Foxglove WebSocket".');
}

export const command: Verb = defineVerb({
  ...GATE_SETTINGS,
  description:
    'Serves the graph to Foxglove and Lichtblick, as a "Foxglove WebSocket". It is read-only without --allow-write.',
  inputs: {
    ...gateInputs(DEFAULT_PORT),
    "allow-write": toggle("Also print an address that can publish, call services and set parameters"),
    "allow-origin": repeated(
      "URL",
      text,
      "Also let the app at this origin connect, such as http://localhost:8081. May be repeated",
    ),
  },
  async run(flags, run) {
    run.stopIsSuccess = true;
    const options = readGateOptions(flags);
    const allowsWriting = flags["allow-write"];
    const ros = await joinGraph(run);
    const logger = ros.getLogger("foxglove");
    const tokenOptions = { program: "foxglove", domainId: ros.domainId, renew: options.renewsTokens };
    const tokens = await run.unlessStopped(openTokens(tokenOptions, (warning) => logger.warn(warning)));

    // An Origin header never ends in a slash, but a pasted address often does.
    const extraOrigins = flags["allow-origin"].map((origin) => origin.replace(/\/$/, ""));
    const access = new Access(options, tokens, [...APP_ORIGINS, ...extraOrigins]);
    const gate = await openGate(options, access, {
      subprotocols: SUBPROTOCOLS,
      onRequest: refusePlainHttp,
      onSocket(socket, role) {
        const mayWrite = allowsWriting && role === "operator";
        serveClient(socket, createGateNode(ros, "foxglove"), mayWrite);
      },
    });
    run.defer(() => gate.close());

    const scheme = options.tls ? "wss" : "ws";
    const urlsWith = (token: string): string[] =>
      gate.addresses.map((address) => `${scheme}://${address}/?token=${token}`);
    if (allowsWriting) {
      for (const url of urlsWith(tokens.operator)) run.print(`To write as well: ${url}`);
    }
    for (const url of urlsWith(tokens.viewer)) run.print(`Open a Foxglove WebSocket at ${url}`);
    await run.stopped();
  },
});

export const main: Main = createMain("bogie foxglove", command);
