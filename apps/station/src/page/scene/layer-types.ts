// The message types that the scene can show, and how each is drawn.
import type { EndpointInfo, MessageType } from "@bogie/core";
import type { Point } from "@bogie/msgs/geometry_msgs";
import { OccupancyGrid, Odometry, Path } from "@bogie/msgs/nav_msgs";
import { LaserScan, PointCloud2 } from "@bogie/msgs/sensor_msgs";
import { type Header, String as Text } from "@bogie/msgs/std_msgs";
import { pointsOf } from "@bogie/sensors/cloud";
import { Group, type Object3D } from "three";
import type { Resource } from "../hooks.ts";
import type { Station } from "../station.ts";
import { publishedTopics, qosFor } from "../topics.ts";
import type { Drawing } from "./drawing.ts";
import { robotModel } from "./robot.ts";
import { arrow, dots, line, occupancyGridMesh, pathLine, scanPoints } from "./shapes.ts";

const MAX_CLOUD_POINTS = 100_000;
const MAX_TRAIL_POINTS = 2000;
const TRAIL_STEP_METRES = 0.03;

/** Draws one received message. Calling it is left until the scene is rendered, so a skipped message costs nothing. */
export type Draw = (colour: string) => Drawing;

export interface LayerType {
  /** The name of the message type. */
  readonly name: string;
  /** True if the topic is published once or seldom. Its drawing never goes stale, and follows the newest tf. */
  readonly isPersistent: boolean;
  subscribe(station: Station, topic: string, onMessage: (draw: Draw) => void): Resource;
}

/** Draws the messages of one topic. */
interface Renderer<Message> {
  /** Called for every message, including those that are never drawn. */
  receive?(message: Message): void;
  draw(message: Message, colour: string): Drawing;
}

function layerType<Message>(
  type: MessageType<Message>,
  createRenderer: () => Renderer<Message>,
  { isPersistent = false }: { readonly isPersistent?: boolean } = {},
): LayerType {
  return {
    name: type.name,
    isPersistent,
    subscribe({ node, graph }, topic, onMessage) {
      const renderer = createRenderer();
      const receive = (message: Message): void => {
        renderer.receive?.(message);
        onMessage((colour) => renderer.draw(message, colour));
      };
      return node.createSubscription(type, topic, receive, { ...qosFor(graph, topic), depth: 1 });
    },
  };
}

function stamped({ frame_id, stamp }: Header, object: Object3D): Drawing {
  return { object, frame: frame_id, stamp };
}

function drawRobot(description: Text): Drawing {
  return robotModel(description.data);
}

function drawGrid(grid: OccupancyGrid): Drawing {
  return stamped(grid.header, occupancyGridMesh(grid));
}

function drawPath(path: Path, colour: string): Drawing {
  return stamped(path.header, pathLine(path, colour));
}

function drawScan(scan: LaserScan, colour: string): Drawing {
  return stamped(scan.header, dots(scanPoints(scan), colour));
}

function drawCloud(cloud: PointCloud2, colour: string): Drawing {
  return stamped(cloud.header, dots(pointsOf(cloud, MAX_CLOUD_POINTS), colour));
}

/** Draws the current pose as an arrow, with a trail of earlier positions. */
class OdometryRenderer implements Renderer<Odometry> {
  readonly #trail: Point[] = [];

  receive(odometry: Odometry): void {
    const { position } = odometry.pose.pose;
    const last = this.#trail.at(-1);
    const hasMoved = !last || Math.hypot(last.x - position.x, last.y - position.y) > TRAIL_STEP_METRES;
    if (!hasMoved) return;
    this.#trail.push(position);
    if (this.#trail.length > MAX_TRAIL_POINTS) this.#trail.shift();
  }

  draw(odometry: Odometry, colour: string): Drawing {
    const group = new Group().add(line(this.#trail, colour), arrow(odometry.pose.pose, colour));
    return stamped(odometry.header, group);
  }
}

export const LAYER_TYPES: readonly LayerType[] = [
  layerType(Text, () => ({ draw: drawRobot }), { isPersistent: true }),
  layerType(OccupancyGrid, () => ({ draw: drawGrid }), { isPersistent: true }),
  layerType(Path, () => ({ draw: drawPath }), { isPersistent: true }),
  layerType(LaserScan, () => ({ draw: drawScan })),
  layerType(PointCloud2, () => ({ draw: drawCloud })),
  layerType(Odometry, () => new OdometryRenderer()),
];

/** One publisher of each topic that can be drawn. A string topic counts only if it is a robot description. */
export function drawableTopics({ graph }: Station): EndpointInfo[] {
  return publishedTopics(graph, LAYER_TYPES).filter(
    ({ name, typeName }) => typeName !== Text.name || name.endsWith("/robot_description"),
  );
}
