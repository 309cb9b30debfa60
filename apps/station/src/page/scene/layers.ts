import type { EndpointInfo, MessageType, TimeFields } from "@bogie/core";
import type { Pose } from "@bogie/msgs/geometry_msgs";
import { OccupancyGrid, Odometry, Path } from "@bogie/msgs/nav_msgs";
import { LaserScan, PointCloud2 } from "@bogie/msgs/sensor_msgs";
import { type Header, String as Text } from "@bogie/msgs/std_msgs";
import { pointsOf } from "@bogie/sensors/cloud";
import { Group, type Object3D } from "three";
import { messageOf } from "../format.ts";
import type { Owned } from "../hooks.ts";
import { Latest } from "../latest.ts";
import type { Station } from "../station.ts";
import { published, qosFor } from "../topics.ts";
import { OLD_MS } from "../ui.tsx";
import type { Frames } from "./frames.ts";
import { robotModel } from "./robot.ts";
import { arrow, dispose, dots, floorPlan, line, pathLine, scanPoints } from "./shapes.ts";

const MAX_CLOUD_POINTS = 100_000;
const TRAIL = { points: 2000, stepMetres: 0.03 };
const OLD_COLOUR = "#8a8f98";

export interface Drawing {
  readonly object: Object3D;
  readonly frame: string;
  readonly stamp?: TimeFields;
  /** Moves its parts, and gives what is amiss with them. */
  update?(frames: Frames): string | undefined;
}

/** Makes the newest message's drawing, when one is needed. */
type Draw = (colour: string) => Drawing;

const stamped = ({ frame_id, stamp }: Header, object: Object3D): Drawing => ({
  object,
  frame: frame_id,
  stamp,
});

function odometryDrawer(): (message: Odometry) => Draw {
  const trail: Pose["position"][] = [];
  return ({ header, pose: { pose } }) => {
    const last = trail.at(-1);
    const hasMoved =
      !last || Math.hypot(last.x - pose.position.x, last.y - pose.position.y) > TRAIL.stepMetres;
    if (hasMoved && trail.push(pose.position) > TRAIL.points) trail.shift();
    return (colour) => stamped(header, new Group().add(line(trail, colour), arrow(pose, colour)));
  };
}

interface Kind {
  readonly name: string;
  /** It is sent once or seldom, so its age says nothing. */
  readonly lasts: boolean;
  subscribe(station: Station, topic: string, show: (draw: Draw) => void): Owned;
}

function kind<Message>(
  type: MessageType<Message>,
  drawer: () => (message: Message) => Draw,
  lasts = false,
): Kind {
  return {
    name: type.name,
    lasts,
    subscribe({ node, graph }, topic, show) {
      const read = drawer();
      return node.createSubscription(type, topic, (message) => show(read(message)), {
        ...qosFor(graph, topic),
        depth: 1,
      });
    },
  };
}

const KINDS: readonly Kind[] = [
  kind(
    Text,
    () =>
      ({ data }) =>
      () =>
        robotModel(data),
    true,
  ),
  kind(OccupancyGrid, () => (grid) => () => stamped(grid.header, floorPlan(grid)), true),
  kind(Path, () => (path) => (colour) => stamped(path.header, pathLine(path, colour)), true),
  kind(LaserScan, () => (scan) => (colour) => stamped(scan.header, dots(scanPoints(scan), colour))),
  kind(
    PointCloud2,
    () => (cloud) => (colour) => stamped(cloud.header, dots(pointsOf(cloud, MAX_CLOUD_POINTS), colour)),
  ),
  kind(Odometry, odometryDrawer),
];

export const drawableTopics = ({ graph }: Station): EndpointInfo[] =>
  published(graph, KINDS).filter(
    ({ name, typeName }) => typeName !== Text.name || name.endsWith("/robot_description"),
  );

/** One topic in the scene. */
export class Layer {
  readonly group: Group = new Group();
  problem: string | undefined;
  readonly #latest = new Latest<Draw>();
  readonly #subscription: Owned | undefined;
  readonly #lasts: boolean;
  #drawn: { readonly draw: Draw; readonly colour: string; readonly drawing?: Drawing } | undefined;

  constructor(station: Station, { name, typeName }: EndpointInfo) {
    const found = KINDS.find((each) => each.name === typeName);
    this.#lasts = found?.lasts ?? false;
    this.#subscription = found?.subscribe(station, name, this.#latest.set);
  }

  get ageMs(): number {
    return this.#lasts ? 0 : this.#latest.ageMs;
  }

  get frame(): string | undefined {
    return this.#drawn?.drawing?.frame;
  }

  update(frames: Frames, fixedFrame: string, ownColour: string): void {
    const draw = this.#latest.value;
    const colour = this.ageMs < OLD_MS ? ownColour : OLD_COLOUR;
    if (!draw) this.problem = "no message yet";
    else if (draw !== this.#drawn?.draw || colour !== this.#drawn.colour) this.#redraw(draw, colour);
    const drawing = this.#drawn?.drawing;
    if (!drawing) return;
    this.group.visible = frames.place(
      this.group,
      fixedFrame,
      drawing.frame,
      this.#lasts ? undefined : drawing.stamp,
    );
    this.problem = this.group.visible
      ? drawing.update?.(frames)
      : `tf has no way from “${drawing.frame}” to “${fixedFrame}”`;
  }

  destroy(): void {
    this.#subscription?.destroy();
    dispose(this.group);
  }

  #redraw(draw: Draw, colour: string): void {
    const before = this.#drawn?.drawing;
    try {
      const drawing = draw(colour);
      this.group.add(drawing.object);
      this.#drawn = { draw, colour, drawing };
    } catch (error) {
      this.#drawn = { draw, colour };
      this.problem = messageOf(error);
    }
    if (before) retire(before.object);
  }
}

/** After the next picture, so that a shader which the new drawing shares is not compiled again. */
function retire(object: Object3D): void {
  object.removeFromParent();
  queueMicrotask(() => dispose(object));
}
