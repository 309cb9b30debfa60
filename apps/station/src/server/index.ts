import { statSync } from "node:fs";
import { resolve } from "node:path";
import { signalReady } from "@bogie/process/ready";
import { acquire, attempt, type Program, parseFlags, runService, UsageError } from "@bogie/service";
import { connectionProblem, openRos } from "@bogie/service/ros";
import { DEFAULT_ROUTER } from "@bogie/transport";
import * as Effect from "effect/Effect";
import { Access } from "../gate/access.ts";
import { openGate } from "../gate/listen.ts";
import { createGateNode } from "../gate/node.ts";
import { GATE_FLAGS, type GateOptions, gateHelp, readGateOptions } from "../gate/options.ts";
import { openTokens } from "../gate/tokens.ts";
import { RECORDER_GRACE_MS, Recording } from "./recording.ts";
import { relay } from "./relay.ts";
import { route, type Site } from "./routes.ts";

const DEFAULT_PORT = 8080;

const HELP = `Usage: bogie station [options]

Serves the base station's page, and prints two addresses: one that can drive, and one that only views.

${gateHelp(DEFAULT_PORT)}
  --tiles FOLDER     Offline map tiles, as ZOOM/X/Y.png, .jpg or .webp
  --bags FOLDER      Where the page's recordings go. Default: the working folder`;

function readOptions(args: readonly string[]): GateOptions & { tiles: string | undefined; bags: string } {
  const flags = parseFlags(args, {
    ...GATE_FLAGS,
    tiles: { type: "string" },
    bags: { type: "string", default: "." },
  });
  const { tiles, bags } = flags;
  if (tiles !== undefined && !statSync(tiles, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`--tiles needs a folder, and ${JSON.stringify(tiles)} is none.`);
  return { ...readGateOptions(flags, DEFAULT_PORT), tiles, bags: resolve(bags) };
}

const program = (args: readonly string[]): Program =>
  Effect.gen(function* () {
    const ros = yield* openRos({ args });
    const options = yield* attempt(() => readOptions(ros.args));
    const node = createGateNode(ros, "station");
    const logger = ros.getLogger("station");
    const { domainId } = ros;
    // A page has only zenoh-ts, whichever transport this process uses.
    const router = process.env.BOGIE_ROUTER?.trim() || DEFAULT_ROUTER;
    const tokens = yield* attempt(() =>
      openTokens({ program: "station", domainId, renew: options.renewsTokens }, (text) => logger.warn(text)),
    );
    const site: Site = {
      access: new Access(options, tokens),
      node,
      recording: yield* acquire(
        () => new Recording(options.bags),
        (recording) => recording.stop(),
      ),
      tiles: options.tiles,
      describe: () => ({
        domainId,
        humble: ros.humble,
        routerProblem: connectionProblem(ros) ?? null,
        hasTiles: options.tiles !== undefined,
      }),
    };
    const { addresses: places } = yield* acquire(
      () =>
        openGate(options, site.access, {
          onRequest: (address, request, response) => route(site, address, request, response),
          onSocket: (socket, role) => relay(socket, role, router, logger),
          problem: () => connectionProblem(ros),
        }),
      (gate) => gate.close(),
    );
    const scheme = options.tls ? "https" : "http";
    for (const place of places) console.log(`To only view: ${scheme}://${place}/?token=${tokens.viewer}`);
    for (const place of places)
      console.log(`The station is at ${scheme}://${place}/?token=${tokens.operator}`);
    signalReady({ url: `${scheme}://${places[0]}/?token=${tokens.operator}` });
    yield* Effect.never;
  });

export async function main(args: readonly string[]): Promise<number> {
  if (!args.includes("--help") && !args.includes("-h"))
    return runService("bogie station", program(args), { stopTimeoutMs: RECORDER_GRACE_MS });
  console.log(HELP);
  return 0;
}
