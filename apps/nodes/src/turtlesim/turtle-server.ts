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
import { warnThrottled } from "@bogie/node-parts/logging";
import { isFiniteTwist } from "@bogie/node-parts/twist";
import { Turtle } from "@bogie/sim/turtlesim/turtle";
import type { Canvas } from "./canvas.ts";

/** As in ROS's turtlesim. */
const QUEUE_DEPTH = 7;

type RotationGoal = ServerGoalHandle<{ theta: number }, { delta: number }, { remaining: number }>;

interface ActiveRotation {
  readonly goal: RotationGoal;
  readonly startHeading: number;
  /** Lets the action's callback return. */
  resolve(): void;
}

export function requireFinite(...values: number[]): void {
  if (!values.every(Number.isFinite)) throw new RangeError("a turtle's place must be finite");
}

/** Serves one turtle's topics, services and action. */
export class TurtleServer {
  readonly turtle: Turtle;
  readonly #node: Node;
  readonly #canvas: Canvas;
  readonly #poses: Publisher<Pose>;
  readonly #colours: Publisher<Color>;
  readonly #endpoints: { destroy(): void }[];
  #rotation: ActiveRotation | undefined;

  constructor(node: Node, name: string, start: PlanarPose, canvas: Canvas, isHolonomic: () => boolean) {
    const turtle = new Turtle(start, (stroke) => canvas.draw(stroke));
    this.turtle = turtle;
    this.#node = node;
    this.#canvas = canvas;
    // The action has the longest names. It comes first, so that a bad turtle name throws before any endpoint exists.
    const action = node.createActionServer(
      RotateAbsolute,
      `${name}/rotate_absolute`,
      (goal) => this.#startRotation(goal),
      {
        handleGoal: ({ theta }) => Number.isFinite(theta),
      },
    );
    this.#poses = node.createPublisher(Pose, `${name}/pose`, QUEUE_DEPTH);
    this.#colours = node.createPublisher(Color, `${name}/color_sensor`, QUEUE_DEPTH);
    const onTwist = (twist: Twist): void => {
      if (!isFiniteTwist(twist)) {
        warnThrottled(node, "Ignored a cmd_vel that is not finite");
        return;
      }
      this.#abortRotation("Velocity command received during rotation goal. Aborting goal");
      turtle.command({
        ahead: twist.linear.x,
        left: isHolonomic() ? twist.linear.y : 0,
        turn: twist.angular.z,
      });
    };
    this.#endpoints = [
      action,
      this.#poses,
      this.#colours,
      node.createSubscription(Twist, `${name}/cmd_vel`, onTwist, QUEUE_DEPTH),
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
    this.#continueRotation();
    const outsideWall = this.turtle.tick();
    if (outsideWall) {
      const position = `[x=${outsideWall.x.toFixed(6)}, y=${outsideWall.y.toFixed(6)}]`;
      this.#node.logger.warn(`Oh no! I hit the wall! (Clamping from ${position})`, { throttleMs: 1000 });
    }
    const { pose, speeds } = this.turtle;
    const linear_velocity = Math.hypot(speeds.ahead, speeds.left);
    this.#poses.publish({ ...pose, linear_velocity, angular_velocity: speeds.turn });
    this.#colours.publish(this.#canvas.layer.colourAt(pose));
  }

  destroy(): void {
    this.#abortRotation("The turtle has gone. Aborting goal");
    for (const endpoint of this.#endpoints) endpoint.destroy();
  }

  #startRotation(goal: RotationGoal): Promise<undefined> {
    this.#abortRotation("Rotation goal received before a previous goal finished. Aborting previous goal");
    return new Promise((resolve) => {
      this.#rotation = { goal, startHeading: this.turtle.pose.theta, resolve: () => resolve(undefined) };
    });
  }

  #continueRotation(): void {
    const goal = this.#rotation?.goal;
    if (!goal) return;
    const { remaining, hasArrived } = this.turtle.turnTowards(goal.goal.theta);
    goal.publishFeedback({ remaining });
    const isCanceled = goal.status === "canceling";
    if (!isCanceled && !hasArrived) return;
    this.#node.logger.info(`Rotation goal ${isCanceled ? "canceled" : "completed successfully"}`);
    this.#finishRotation(isCanceled ? "canceled" : "succeed");
  }

  #abortRotation(reason: string): void {
    if (!this.#rotation) return;
    this.#node.logger.warn(reason);
    this.#finishRotation("abort");
  }

  #finishRotation(outcome: "succeed" | "canceled" | "abort"): void {
    const rotation = this.#rotation;
    if (!rotation) return;
    this.#rotation = undefined;
    this.turtle.stop();
    rotation.goal[outcome]({ delta: wrapAngle(rotation.startHeading - this.turtle.pose.theta) });
    rotation.resolve();
  }
}
