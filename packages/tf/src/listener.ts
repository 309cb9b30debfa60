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
import { withoutSlash } from "./sample.ts";

const DEPTH = 100;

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
  /** For each frame that the buffer holds, its last two senders, the newest first. */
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
        { ...qos, depth: DEPTH },
      );
      this.#scope.onClose(() => subscription.destroy());
    }
    // After a rewind every new transform would be refused as too old.
    this.#scope.own(node.clock.onJump(() => buffer.clear()));
  }

  /** Transforms that the buffer refused. They are also logged. */
  get invalidCount(): number {
    return this.#invalidCount;
  }

  /** The node that last sent this frame's transform, while it is in the graph. */
  broadcasterOf(frame: string): string | undefined {
    return this.#nameOf(this.#senders.get(frame)?.[0]);
  }

  destroy(): void {
    this.#scope.close();
  }

  /**
   * `Buffer.lookupTransform`, as soon as it succeeds. It has no limit by default.
   * A `TimeoutError` says what was still missing, and has that error as its `cause`.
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
    let missing: TransformError | undefined;
    const check = (): TransformStamped | undefined => {
      if (this.#scope.closed) throw new DestroyedError("destroyed while waiting for a transform");
      try {
        return lookUp();
      } catch (error) {
        if (!(error instanceof TransformError) || error instanceof InvalidTransformError) throw error;
        missing = error;
        return undefined;
      }
    };
    const onChange = (listener: () => void): Handle => {
      // This scope also closes with the listener, and the check that follows then ends the wait.
      const watch = new Scope(this.#scope);
      watch.own(this.buffer.onChange(listener));
      watch.onClose(listener);
      return watch;
    };
    try {
      return await this.#node.waitFor({ what: "a transform", check, onChange }, options);
    } catch (error) {
      if (!(error instanceof TimeoutError) || !missing || error === options.signal?.reason) throw error;
      throw new TimeoutError(`${error.message}: ${missing.message}`, { cause: missing });
    }
  }

  #nameOf(gid: string | undefined): string | undefined {
    return gid && this.#node.graph.findEndpoint(gid)?.node.fullName;
  }

  /** A new sender may be the old one restarted. Only one that comes back shows that there are two. */
  #noteSender(frame: string, gid: string): void {
    const [last, beforeLast] = this.#senders.get(frame) ?? [];
    if (gid === last) return;
    this.#senders.set(frame, last ? [gid, last] : [gid]);
    if (gid !== beforeLast) return;
    const names = [gid, last].map((each) => quote(this.#nameOf(each) ?? "an unknown node")).sort();
    this.#node.logger.warn(
      `both ${names.join(" and ")} broadcast the transform to ${quote(frame)}, so it will jump. Switch one of them off`,
      { throttleMs: 10_000, key: frame },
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
        this.#noteSender(withoutSlash(transform.child_frame_id), publisherGid);
      } catch (error) {
        this.#invalidCount++;
        const sender = this.#nameOf(publisherGid);
        this.#reporter.report(
          "warn",
          `ignored a transform from ${sender ? quote(sender) : "an unknown node"}`,
          error,
        );
      }
    }
  }
}
