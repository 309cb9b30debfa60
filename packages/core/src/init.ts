import { connectTransport, type Transport } from "@bogie/transport";
import { createGidHasher } from "@bogie/wire";
import { parseRosArguments } from "./arguments/ros-args.ts";
import { Context } from "./context.ts";
import { InvalidArgumentError } from "./errors.ts";
import { type Environment, hostArguments, hostEnvironment } from "./host.ts";
import { consoleSink } from "./logging/console.ts";
import type { LogSink } from "./logging/logger.ts";
import { REAL_TIME, type TimeSource } from "./time/time-source.ts";
import { checkOptionNames } from "./util/options.ts";

export interface InitOptions {
  /** The command line in which `--ros-args` is looked for. Default: the process's arguments. */
  readonly args?: readonly string[];
  /** The router's address. Default: `BOGIE_ROUTER`, else `ws://127.0.0.1:10080`. */
  readonly router?: string;
  /** Only nodes in the same domain see each other. Default: `ROS_DOMAIN_ID`, else 0. */
  readonly domainId?: number;
  /** Also talk to Humble nodes. Default: whether `BOGIE_HUMBLE` is 1. */
  readonly humble?: boolean;
  /** The environment variables to read settings from. Default: the process's. */
  readonly env?: Environment;
  /** Receives the log records instead of the console. */
  readonly logSink?: LogSink;
  /**
   * A connection to use instead of `router`, such as `new MemoryRouter().connect()` of `bogie/testing`. `shutdown`
   * closes it.
   */
  readonly transport?: Transport;
  /** A source of time to use instead of the real one, such as a `ManualClock` of `bogie/testing`. */
  readonly clock?: TimeSource;
}

const OPTION_NAMES: readonly (keyof InitOptions)[] = [
  "args",
  "router",
  "domainId",
  "humble",
  "env",
  "logSink",
  "transport",
  "clock",
];

function readDomainId(given: number | undefined, environment: Environment): number {
  const text = given === undefined ? environment.ROS_DOMAIN_ID?.trim() || "0" : String(given);
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError(
    `${given === undefined ? "ROS_DOMAIN_ID" : "domainId"} is ${JSON.stringify(text)}, but must be a whole number`,
  );
}

function readBooleanVariable(name: string, environment: Environment): boolean {
  const text = environment[name]?.trim() || "0";
  if (/^(0|1|true|false)$/i.test(text)) return /^(1|true)$/i.test(text);
  throw new InvalidArgumentError(`${name} is ${JSON.stringify(text)}, but must be 0 or 1`);
}

/**
 * Joins the ROS graph. If a router is running, the graph has been read by the time this resolves. If none is, it
 * logs a warning and still resolves. Nodes created meanwhile appear on the graph once a router starts.
 */
export async function init(options: InitOptions = {}): Promise<Context> {
  checkOptionNames("init", options, OPTION_NAMES);
  const environment = options.env ?? hostEnvironment();
  const domainId = readDomainId(options.domainId, environment);
  const humble = options.humble ?? readBooleanVariable("BOGIE_HUMBLE", environment);
  const [rosArguments, gidOf] = await Promise.all([
    parseRosArguments(options.args ?? hostArguments()),
    createGidHasher(),
  ]);
  const logSink = rosArguments.consoleLogs ? (options.logSink ?? consoleSink(environment)) : () => {};
  const transport = options.transport ?? (await connectTransport(environment, options.router));
  const context = new Context({
    transport,
    time: options.clock ?? REAL_TIME,
    domainId,
    humble,
    rosArguments,
    logSink,
    gidOf,
  });
  await transport.flush();
  return context;
}
