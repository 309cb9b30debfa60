import { type MessageInput, type Node, type Publisher, QoS } from "@bogie/core";
import { TransformStamped } from "@bogie/msgs/geometry_msgs";
import { TFMessage } from "@bogie/msgs/tf2_msgs";
import { stripLeadingSlash, toValidSample } from "./sample.ts";

const QUEUE_DEPTH = 100;

type Transforms = MessageInput<TransformStamped> | readonly MessageInput<TransformStamped>[];

/** Stamps each transform that has no stamp with the node's time. Throws for one that every listener would drop. */
function stampAndValidate(node: Node, transforms: Transforms): TransformStamped[] {
  const now = node.now();
  return [transforms].flat().map((input) => {
    const transform = TransformStamped.create(input);
    if (!input.header?.stamp) transform.header.stamp = now.toMsg();
    toValidSample(transform);
    return transform;
  });
}

/** Publishes moving frames on `/tf`. */
export class TransformBroadcaster {
  readonly #node: Node;
  readonly #publisher: Publisher<TFMessage>;

  constructor(node: Node) {
    this.#node = node;
    this.#publisher = node.createPublisher(TFMessage, "/tf", QUEUE_DEPTH);
  }

  /**
   * A transform without a stamp is stamped now. Returns false if the message was dropped. If any transform is
   * malformed, it throws and sends none.
   */
  sendTransform(transforms: Transforms): boolean {
    return this.#publisher.publish({ transforms: stampAndValidate(this.#node, transforms) });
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

  /**
   * Adds to the transforms sent before, replacing any that has the same child frame. If any transform is malformed,
   * it throws and sends none.
   */
  sendTransform(transforms: Transforms): void {
    for (const transform of stampAndValidate(this.#node, transforms))
      this.#byChild.set(stripLeadingSlash(transform.child_frame_id), transform);
    this.#publisher.publish({ transforms: [...this.#byChild.values()] });
  }

  destroy(): void {
    this.#publisher.destroy();
  }
}
