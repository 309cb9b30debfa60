import type { Node, Publisher, ServerGoalHandle } from "@bogie/core";
import { type PlanarPose, wrapAngle } from "@bogie/geometry";
import { Twist } from "@bogie/msgs/geometry_msgs";
import {
  Color,
  Pose,
  RotateAbsolute,
  SetPen,
  TeleportAbsolute,
  TeleportRelative,
} from "@bogie/msgs/turtlesim";
import { isFiniteTwist } from "@bogie/node-parts/twist";
import { warnRarely } from "@bogie/service/node-app";
import { Turtle } from "@bogie/sim/turtlesim/turtle";
import type { Sheet } from "./sheet.ts";

const DEPTH = 7;

type Rotation = ServerGoalHandle<{ theta: number }, { delta: number }, { remaining: number }>;

export function requireFinite(...values: number[]): void {
  if (!values.every(Number.isFinite)) throw new RangeError("a turtle's place must be finite");
}

/** A turtle with its topics, services and action. */
export class ServedTurtle {
  readonly turtle: Turtle;
  readonly #node: Node;
  readonly #sheet: Sheet;
  readonly #poses: Publisher<Pose>;
  readonly #colours: Publisher<Color>;
  readonly #owned: { destroy(): void }[];
  #rotation: { readonly goal: Rotation; readonly from: number; end(): void } | undefined;

  constructor(node: Node, name: string, start: PlanarPose, sheet: Sheet, isHolonomic: () => boolean) {
    const turtle = new Turtle(start, (stroke) => sheet.draw(stroke));
    this.turtle = turtle;
    this.#node = node;
    this.#sheet = sheet;
    // The longest name comes first, so that a bad one throws before anything exists.
    const action = node.createActionServer(
      RotateAbsolute,
      `${name}/rotate_absolute`,
      (goal) => this.#rotate(goal),
      {
        handleGoal: ({ theta }) => Number.isFinite(theta),
      },
    );
    this.#poses = node.createPublisher(Pose, `${name}/pose`, DEPTH);
    this.#colours = node.createPublisher(Color, `${name}/color_sensor`, DEPTH);
    const onTwist = (twist: Twist): void => {
      if (!isFiniteTwist(twist)) {
        warnRarely(node, "Ignored a cmd_vel that is not finite");
        return;
      }
      this.#abort("Velocity command received during rotation goal. Aborting goal");
      turtle.command({
        ahead: twist.linear.x,
        left: isHolonomic() ? twist.linear.y : 0,
        turn: twist.angular.z,
      });
    };
    this.#owned = [
      action,
      this.#poses,
      this.#colours,
      node.createSubscription(Twist, `${name}/cmd_vel`, onTwist, DEPTH),
      node.createService(SetPen, `${name}/set_pen`, ({ r, g, b, width, off }) => {
        turtle.pen = { r, g, b, width: width || 1 };
        turtle.isDrawing = !off;
        return {};
      }),
      node.createService(TeleportAbsolute, `${name}/teleport_absolute`, ({ x, y, theta }) => {
        requireFinite(x, y, theta);
        turtle.teleport({ x, y, theta });
        return {};
      }),
      node.createService(TeleportRelative, `${name}/teleport_relative`, ({ linear, angular }) => {
        requireFinite(linear, angular);
        turtle.teleportBy(linear, angular);
        return {};
      }),
    ];
  }

  tick(): void {
    this.#steer();
    const beyond = this.turtle.tick();
    if (beyond) {
      const place = `[x=${beyond.x.toFixed(6)}, y=${beyond.y.toFixed(6)}]`;
      this.#node.logger.warn(`Oh no! I hit the wall! (Clamping from ${place})`, { throttleMs: 1000 });
    }
    const { pose, speeds } = this.turtle;
    const linear_velocity = Math.hypot(speeds.ahead, speeds.left);
    this.#poses.publish({ ...pose, linear_velocity, angular_velocity: speeds.turn });
    this.#colours.publish(this.#sheet.layer.colourAt(pose));
  }

  destroy(): void {
    this.#abort("The turtle has gone. Aborting goal");
    for (const each of this.#owned) each.destroy();
  }

  #rotate(goal: Rotation): Promise<undefined> {
    this.#abort("Rotation goal received before a previous goal finished. Aborting previous goal");
    return new Promise((resolve) => {
      this.#rotation = { goal, from: this.turtle.pose.theta, end: () => resolve(undefined) };
    });
  }

  #steer(): void {
    const goal = this.#rotation?.goal;
    if (!goal) return;
    const { remaining, hasArrived } = this.turtle.turnTowards(goal.goal.theta);
    goal.publishFeedback({ remaining });
    const isCanceled = goal.status === "canceling";
    if (!isCanceled && !hasArrived) return;
    this.#node.logger.info(`Rotation goal ${isCanceled ? "canceled" : "completed successfully"}`);
    this.#finish(isCanceled ? "canceled" : "succeed");
  }

  #abort(reason: string): void {
    if (this.#rotation) this.#node.logger.warn(reason);
    this.#finish("abort");
  }

  #finish(outcome: "succeed" | "canceled" | "abort"): void {
    const rotation = this.#rotation;
    if (!rotation) return;
    this.#rotation = undefined;
    this.turtle.stop();
    rotation.goal[outcome]({ delta: wrapAngle(rotation.from - this.turtle.pose.theta) });
    rotation.end();
  }
}
