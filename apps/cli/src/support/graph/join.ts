// Connects a verb to the ROS graph.
import {
  type Context,
  type Graph,
  InvalidArgumentError,
  InvalidNameError,
  init,
  type LogRecord,
  type Node,
  TimeoutError,
} from "@bogie/core";
import { type Input, notNegative, option, toggle } from "@bogie/service/command/inputs";
import type { Host, Run } from "@bogie/service/command/run";
import { ServiceError, UsageError } from "@bogie/service/errors";
import { connectTransport } from "@bogie/transport";
import { printableLine } from "@bogie/util/printable";

/** How long to wait for a name that is not in the graph yet. `ros2` allows the same time for discovery. */
const DISCOVERY_SECONDS = 0.5;

/** The flags that `ros2` has on every verb that reads the graph. */
export const GRAPH_FLAGS: {
  readonly "spin-time": Input<number | undefined>;
  readonly "use-sim-time": Input<boolean>;
  readonly "no-daemon": Input<boolean>;
} = {
  "spin-time": option("SECONDS", notNegative, "Wait this long for nodes that are still starting"),
  "use-sim-time": toggle("Take the time from /clock", { short: "s" }),
  "no-daemon": toggle("There is no daemon", { hidden: true }),
};

export interface JoinOptions {
  readonly "spin-time"?: number | undefined;
  readonly "use-sim-time"?: boolean;
  /** Default: a hidden name. */
  readonly "node-name"?: string | undefined;
}

export interface Joined {
  readonly ros: Context;
  readonly node: Node;
}

/** Unlike a service, a command does not wait for a router to appear. Within 2 s it connects, or throws the reason. */
export async function connect(
  args: readonly string[],
  env: Host["env"],
  logSink: (record: LogRecord) => void = () => {},
): Promise<Context> {
  // Only the handshake is limited to 2 s, as the router takes longer than that to list a large graph.
  const transport = await connectTransport(env);
  const ros = await init({ args, env, logSink, transport }).catch(async (error: unknown) => {
    await transport.close();
    throw error instanceof InvalidArgumentError ? new UsageError(error.message) : error;
  });
  const { connection } = ros;
  if (connection.connected) return ros;
  await ros.shutdown();
  throw new ServiceError(
    `no router at ${transport.address} (${connection.reason}). Start one with 'bogie router', or set BOGIE_ROUTER.`,
  );
}

/** Reads the whole graph, channels included, without appearing on it. Warnings go to standard error. */
export async function readGraph(run: Run, options: JoinOptions = {}): Promise<Context> {
  let isJoined = false;
  const ros = await connect(run.rosArguments, run.host.env, ({ level, message }) => {
    if (isJoined && level !== "debug") run.warn(`[${level.toUpperCase()}] ${printableLine(message)}`);
  });
  isJoined = true;
  run.defer(() => ros.shutdown());
  // Reading this property starts the discovery of channels.
  void ros.graph.channels;
  const spinSeconds = options["spin-time"];
  const spinning = spinSeconds ? run.sleep(spinSeconds * 1000) : undefined;
  await Promise.all([ros.flush(), spinning]);
  run.signal.throwIfAborted();
  return ros;
}

/** As `readGraph`, with a node that has no parameter services and no `/rosout`. It leaves when the verb ends. */
export async function joinGraph(run: Run, options: JoinOptions = {}): Promise<Joined> {
  const ros = await readGraph(run, options);
  // The random part keeps two machines, or two containers, from using one name.
  const hiddenName = `_bogie_${process.pid}_${Math.random().toString(36).slice(2, 6)}`;
  try {
    const node = ros.createNode(options["node-name"] ?? hiddenName, {
      startParameterServices: false,
      startParameterEventPublisher: false,
      enableRosout: false,
      parameterOverrides: options["use-sim-time"] ? { use_sim_time: true } : {},
    });
    // Until the first message on /clock, a stamp would be zero.
    if (options["use-sim-time"]) await run.sleep(DISCOVERY_SECONDS * 1000);
    return { ros, node };
  } catch (error) {
    throw error instanceof InvalidNameError ? new UsageError(error.message) : error;
  }
}

/**
 * Calls `find` whenever the topics or channels change, and gives its first truthy result.
 * Returns undefined after `seconds`, which may be `Infinity`.
 */
export async function discover<Found>(
  run: Run,
  graph: Graph,
  find: () => Found | false | undefined,
  seconds: number = DISCOVERY_SECONDS,
): Promise<Found | undefined> {
  const done = new AbortController();
  const signal = AbortSignal.any([run.signal, done.signal]);
  try {
    const waits = [graph, graph.channels].map((each) =>
      each.waitFor(find, { timeoutMs: seconds * 1000, signal }),
    );
    return await Promise.race(waits);
  } catch (error) {
    if (error instanceof TimeoutError) return undefined;
    throw error;
  } finally {
    done.abort();
  }
}
