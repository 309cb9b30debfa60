import type { Graph, Node } from "@bogie/core";
import type { LaunchDescription } from "@bogie/launch/description";
import type { ReadyDetails } from "@bogie/process/ready";
import type { DemoOptions } from "./options.ts";

/** Loads one of Bogie's own launch files, named as `bogie launch` takes it. */
export type LaunchFileLoader = (packageName: string, name: string) => Promise<LaunchDescription>;

export interface ScreenState {
  readonly routerUrl: string;
  readonly stationUrl: string;
  /** The services' latest line, for the foot of the screen. */
  lastLogLine: string;
}

/** The two ways to drive a demo. Each ends when `signal` aborts. */
export interface Driver {
  /** Plays the recorded drive, and throws if the robot does not follow. */
  playScript(signal: AbortSignal): Promise<void>;
  /** Draws the screen and reads keys until the user quits. The terminal is already in raw mode. */
  driveByKeyboard(screen: ScreenState, signal: AbortSignal): Promise<void>;
}

/** A connection to the running simulator. */
export interface Simulation {
  /** Further arguments for the station's launch file. */
  readonly stationArguments?: Readonly<Record<string, string>>;
  /** Called before the services start. */
  createDriver(node: Node): Driver;
  /** Called when the services have stopped, and the simulator has not. Gives a last line to print. */
  close(): Promise<string | undefined>;
}

/** All that one demo has of its own. */
export interface Demo {
  /** Such as `bogie demo`. */
  readonly command: string;
  readonly help: string;
  /**
   * The simulator, then `waitUntilReady()`, then the services. Its arguments are what `-p` may set.
   * Processes should have `onExit: "shutdown"`.
   */
  readonly launchFile: { readonly package: string; readonly name: string };
  /** Such as "rover", for messages. */
  readonly robot: string;
  /** The station's view that shows it, such as `#chair`. Default: the first. */
  readonly view?: string;
  /** The topic on which another program can drive it. */
  readonly inputTopic: string;
  /** The full names of the graph's nodes that belong to such a robot, real or simulated. */
  robotNodes(graph: Graph): string[];
  /** Those of them that the launch file starts. */
  readonly ownNodes: readonly string[];
  /** Throws if the options do not go together. */
  check?(options: DemoOptions): void;
  /** Takes what the processes before `waitUntilReady()` signalled, by label. */
  connect(details: ReadonlyMap<string, ReadyDetails>): Simulation;
}
