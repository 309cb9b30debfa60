import { type MessageInput, type Node, type Publisher, QoS } from "@bogie/core";
import { TransformStamped } from "@bogie/msgs/geometry_msgs";
import { TFMessage } from "@bogie/msgs/tf2_msgs";
import { readSample, withoutSlash } from "./sample.ts";

type Transforms = MessageInput<TransformStamped> | readonly MessageInput<TransformStamped>[];

/** Refuses here what every listener would drop. A stamp that is left out is the node's time now. */
function complete(node: Node, transforms: Transforms): TransformStamped[] {
  const now = node.now();
  return [transforms].flat().map((input) => {
    const transform = TransformStamped.create(input);
    if (!input.header?.stamp) transform.header.stamp = now.toMsg();
    readSample(transform);
    return transform;
  });
}

/** Publishes moving frames on `/tf`. */
export class TransformBroadcaster {
  readonly #node: Node;
  readonly #publisher: Publisher<TFMessage>;

  constructor(node: Node) {
    this.#node = node;
    this.#publisher = node.createPublisher(TFMessage, "/tf", 100);
  }

  /** A missing stamp means now. False if they were dropped. If one is malformed, it throws and sends none. */
  sendTransform(transforms: Transforms): boolean {
    return this.#publisher.publish({ transforms: complete(this.#node, transforms) });
  }

  destroy(): void {
    this.#publisher.destroy();
  }
}

/** Publishes fixed frames on `/tf_static`, where listeners that join later find them too. */
export class StaticTransformBroadcaster {
  readonly #node: Node;
  readonly #publisher: Publisher<TFMessage>;
  readonly #byChild = new Map<string, TransformStamped>();

  constructor(node: Node) {
    this.#node = node;
    this.#publisher = node.createPublisher(TFMessage, "/tf_static", QoS.latched);
  }

  /** Adds to those sent before, replacing any of the same child frame. If one is malformed, it throws and sends none. */
  sendTransform(transforms: Transforms): void {
    for (const transform of complete(this.#node, transforms))
      this.#byChild.set(withoutSlash(transform.child_frame_id), transform);
    this.#publisher.publish({ transforms: [...this.#byChild.values()] });
  }

  destroy(): void {
    this.#publisher.destroy();
  }
}
