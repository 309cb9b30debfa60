import { type Handle, InvalidArgumentError, type MessageInput, Time, type TimeFields } from "@bogie/core";
import { checkDuration, checkOptionNames } from "@bogie/core/options";
import { composeTransforms, transformPoint, transformPose, transformVector } from "@bogie/geometry";
import {
  type PointStamped,
  type PoseStamped,
  TransformStamped,
  type Vector3Stamped,
} from "@bogie/msgs/geometry_msgs";
import type { Header } from "@bogie/msgs/std_msgs";
import { Listeners } from "@bogie/util/listeners";
import { suggestName } from "@bogie/util/nearest";
import { InvalidTransformError, LookupError, quote, TransformError } from "./errors.ts";
import { FrameHistory } from "./history.ts";
import { latestCommonTime, transformAt } from "./path.ts";
import { checkFrameName, stripLeadingSlash, toValidSample } from "./sample.ts";

/** As in tf2, time zero asks for the latest available transform. */
const LATEST: TimeFields = { sec: 0, nanosec: 0 };
/** Comparing a name with every frame of a huge tree would make each failed lookup slow. */
const MAX_FRAMES_TO_SUGGEST_FROM = 200;

export interface BufferOptions {
  /** How far behind its newest stamp each frame's samples are kept. Default 10 s. At most 20,000 are kept. */
  readonly cacheTimeMs?: number;
  /** The most frames that the buffer holds. A transform that would add more is refused. Default 10,000. */
  readonly maxFrames?: number;
}

/** A frame and what is known of the link to its parent. */
export interface FrameInfo {
  readonly frame: string;
  /** The parent in the newest sample. */
  readonly parent: string;
  readonly isStatic: boolean;
  readonly oldest: Time;
  readonly newest: Time;
  readonly sampleCount: number;
}

type Stamped = PointStamped | PoseStamped | Vector3Stamped;

function nanosecondsOf(time: TimeFields): bigint {
  if (!Number.isInteger(time?.sec) || !Number.isInteger(time.nanosec))
    throw new InvalidArgumentError("a time must be a Time or a stamp; leave it out to get the latest");
  return Time.fromMsg(time).nanoseconds;
}

/** False if the transform is not available. Any other error, such as a malformed name, is thrown on. */
function succeeds(lookUp: () => unknown): boolean {
  try {
    lookUp();
    return true;
  } catch (error) {
    if (error instanceof TransformError && !(error instanceof InvalidTransformError)) return false;
    throw error;
  }
}

/** Frames and their recent history. It has no clock and no node: a `TransformListener` fills it from the graph. */
export class Buffer {
  readonly #cacheTimeNs: bigint;
  readonly #maxFrames: number;
  /** Each frame's link to its parent, by the child's name. */
  readonly #links = new Map<string, FrameHistory>();
  readonly #frames = new Set<string>();
  readonly #listeners = new Listeners<void>();
  #droppedCount = 0;

  constructor(options: BufferOptions = {}) {
    checkOptionNames("a transform buffer", options, ["cacheTimeMs", "maxFrames"]);
    const { cacheTimeMs = 10_000, maxFrames = 10_000 } = options;
    checkDuration("cacheTimeMs", cacheTimeMs);
    if (!Number.isInteger(maxFrames) || maxFrames < 2)
      throw new InvalidArgumentError(`maxFrames must be a whole number of at least 2, not ${maxFrames}`);
    this.#cacheTimeNs = BigInt(Math.round(Math.min(cacheTimeMs, Number.MAX_SAFE_INTEGER) * 1e6));
    this.#maxFrames = maxFrames;
  }

  /** How many samples were dropped while still within the cache time, because their frame already had 20,000. */
  get droppedCount(): number {
    return this.#droppedCount;
  }

  /** Throws an `InvalidTransformError`, or an `ExtrapolationError` if it is older than the buffer keeps. */
  setTransform(transform: MessageInput<TransformStamped>): void {
    this.#store(transform, "dynamic");
  }

  /** A static transform is valid at every time, until it is replaced. */
  setTransformStatic(transform: MessageInput<TransformStamped>): void {
    this.#store(transform, "static");
  }

  /** Forgets everything but the static transforms, which their senders do not repeat. */
  clear(): void {
    this.#frames.clear();
    for (const [child, history] of this.#links) {
      if (history.isStatic) this.#frames.add(child).add(history.newest.parent);
      else this.#links.delete(child);
    }
  }

  /** Calls back after each transform that is stored. */
  onChange(listener: () => void): Handle {
    return this.#listeners.add(listener);
  }

  hasFrame(frame: string): boolean {
    return this.#frames.has(frame);
  }

