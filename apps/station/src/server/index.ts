// The command `bogie station`.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { connectionProblem, signalReady, UsageError } from "@bogie/service";
import { option, text } from "@bogie/service/command/inputs";
import { createMain, defineVerb, type Main, type Verb } from "@bogie/service/command/verb";
import { DEFAULT_ROUTER } from "@bogie/transport";
import { Access } from "../gate/access.ts";
import { GATE_SETTINGS, joinGraph } from "../gate/command.ts";
import { openGate } from "../gate/listen.ts";
import { createGateNode } from "../gate/node.ts";
import { gateInputs, readGateOptions } from "../gate/options.ts";
import { openTokens } from "../gate/tokens.ts";
import { RECORDER_GRACE_MS, Recording } from "./recording.ts";
import { relay } from "./relay.ts";
import { route, type Site } from "./routes.ts";

const DEFAULT_PORT = 8080;

function tileFolder(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return path;
  throw new UsageError(`--tiles needs a folder, and ${JSON.stringify(path)} is none.`);
}

export const command: Verb = defineVerb({
  ...GATE_SETTINGS,
  description:
    "Serves the base station's page, and prints two addresses: one that can drive, and one that is view-only.",
  stopTimeoutMs: RECORDER_GRACE_MS,
  inputs: {
    ...gateInputs(DEFAULT_PORT),
    tiles: option("FOLDER", tileFolder, "Offline map tiles, as ZOOM/X/Y.png, .jpg or .webp", {
      complete: "files",
    }),
    bags: option("FOLDER", text, "Where the page's recordings go. Default: the working folder", {
      default: ".",
      complete: "files",
    }),
  },
  async run(flags, run) {
    run.stopIsSuccess = true;
    const options = readGateOptions(flags);
    const ros = await joinGraph(run);
    const { domainId, humble } = ros;
    const node = createGateNode(ros, "station");
    const logger = ros.getLogger("station");
    const tokenOptions = { program: "station", domainId, renew: options.renewsTokens };
    const tokens = await run.unlessStopped(openTokens(tokenOptions, (warning) => logger.warn(warning)));

    const recording = new Recording(resolve(flags.bags));
    run.defer(() => recording.stop());
    const site: Site = {
      access: new Access(options, tokens),
      node,
      recording,
      tiles: flags.tiles,
      describe: () => ({
        domainId,
        humble,
        routerProblem: connectionProblem(ros) ?? null,
        hasTiles: flags.tiles !== undefined,
      }),
    };

    // A page always needs the router's WebSocket, whichever transport this process uses.
    const routerUrl = process.env.BOGIE_ROUTER?.trim() || DEFAULT_ROUTER;
    const gate = await openGate(options, site.access, {
      onRequest: (url, request, response) => route(site, url, request, response),
      onSocket: (socket, role) => relay(socket, role, routerUrl, logger),
      problem: () => connectionProblem(ros),
    });
    run.defer(() => gate.close());

    const scheme = options.tls ? "https" : "http";
    const urlsWith = (token: string): string[] =>
      gate.addresses.map((address) => `${scheme}://${address}/?token=${token}`);
    const operatorUrls = urlsWith(tokens.operator);
    for (const url of urlsWith(tokens.viewer)) run.print(`To only view: ${url}`);
    for (const url of operatorUrls) run.print(`The station is at ${url}`);
    const [firstUrl = ""] = operatorUrls;
    signalReady({ url: firstUrl });
    await run.stopped();
  },
});

export const main: Main = createMain("bogie station", command);
