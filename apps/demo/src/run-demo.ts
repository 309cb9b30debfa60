// One run of a demo: it starts the processes, makes sure that no real robot is on the graph, and drives.
import { setTimeout as sleep } from "node:timers/promises";
import type { Context, Graph } from "@bogie/core";
import { DEFAULT_ROUTER } from "@bogie/launch/run";
import { freePort } from "@bogie/process/ports";
import { initService } from "@bogie/service";
import type { Run } from "@bogie/service/command/run";
import { ServiceError } from "@bogie/service/errors";
import { hasTerminal, takeTerminal } from "@bogie/service/terminal";
import { printableLine } from "@bogie/util/printable";
import type { Demo, DemoOptions, Driver, LaunchFileLoader, ScreenState } from "./demo.ts";
import { DemoLaunch } from "./demo-launch.ts";

/** When a process dies, the connections to it fail a moment before its exit is reported. */
const EXIT_REPORT_WAIT_MS = 300;
const MAX_NAMES_SHOWN = 5;

/** Where the processes' lines go. `print` is replaced when the drive begins, and again when it ends. */
interface Log {
  print(line: string): void;
}

interface DemoRun {
  readonly demo: Demo;
  readonly options: DemoOptions;
  readonly routerUrl: string;
  readonly launch: DemoLaunch;
  readonly log: Log;
  readonly run: Run;
  /** Aborts when the demo ends, for any reason. */
  readonly signal: AbortSignal;
}

/** A scripted drive gets a router of its own. Any other demo uses the one on which a user's nodes would look for it. */
async function chooseRouterUrl({ scripted }: DemoOptions): Promise<string> {
  if (scripted) return `ws://127.0.0.1:${await freePort()}`;
  return process.env.BOGIE_ROUTER?.trim() || DEFAULT_ROUTER;
}

/** The error to end with if the graph has nodes of this kind of robot, other than one of each name in `ownNodes`. */
function foreignRobotError(
  { demo, routerUrl }: DemoRun,
  graph: Graph,
  ownNodes: readonly string[],
): Error | undefined {
  const expected = new Set(ownNodes);
  const foreign: string[] = [];
  for (const name of demo.findRobotNodes(graph)) {
    if (expected.has(name)) expected.delete(name);
    else foreign.push(name);
  }
  if (foreign.length === 0) return undefined;
  const examples = JSON.stringify(foreign.slice(0, MAX_NAMES_SHOWN));
  return new ServiceError(
    `the graph at ${routerUrl} has ${demo.robot} nodes that are not this demo's (${examples}), ` +
      `so the demo could drive a real ${demo.robot}. Stop them, or give the demo its own router: ` +
      `BOGIE_ROUTER=ws://127.0.0.1:10081 ${demo.command}`,
  );
}

/** Joins the graph. The demo leaves it before any process is stopped. */
async function joinGraph({ routerUrl, log, run, signal }: DemoRun): Promise<Context> {
  const joining = initService({
    args: [],
    router: routerUrl,
    logSink: ({ message }) => log.print(`[demo] ${printableLine(message)}`),
  });
  // Registered before the wait, because the demo may end while it is still joining.
  run.defer(() =>
    joining.then(
      (context) => context.shutdown(),
      () => {},
    ),
  );
  const ros = await joining;
  signal.throwIfAborted();
  if (ros.connection.connected) return ros;
  throw new ServiceError(
    `what listens at ${routerUrl} is not a router. Stop it, or choose another port in BOGIE_ROUTER.`,
  );
}

async function driveByScript(driver: Driver, { launch, log, signal }: DemoRun): Promise<void> {
  await launch.startRobot(signal);
  signal.throwIfAborted();
  // The script prints a table, which only errors may interrupt.
  log.print = (line) => {
    if (/\] (ERROR|FATAL)/.test(line)) console.log(line);
  };
  await driver.playScript(signal);
}

async function driveByHand(
  driver: Driver,
  { demo, routerUrl, launch, log, run, signal }: DemoRun,
): Promise<void> {
  const [stationUrl] = await Promise.all([launch.startStation(signal), launch.startRobot(signal)]);
  signal.throwIfAborted();
  if (!hasTerminal()) {
    console.log(
      `The demo is running on ${routerUrl}. This is not a terminal, so there is no keyboard: ` +
        `open ${stationUrl} or publish on ${demo.inputTopic} to drive. SIGINT or SIGTERM stops it.`,
    );
    await run.stopped();
    return;
  }
  const screen: ScreenState = { routerUrl, stationUrl, lastLogLine: "" };
  log.print = (line) => {
    screen.lastLogLine = line;
  };
  // A deferred clean-up would be too late: an error must be printed after the normal screen is back.
  const restoreTerminal = takeTerminal();
  signal.addEventListener("abort", restoreTerminal);
  await driver.driveByKeyboard(screen, signal);
}

async function startAndDrive(demoRun: DemoRun): Promise<void> {
  const { demo, options, launch, signal } = demoRun;
  const simulation = await launch.startSimulator(options.launchArguments, signal);
  const ros = await joinGraph(demoRun);
  const presentAtStart = foreignRobotError(demoRun, ros.graph, []);
  if (presentAtStart) throw presentAtStart;

  // A real robot may also join later, as when its radio comes back.
  const failIfRobotJoins = async (): Promise<never> => {
    throw await ros.graph.waitFor((graph) => foreignRobotError(demoRun, graph, demo.ownNodes), { signal });
  };
  const driver = simulation.createDriver(ros.createNode("bogie_demo"));
  const drive = options.scripted ? driveByScript : driveByHand;
  await Promise.race([drive(driver, demoRun), failIfRobotJoins()]);
}

/** Runs until the drive ends, a process exits or `run` is stopped. The clean-ups of `run` then stop the processes. */
export async function runDemo(
  demo: Demo,
  options: DemoOptions,
  loadLaunchFile: LaunchFileLoader,
  run: Run,
): Promise<void> {
  const routerUrl = await chooseRouterUrl(options);
  run.signal.throwIfAborted();
  const log: Log = { print: console.log };
  const launch = new DemoLaunch({ demo, routerUrl, loadLaunchFile, print: (line) => log.print(line) });
  run.defer(async () => {
    log.print = () => {};
    const lastLine = await launch.stop();
    if (lastLine) console.log(lastLine);
  });

  const ended = new AbortController();
  const driving = startAndDrive({ demo, options, routerUrl, launch, log, run, signal: ended.signal }).catch(
    async (error: unknown) => {
      // If the cause is a process that died, its exit is the better error, so let it arrive first.
      await sleep(EXIT_REPORT_WAIT_MS);
      throw error;
    },
  );
  const processExit = launch.unexpectedExit.then((reason) => {
    throw new ServiceError(reason);
  });
  try {
    await run.unlessStopped(Promise.race([driving, processExit]));
  } finally {
    ended.abort();
  }
}
