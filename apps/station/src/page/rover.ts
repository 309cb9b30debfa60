import type { Graph, Node } from "@bogie/core";
import {
  createOperator,
  type Operator,
  type RoverStatus,
  type RoverWatch,
  watchRover,
} from "@bogie/operator";
import { CONTROL_STATUS_CHANNEL } from "@bogie/rover/control-status";
import { FIRMWARE_STATUS_CHANNEL } from "@bogie/rover/firmware-status";
import { Track } from "./drive/track.ts";
import { inNamespace, namespacesWith, type Station } from "./station.ts";
import { endpointsOf } from "./topics.ts";

/**
 * Returns the namespace of each rover on the graph. Bogie's control and firmware nodes are found by their status
 * channels. The rover's original control node publishes no status, so it is found by its speed commands.
 */
export function findRovers(graph: Graph): string[] {
  const names = endpointsOf(graph)
    .filter(({ kind }) => kind === "publisher")
    .map(({ name }) => name);
  return namespacesWith(names, `(?:${CONTROL_STATUS_CHANNEL}|${FIRMWARE_STATUS_CHANNEL}|drive_speed_input)`);
}

/** The page's connection to the selected rover. It lasts across changes of view. */
export class Rover {
  readonly namespace: string;
  /** Undefined for a viewer. */
  readonly operator: Operator | undefined;
  readonly node: Node;
  readonly track: Track;
  /** When this page requested an emergency stop. Undefined once the rover has confirmed it. */
  stopRequestedAt: number | undefined;
  readonly #watch: RoverWatch;
  #stopConfirmed: Promise<unknown> = Promise.resolve();

  constructor(station: Station, namespace: string) {
    this.namespace = namespace;
    this.node = station.createControlNode(namespace);
    this.operator = station.mayCommand ? createOperator(this.node) : undefined;
    this.#watch = this.operator ?? watchRover(this.node);
    this.track = new Track(station.node, inNamespace(namespace, "gps/fix"));
  }

  get status(): RoverStatus {
    return this.#watch.status;
  }

  /** The time since the last status from either control or firmware. */
  get ageMs(): number {
    const { control, firmware } = this.status;
    return Math.min(control?.ageMs ?? Number.POSITIVE_INFINITY, firmware?.ageMs ?? Number.POSITIVE_INFINITY);
  }

  emergencyStop(): void {
    if (!this.operator) return;
    this.stopRequestedAt ??= performance.now();
    this.#stopConfirmed = this.operator.emergencyStop().then(() => {
      this.stopRequestedAt = undefined;
    });
  }

  /** The node lives on until a pending emergency stop is confirmed, so that the request keeps being repeated. */
  destroy(): void {
    this.operator?.letGo();
    this.track.destroy();
    void this.#stopConfirmed.then(() => this.node.destroy());
  }
}
