import type { Graph } from "@bogie/core";
import { DEFAULT_ROUTER } from "@bogie/launch/run";
import { freePort } from "@bogie/process";
import { acquire, attempt, type Program, runCommand, runService, ServiceError } from "@bogie/service";
import { openRos } from "@bogie/service/ros";
import { hasTerminal, takeTerminal } from "@bogie/service/terminal";
import { printableLine } from "@bogie/util/printable";
import * as Effect from "effect/Effect";
import type { Demo, Driver, LaunchFileLoader } from "./demo.ts";
import { type DemoOptions, readOptions } from "./options.ts";
import { DemoLaunch } from "./processes.ts";

/** The services brake and stop, and then the simulator and the router. */
const STOP_TIMEOUT_MS = 30_000;
/** A process that dies breaks its connections a moment before we hear why. */
const CAUSE_WAIT_MS = 300;

/** Where the children's lines go, which changes once they are all up. */
interface Log {
  print(line: string): void;
}

const failWith = (error: (signal: AbortSignal) => Promise<Error>) =>
  Effect.flatMap(attempt(error), Effect.fail);

interface Setting {
  readonly demo: Demo;
  readonly options: DemoOptions;
  readonly routerUrl: string;
  readonly log: Log;
}

/** The scripted drive keeps to itself. Otherwise the demo is where a user's script looks for it. */
async function routerUrlFor({ scripted }: DemoOptions): Promise<string> {
  return scripted ? `ws://127.0.0.1:${await freePort()}` : process.env.BOGIE_ROUTER?.trim() || DEFAULT_ROUTER;
}

/** The error to end with, if the graph has nodes of such a robot beyond one of each of `own`. */
function foreignRobot({ demo, routerUrl }: Setting, graph: Graph, own: readonly string[]): Error | undefined {
  const expected = new Set(own);
  const foreign = demo.robotNodes(graph).filter((name) => !expected.delete(name));
  if (foreign.length === 0) return undefined;
  return new ServiceError(
    `the graph at ${routerUrl} has ${demo.robot} nodes that are not this demo's (${JSON.stringify(foreign.slice(0, 5))}), ` +
      `so the demo could drive a real ${demo.robot}. Stop them, or give the demo its own router: ` +
      `BOGIE_ROUTER=ws://127.0.0.1:10081 ${demo.command}`,
  );
}

function drive(driver: Driver, stationUrl: string, { demo, options, routerUrl, log }: Setting): Program {
  if (options.scripted) {
    log.print = (line) => /\] (ERROR|FATAL)/.test(line) && console.log(line);
    return attempt((signal) => driver.playScript(signal));
  }
  if (!hasTerminal()) {
    console.log(
      `The demo is running on ${routerUrl}. This is not a terminal, so there is no keyboard: ` +
        `open ${stationUrl} or publish on ${demo.inputTopic} to drive. SIGINT or SIGTERM stops it.`,
    );
    return Effect.never;
  }
  const notes = { routerUrl, stationUrl, lastLogLine: "" };
  log.print = (line) => {
    notes.lastLogLine = line;
  };
  // Its own scope gives the terminal back before an error is printed.
  return Effect.scoped(
    Effect.andThen(
      acquire(takeTerminal, (giveBack) => giveBack()),
      attempt((signal) => driver.driveByKeyboard(notes, signal)),
    ),
  );
}

const session = (launch: DemoLaunch, setting: Setting): Program =>
  Effect.gen(function* () {
    const { demo, options, routerUrl, log } = setting;
    const simulation = yield* attempt((signal) => launch.startWorld(routerUrl, options.arguments, signal));
    const logSink = ({ message }: { message: string }) => log.print(`[demo] ${printableLine(message)}`);
    const ros = yield* openRos({ args: [], router: routerUrl, logSink });
    if (!ros.connection.connected) {
      const problem = `what listens at ${routerUrl} is not a router. Stop it, or choose another port in BOGIE_ROUTER.`;
      return yield* Effect.fail(new ServiceError(problem));
    }
    const present = foreignRobot(setting, ros.graph, []);
    if (present) return yield* Effect.fail(present);

    const driver = simulation.createDriver(ros.createNode("bogie_demo"));
    return yield* Effect.raceFirst(
      Effect.andThen(
        attempt((signal) =>
          Promise.all([
            options.scripted ? "" : launch.startStation(routerUrl, signal),
            launch.startServices(signal),
          ]),
        ),
        ([stationUrl]) => drive(driver, stationUrl, setting),
      ),
      // A robot may also join later, as when its radio comes back.
      failWith((signal) =>
        ros.graph.waitFor((graph) => foreignRobot(setting, graph, demo.ownNodes), { signal }),
      ),
    );
  });

const program = (demo: Demo, load: LaunchFileLoader, args: readonly string[]): Program =>
  Effect.gen(function* () {
    const file = yield* attempt(() => load(demo.launchFile.package, demo.launchFile.name));
    const options = yield* attempt(() => readOptions(args, Object.keys(file.arguments)));
    yield* attempt(() => demo.check?.(options));
    const routerUrl = yield* attempt(() => routerUrlFor(options));
    const log: Log = { print: console.log };
    const launch = yield* acquire(
      () => new DemoLaunch(demo, load, (line) => log.print(line)),
      async (started) => {
        log.print = () => {};
        const lastWord = await started.stop();
        if (lastWord) console.log(lastWord);
      },
    );
    yield* Effect.raceFirst(
      Effect.tapError(session(launch, { demo, options, routerUrl, log }), () => Effect.sleep(CAUSE_WAIT_MS)),
      failWith(async () => new ServiceError(await launch.failure)),
    );
  });

/** Runs a demo's command line, and gives the exit code. */
export async function runDemo(demo: Demo, load: LaunchFileLoader, args: readonly string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(demo.help);
    return 0;
  }
  const run = args.includes("--scripted") ? runCommand : runService;
  return run(demo.command, program(demo, load, args), { stopTimeoutMs: STOP_TIMEOUT_MS });
}