  /** Every frame that has a parent. */
  getFrames(): FrameInfo[] {
    return Array.from(this.#links, ([frame, { isStatic, oldest, newest, length }]) => ({
      frame,
      parent: newest.parent,
      isStatic,
      oldest: new Time(oldest.stamp),
      newest: new Time(newest.stamp),
      sampleCount: length,
    }));
  }

  /**
   * The pose of `source` in `target`, which maps points from `source` into `target`. Without a time, or at zero,
   * it uses the latest time for which every link on the path has data.
   * Throws a `LookupError`, `ConnectivityError` or `ExtrapolationError`.
   */
  lookupTransform(target: string, source: string, time: TimeFields = LATEST): TransformStamped {
    checkFrameName("target", target);
    checkFrameName("source", source);
    const requested = nanosecondsOf(time);
    if (target !== source) {
      this.#checkKnown(target);
      this.#checkKnown(source);
    }
    const stamp = requested === 0n ? this.#latestTime(target, source) : requested;
    return {
      header: { stamp: new Time(stamp).toMsg(), frame_id: target },
      child_frame_id: source,
      transform: transformAt(this.#links, target, source, stamp),
    };
  }

  /** Maps from `source` as it was at one time into `target` at another, through a frame that does not move. */
  lookupTransformFull(
    target: string,
    targetTime: TimeFields,
    source: string,
    sourceTime: TimeFields,
    fixed: string,
  ): TransformStamped {
    for (const [role, frame] of Object.entries({ target, source, fixed })) checkFrameName(role, frame);
    for (const frame of [target, source, fixed]) this.#checkKnown(frame);
    const sourceToFixed = this.lookupTransform(fixed, source, sourceTime).transform;
    const { header, transform: fixedToTarget } = this.lookupTransform(target, fixed, targetTime);
    return { header, child_frame_id: source, transform: composeTransforms(fixedToTarget, sourceToFixed) };
  }

  /** Whether `lookupTransform` would succeed. A malformed name still throws. */
  canTransform(target: string, source: string, time: TimeFields = LATEST): boolean {
    return succeeds(() => this.lookupTransform(target, source, time));
  }

  canTransformFull(
    target: string,
    targetTime: TimeFields,
    source: string,
    sourceTime: TimeFields,
    fixed: string,
  ): boolean {
    return succeeds(() => this.lookupTransformFull(target, targetTime, source, sourceTime, fixed));
  }

  /** Expresses a stamped point, pose or vector in `target`, at the time of its stamp. */
  transform(stamped: PointStamped, target: string): PointStamped;
  transform(stamped: PoseStamped, target: string): PoseStamped;
  transform(stamped: Vector3Stamped, target: string): Vector3Stamped;
  transform(stamped: Stamped, target: string): Stamped {
    const { frame_id, stamp }: Header = stamped.header;
    const { header, transform } = this.lookupTransform(target, stripLeadingSlash(frame_id), stamp);
    if ("point" in stamped) return { header, point: transformPoint(stamped.point, transform) };
    if ("vector" in stamped) return { header, vector: transformVector(stamped.vector, transform) };
    if ("pose" in stamped && "position" in stamped.pose)
      return { header, pose: transformPose(stamped.pose, transform) };
    throw new InvalidArgumentError(
      "only a PointStamped, a PoseStamped or a Vector3Stamped can be transformed",
    );
  }

  #latestTime(target: string, source: string): bigint {
    if (target !== source) return latestCommonTime(this.#links, target, source);
    const history = this.#links.get(target);
    return history && !history.isStatic ? history.newest.stamp : 0n;
  }

  #checkKnown(frame: string): void {
    if (this.#frames.has(frame)) return;
    const nearest = this.#frames.size > MAX_FRAMES_TO_SUGGEST_FROM ? "" : suggestName(frame, this.#frames);
    // The suggested name came from a peer, so its control characters are escaped too.
    const suggestion = quote(nearest).slice(1, -1);
    const hint = this.#frames.size === 0 ? " No transform has arrived yet." : suggestion;
    throw new LookupError(`no transform mentions the frame ${quote(frame)}.${hint}`);
  }

  #store(input: MessageInput<TransformStamped>, kind: "static" | "dynamic"): void {
    const isStatic = kind === "static";
    const sample = toValidSample(TransformStamped.create(input));
    const { child, parent } = sample;
    const newFrames = [child, parent].filter((frame) => !this.#frames.has(frame));
    if (this.#frames.size + newFrames.length > this.#maxFrames) {
      throw new InvalidTransformError(
        `there is no room for ${newFrames.map(quote).join(" and ")}: the buffer holds at most ${this.#maxFrames} frames (maxFrames)`,
      );
    }
    this.#frames.add(child).add(parent);
    const history = this.#links.get(child);
    // A static transform replaces the whole history, and so does the first dynamic one after it.
    if (history && !history.isStatic && !isStatic)
      this.#droppedCount += history.insert(sample, this.#cacheTimeNs);
    else this.#links.set(child, new FrameHistory(sample, isStatic));
    this.#listeners.emit();
  }
}
