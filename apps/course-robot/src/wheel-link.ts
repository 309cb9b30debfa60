import type { LifecycleNode, MessageInfo, Time } from "@bogie/core";
import { type BoardLine, formatLine, LineReader } from "@bogie/course-robot/wheel-lines";
import type { ByteLink } from "@bogie/devices";
import { JointState } from "@bogie/msgs/sensor_msgs";
import { openDevice } from "@bogie/node-parts/device";
import { warnThrottled } from "@bogie/node-parts/logging";
import { originOf } from "@bogie/node-parts/origin";
import { Freshness } from "@bogie/safety/freshness";
import { BoardTopics } from "./board-topics.ts";
import type { WheelLinkParameters } from "./parameters.ts";

/** The board does not acknowledge a command, and a line has no checksum. So each command is repeated this often. */
const REPEAT_MS = 50;
/** Without this, a timer that fires a fraction early would skip a repeat. */
const TIMER_TOLERANCE_MS = 1;
const SILENCE_WARNING_MS = 2000;
/** A reported speed above this multiple of `max_wheel_speed` is taken for line noise. */
const MAX_PLAUSIBLE_SPEED_RATIO = 2;

interface WheelCommand {
  /** In rad/s, in the board's order. */
  readonly speeds: readonly number[];
  /** On the steady clock, in ms. */
  readonly expiresAt: number;
}

/** Writes `wheel_commands` to the wheel board, or zeros when there is no fresh one, and publishes what it reports. */
export class WheelLink {
  readonly #node: LifecycleNode;
  readonly #parameters: WheelLinkParameters;
  readonly #freshness: Freshness;
  readonly #topics: BoardTopics;
  readonly #reader: LineReader;
  #device: ByteLink | undefined;
  #command: WheelCommand | undefined;
  #lastWriteMs = Number.NEGATIVE_INFINITY;
  #lastHeardAt: Time;

  constructor(node: LifecycleNode, parameters: WheelLinkParameters) {
    this.#node = node;
    this.#parameters = parameters;
    this.#freshness = new Freshness(1000 * parameters.command_timeout);
    this.#topics = new BoardTopics(node, parameters);
    this.#reader = new LineReader(parameters.joint_names.length);
    this.#lastHeardAt = node.now();
    node.createSubscription(JointState, "wheel_commands", (state, info) => this.#onCommand(state, info), 1);
    node.createWallTimer(REPEAT_MS, () => {
      this.#repeatCommand();
      this.#warnIfSilent();
    });
  }

  open(): void {
    this.#lastHeardAt = this.#node.now();
    this.#device = openDevice(this.#node, {
      label: "wheel board",
      address: this.#parameters.port,
      baudRate: this.#parameters.baud_rate,
      onData: (bytes) => this.#onData(bytes),
      onStatus: () => {
        this.#reader.reset();
        this.stopWheels();
      },
    });
  }

  stopWheels(): void {
    this.#command = undefined;
    this.#write();
  }

  /** Stops the wheels, and then closes the device. */
  async close(): Promise<void> {
    this.stopWheels();
    const closing = this.#device?.close();
    this.#device = undefined;
    await closing;
  }

  #onCommand({ name, velocity }: JointState, info: MessageInfo): void {
    const { joint_names, max_wheel_speed } = this.#parameters;
    // Done in every state, so that the sender's clock is already known at activation.
    const expiresAt = this.#freshness.expiryOf(originOf(info), this.#node.steadyNowMs());
    if (this.#node.state !== "active") return;
    const speeds = joint_names.map((joint) => velocity[name.indexOf(joint)] ?? Number.NaN);
    // If one wheel is too fast, all are slowed by the same ratio, so that the robot stays on its curve.
    const overspeed = Math.max(1, ...speeds.map((speed) => Math.abs(speed) / max_wheel_speed));
    if (Number.isFinite(overspeed)) {
      this.#command = { speeds: speeds.map((speed) => speed / overspeed), expiresAt };
    } else {
      this.#command = undefined;
      const joints = joint_names.join(" or ");
      warnThrottled(this.#node, `Stopping, as wheel_commands lacks a finite velocity for ${joints}`);
    }
    this.#write();
  }

  #write(): void {
    const nowMs = this.#node.steadyNowMs();
    this.#lastWriteMs = nowMs;
    if (this.#command && nowMs >= this.#command.expiresAt) this.#command = undefined;
    const speeds = this.#command?.speeds ?? this.#parameters.joint_names.map(() => 0);
    this.#device?.write(Buffer.from(`${formatLine(speeds)}\n`));
  }

  #repeatCommand(): void {
    const sinceWriteMs = this.#node.steadyNowMs() - this.#lastWriteMs;
    if (sinceWriteMs >= REPEAT_MS - TIMER_TOLERANCE_MS) this.#write();
  }

  #warnIfSilent(): void {
    const now = this.#node.now();
    // Simulated time jumps from zero when /clock is first heard, and that jump is no silence.
    if (this.#lastHeardAt.sec === 0) this.#lastHeardAt = now;
    if (this.#device?.status.connected && now.msSince(this.#lastHeardAt) > SILENCE_WARNING_MS)
      warnThrottled(this.#node, "The wheel board says nothing. Is it the right port and baud rate?");
  }

  /** Line noise can turn a tab or a decimal point into a digit. The line then still parses, with a huge speed. */
  #isPlausible({ speeds = [] }: BoardLine): boolean {
    const limit = MAX_PLAUSIBLE_SPEED_RATIO * this.#parameters.max_wheel_speed;
    return speeds.every((speed) => Math.abs(speed) <= limit);
  }

  #onData(bytes: Uint8Array): void {
    const badLinesBefore = this.#reader.badLines;
    const lines = this.#reader.push(Buffer.from(bytes).toString("latin1"));
    const plausible = lines.filter((line) => this.#isPlausible(line));
    if (this.#reader.badLines > badLinesBefore || plausible.length < lines.length) {
      const wheelCount = this.#parameters.joint_names.length;
      warnThrottled(this.#node, `Skipped a line that is garbled, or is not for ${wheelCount} wheels`);
    }
    if (plausible.length > 0) this.#lastHeardAt = this.#node.now();
    if (this.#node.state !== "active") return;
    // Lines that arrive together would share one stamp, so only the newest of each kind is published.
    const newest: BoardLine = Object.assign({}, ...plausible);
    this.#topics.publish(newest, this.#lastHeardAt);
  }
}
