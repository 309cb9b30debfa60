import {
  DestroyedError,
  type Handle,
  type MessageInfo,
  type Node,
  QoS,
  type TimeFields,
  TimeoutError,
  type WaitOptions,
} from "@bogie/core";
import { checkOptionNames } from "@bogie/core/options";
import type { TransformStamped } from "@bogie/msgs/geometry_msgs";
import { TFMessage } from "@bogie/msgs/tf2_msgs";
import { Reporter } from "@bogie/util/reporter";
import { Scope } from "@bogie/util/scope";
import type { Buffer } from "./buffer.ts";
import { InvalidTransformError, quote, TransformError } from "./errors.ts";
import { stripLeadingSlash } from "./sample.ts";

const QUEUE_DEPTH = 100;
const CONFLICT_WARNING_PERIOD_MS = 10_000;

export interface TransformWaitOptions extends WaitOptions {
  /** Default: the latest. */
  readonly time?: TimeFields;
}

/** Fills a buffer from `/tf` and `/tf_static` until it, or its node, is destroyed. */
export class TransformListener {
  readonly buffer: Buffer;
  readonly #node: Node;
  readonly #reporter: Reporter;
  readonly #scope: Scope;
  /** For each frame that the buffer holds, the GIDs of its last two publishers, the newest first. */
  readonly #senders = new Map<string, readonly string[]>();
  #invalidCount = 0;

  constructor(buffer: Buffer, node: Node) {
    this.buffer = buffer;
    this.#node = node;
    this.#reporter = new Reporter(node.logger, { nowMs: () => node.steadyNowMs() });
    this.#scope = new Scope();
    this.#scope.own(node.onDestroy(() => this.destroy()));
    for (const [topic, qos, store] of [
      ["/tf", QoS.default, buffer.setTransform.bind(buffer)],
      ["/tf_static", QoS.latched, buffer.setTransformStatic.bind(buffer)],
    ] as const) {
      const subscription = node.createSubscription(
        TFMessage,
        topic,
        ({ transforms }, info) => this.#receive(transforms, info, store),
        { ...qos, depth: QUEUE_DEPTH },
      );
      this.#scope.onClose(() => subscription.destroy());
    }
    // After the clock jumps back, every new transform would be refused as too old.
    this.#scope.own(node.clock.onJump(() => buffer.clear()));
  }

  /** How many transforms the buffer refused. They are also logged. */
  get invalidCount(): number {
    return this.#invalidCount;
  }

  /** The node that last sent this frame's transform, while it is in the graph. */
  broadcasterOf(frame: string): string | undefined {
    return this.#nodeNameOf(this.#senders.get(frame)?.[0]);
  }

  destroy(): void {
    this.#scope.close();
  }

  /**
   * Waits until `Buffer.lookupTransform` succeeds, and returns its result. There is no timeout by default.
   * A `TimeoutError` says what was still missing, and has the last lookup's error as its `cause`.
   */
  async waitForTransform(
    target: string,
    source: string,
    options: TransformWaitOptions = {},
  ): Promise<TransformStamped> {
    checkOptionNames("waitForTransform", options, ["time", "timeoutMs", "signal"]);
    return this.#waitFor(() => this.buffer.lookupTransform(target, source, options.time), options);
  }

  /** The same for `Buffer.lookupTransformFull`. */
  waitForTransformFull(
    target: string,
    targetTime: TimeFields,
    source: string,
    sourceTime: TimeFields,
    fixed: string,
    options: WaitOptions = {},
  ): Promise<TransformStamped> {
    return this.#waitFor(
      () => this.buffer.lookupTransformFull(target, targetTime, source, sourceTime, fixed),
      options,
    );
  }

  async #waitFor(lookUp: () => TransformStamped, options: WaitOptions): Promise<TransformStamped> {
    let lastError: TransformError | undefined;
    const check = (): TransformStamped | undefined => {
      if (this.#scope.closed) throw new DestroyedError("destroyed while waiting for a transform");
      try {
        return lookUp();
      } catch (error) {
        if (!(error instanceof TransformError) || error instanceof InvalidTransformError) throw error;
        lastError = error;
        return undefined;
      }
    };
    const onChange = (listener: () => void): Handle => {
      // Destroying the TransformListener closes this scope too. That runs `check` again, which ends the wait.
      const watch = new Scope(this.#scope);
      watch.own(this.buffer.onChange(listener));
      watch.onClose(listener);
      return watch;
    };
    try {
      return await this.#node.waitFor({ what: "a transform", check, onChange }, options);
    } catch (error) {
      // The caller's abort reason is passed on as it is, even if it is a TimeoutError.
      const isOwnTimeout = error instanceof TimeoutError && error !== options.signal?.reason;
      if (!isOwnTimeout || !lastError) throw error;
      throw new TimeoutError(`${error.message}: ${lastError.message}`, { cause: lastError });
    }
  }

  #nodeNameOf(gid: string | undefined): string | undefined {
    return gid && this.#node.graph.findEndpoint(gid)?.node.fullName;
  }

  /**
   * Warns if two publishers send the same frame. A new publisher may be the old one after a restart, so the warning
   * comes only when the earlier publisher is heard from again.
   */
  #recordSender(frame: string, gid: string): void {
    const [last, beforeLast] = this.#senders.get(frame) ?? [];
    if (gid === last) return;
    this.#senders.set(frame, last ? [gid, last] : [gid]);
    if (gid !== beforeLast) return;
    const names = [gid, last].map((each) => quote(this.#nodeNameOf(each) ?? "an unknown node")).sort();
    this.#node.logger.warn(
      `both ${names.join(" and ")} broadcast the transform to ${quote(frame)}, so it will jump. Switch one of them off`,
      { throttleMs: CONFLICT_WARNING_PERIOD_MS, key: frame },
    );
  }

  #receive(
    transforms: readonly TransformStamped[],
    { publisherGid }: MessageInfo,
    store: (transform: TransformStamped) => void,
  ): void {
    for (const transform of transforms) {
      try {
        store(transform);
        this.#recordSender(stripLeadingSlash(transform.child_frame_id), publisherGid);
      } catch (error) {
        this.#invalidCount++;
        const sender = this.#nodeNameOf(publisherGid);
        this.#reporter.report(
          "warn",
          `ignored a transform from ${sender ? quote(sender) : "an unknown node"}`,
          error,
        );
      }
    }
  }
}
