// What each robot's demo provides to the code that all demos share.
import type { Graph, Node } from "@bogie/core";
import type { LaunchDescription } from "@bogie/launch/description";
import type { ReadyDetails } from "@bogie/process/ready";

/** One of Bogie's own launch files, as `bogie launch` takes it. */
export interface LaunchFileName {
  readonly package: string;
  readonly name: string;
}

export type LaunchFileLoader = (packageName: string, name: string) => Promise<LaunchDescription>;

export interface DemoOptions {
  readonly scripted: boolean;
  readonly launchArguments: ReadonlyMap<string, string>;
}

/** What every demo's terminal screen shows besides the robot. */
export interface ScreenState {
  readonly routerUrl: string;
  readonly stationUrl: string;
  /** The latest line that any of the processes printed, for the bottom of the screen. */
  lastLogLine: string;
}

/** The two ways to drive a demo. Each ends when `signal` aborts. */
export interface Driver {
  /** Plays the scripted drive, and throws if the robot does not follow it. */
  playScript(signal: AbortSignal): Promise<void>;
  /** Draws the screen and reads keys until the user quits. The terminal is already in raw mode. */
  driveByKeyboard(screen: ScreenState, signal: AbortSignal): Promise<void>;
}

/** A connection to the running simulator. */
export interface Simulation {
  /** Further arguments for the station's launch file. */
  readonly stationArguments?: Readonly<Record<string, string>>;
  /** Called before the robot's nodes start. */
  createDriver(node: Node): Driver;
  /** Called after the robot's nodes have stopped, while the simulator still runs. Returns a last line to print. */
  close(): Promise<string | undefined>;
}

export interface Demo {
  /** Such as `bogie demo chair`. */
  readonly command: string;
  readonly help: {
    /** The arguments in the usage line. */
    readonly synopsis: string;
    readonly description: string;
    /** What `--scripted` does. */
    readonly scripted: string;
    /** The lines that explain the keyboard. */
    readonly keys: readonly string[];
  };
  /**
   * Its first stage must start no ROS node, because the demo checks the graph for a real robot after that stage.
   * Its arguments are all that the command line may set. Its processes should have `onExit: "shutdown"`.
   */
  readonly launchFile: LaunchFileName;
  /** Such as "rover", for messages. */
  readonly robot: string;
  /** The station's view that shows this robot, such as `#chair`. Default: the first view. */
  readonly view?: string;
  /** The topic on which another program can drive the robot. */
  readonly inputTopic: string;
  /** The full names of the graph's nodes that belong to this kind of robot, real or simulated. */
  findRobotNodes(graph: Graph): string[];
  /** Those of them that the launch file starts. */
  readonly ownNodes: readonly string[];
  /** Throws if the options do not go together. */
  checkOptions?(options: DemoOptions): void;
  /** `details` holds what each process of the first stage signalled when it was ready, by its label. */
  connect(details: ReadonlyMap<string, ReadyDetails>): Simulation;
}
