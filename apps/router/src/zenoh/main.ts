import { describeExit } from "@bogie/process";
import { signalReady } from "@bogie/process/ready";
import {
  acquire,
  attempt,
  type Program,
  parseFlags,
  runCommand,
  runService,
  ServiceError,
} from "@bogie/service";
import { addHealthCheck } from "@bogie/service/health";
import * as Effect from "effect/Effect";
import { buildRouter } from "./build.ts";
import { explainLog } from "./explain.ts";
import { watchForHalfOpenLink } from "./half-open.ts";
import { checkRouter } from "./health.ts";
import { prepareLink } from "./link.ts";
import { findRouter } from "./locate.ts";
import { requireFreePorts, startRouterProcess } from "./process.ts";
import { type Request, routerSettings } from "./settings.ts";

const HELP = `Usage: bogie router [options]
       bogie router build [--release]

Runs the Zenoh router, in place of rmw_zenohd. The first run builds it with cargo.

  --port PORT         Zenoh's loopback port, for stock ROS 2 nodes (default 7447)
  --ws-port PORT      The loopback WebSocket port, for Bogie's nodes (default: from BOGIE_ROUTER, else 10080)
  --keys FOLDER       This machine's folder from bogie keys add (default: BOGIE_KEYS)
  --connect ENDPOINT  Link to another router, such as rover.local:7448. May be repeated
  --listen ENDPOINT   Let other routers link to this one, such as 0.0.0.0:7448. May be repeated
  --max-rate TOPIC=HZ Send at most HZ messages a second of that topic over each link. May be repeated
  --insecure          Allow a link beyond loopback without keys. Anyone who can reach it can drive the robot

build makes a router if there is none; with --release, the optimised one, which is then preferred.`;

const findOrBuild = attempt((signal) => findRouter() ?? buildRouter("debug", signal));

/** Runs Zenoh until it has a half-open link, which only its end closes. */
const runZenoh = (request: Request): Program =>
  Effect.gen(function* () {
    const { settings, monitor } = yield* prepareLink(request);
    yield* attempt(() => requireFreePorts(settings)); // Better said now than after minutes of building.
    yield* acquire(
      () => addHealthCheck(() => checkRouter(settings)),
      (remove) => remove(),
    );
    const binary = yield* findOrBuild;
    const explain = explainLog(console.error);
    const halfOpen = watchForHalfOpenLink();
    const router = yield* acquire(
      () =>
        startRouterProcess(binary, settings, (line) => {
          halfOpen.read(line);
          explain(line);
        }),
      (started) => started.stop(),
    );
    yield* attempt(() => router.ready);
    yield* monitor(explain.refusal);
    const { host, port } = settings.webSocket;
    console.log(`Router ready: ws://${host}:${port} for Bogie, ${settings.listen.join(" and ")} for Zenoh`);
    signalReady({ zenohEndpoints: settings.listen.join(" ") });
    const exit = yield* attempt(() => Promise.race([router.exited, halfOpen.found]));
    if (exit) return yield* Effect.fail(new ServiceError(`Zenoh's router ${describeExit(exit)}.`));
    console.error("A link came back half open, which Zenoh cannot mend. Starting Zenoh again.");
  });

const serve = (args: readonly string[]): Program =>
  Effect.gen(function* () {
    const request = yield* attempt(() =>
      routerSettings(args, process.env.BOGIE_ROUTER, process.env.BOGIE_KEYS),
    );
    return yield* Effect.forever(Effect.scoped(runZenoh(request)));
  });

const build = (args: readonly string[]): Program =>
  Effect.gen(function* () {
    const { release } = yield* attempt(() => parseFlags(args, { release: { type: "boolean" } }));
    const binary = yield* release ? attempt((signal) => buildRouter("release", signal)) : findOrBuild;
    console.log(`The router is ${binary}`);
    const used = yield* attempt(findRouter);
    if (used !== binary) console.error(`But ${used} comes first, through BOGIE_ROUTER_BIN or the PATH.`);
  });

export async function main(args: readonly string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(HELP);
    return 0;
  }
  if (args[0] === "build") return runCommand("bogie router build", build(args.slice(1)));
  return runService("bogie router", serve(args));
}
