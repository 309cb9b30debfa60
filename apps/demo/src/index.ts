import { printableLine } from "@bogie/core/printable";
import { acquire, attempt, type Program, runCommand, runService, ServiceError } from "@bogie/service";
import { openRos } from "@bogie/service/ros";
import * as Effect from "effect/Effect";
import { createCockpit } from "./cockpit.ts";
import { driveByKeyboard, takeTerminal } from "./interactive.ts";
import { KEY_HELP } from "./keyboard.ts";
import type { Cockpit } from "./observation.ts";
import { type DemoOptions, readOptions } from "./options.ts";
import { foreignRover, OWN_NODES } from "./real-rover.ts";
import { playScript } from "./scripted.ts";
import { routerUrlFor, Stack } from "./stack.ts";

const HELP = `Usage: bogie demo [--scripted] [--ros-args -p name:=value ...]

Runs the router, a simulated rover and the three rover services, each as its own process.
Each parameter goes to the services that have it.

  --scripted  Play a recorded drive on free ports, and exit with 1 if the rover does not follow

Keys, in a terminal:
${KEY_HELP.map((line) => `  ${line}`).join("\n")}`;

/** Five processes stop in turn, and one of them brakes first. */
const STOP_TIMEOUT_MS = 30_000;
/** A process that dies breaks its connections a moment before we hear why. */
const CAUSE_WAIT_MS = 300;

/** Where the children's lines go, which changes once they are all up. */
interface Log {
  print(line: string): void;
}

const failWith = (error: (signal: AbortSignal) => Promise<Error>) =>
  Effect.flatMap(attempt(error), Effect.fail);

function drive(cockpit: Cockpit, { scripted }: DemoOptions, routerUrl: string, log: Log): Program {
  if (scripted) {
    log.print = (line) => /\] (ERROR|FATAL)/.test(line) && console.log(line);
    return attempt((signal) => playScript(cockpit, signal));
  }
  if (!process.stdin.isTTY || !process.stdout.isTTY) {
    console.log(
      `The demo is running on ${routerUrl}. This is not a terminal, so there is no keyboard: ` +
        "publish on gamepad_input_drive to drive. SIGINT or SIGTERM stops it.",
    );
    return Effect.never;
  }
  const notes = { routerUrl, lastLogLine: "" };
  log.print = (line) => {
    notes.lastLogLine = line;
  };
  // Its own scope gives the terminal back before an error is printed.
  return Effect.scoped(
    Effect.andThen(
      acquire(takeTerminal, (giveBack) => giveBack()),
      attempt((signal) => driveByKeyboard(cockpit, notes, signal)),
    ),
  );
}

const session = (stack: Stack, options: DemoOptions, routerUrl: string, log: Log): Program =>
  Effect.gen(function* () {
    const [{ addresses, probe }] = yield* attempt(() =>
      Promise.all([stack.startSimulator(), stack.startRouter()]),
    );
    const logSink = ({ message }: { message: string }) => log.print(`[demo] ${printableLine(message)}`);
    const ros = yield* openRos({ args: [], router: routerUrl, logSink });
    if (!ros.connection.connected) {
      const problem = `what listens at ${routerUrl} is not a router. Stop it, or choose another port in BOGIE_ROUTER.`;
      return yield* Effect.fail(new ServiceError(problem));
    }
    const present = foreignRover(ros.graph, [], routerUrl);
    if (present) return yield* Effect.fail(present);

    const cockpit = createCockpit(ros.createNode("bogie_demo"), probe);
    return yield* Effect.raceFirst(
      Effect.andThen(
        attempt(() => stack.startServices(addresses, options)),
        () => drive(cockpit, options, routerUrl, log),
      ),
      // A rover may also join later, as when its radio comes back.
      failWith((signal) =>
        ros.graph.waitFor((graph) => foreignRover(graph, OWN_NODES, routerUrl), { signal }),
      ),
    );
  });

const demo = (args: readonly string[]): Program =>
  Effect.gen(function* () {
    const options = yield* attempt(() => readOptions(args));
    const routerUrl = yield* attempt(() => routerUrlFor(options));
    const log: Log = { print: console.log };
    const stack = yield* acquire(
      () => new Stack(routerUrl, (line) => log.print(line)),
      async (started) => {
        log.print = () => {};
        const rested = await started.stop();
        if (rested !== undefined)
          console.log(`The simulated wheels ${rested ? "are at rest" : "were still turning"}.`);
      },
    );
    yield* Effect.raceFirst(
      Effect.tapError(session(stack, options, routerUrl, log), () => Effect.sleep(CAUSE_WAIT_MS)),
      failWith(() => stack.failure),
    );
  });

export async function main(args: readonly string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(HELP);
    return 0;
  }
  const run = args.includes("--scripted") ? runCommand : runService;
  return run("bogie demo", demo(args), { stopTimeoutMs: STOP_TIMEOUT_MS });
}
