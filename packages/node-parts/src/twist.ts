// Twist and TwistStamped travel under different keys, so a subscription to one type never gets the other.
import type { MessageInfo, MessageInput, Node } from "@bogie/core";
import { Twist, TwistStamped } from "@bogie/msgs/geometry_msgs";
import type { Header } from "@bogie/msgs/std_msgs";

export type SendTwist = (twist: MessageInput<Twist>, header?: Header) => void;

/** Publishes TwistStamped or Twist. A stamped message gets the current time and `frame`, unless a header is given. */
export function createTwistPublisher(node: Node, topic: string, isStamped: boolean, frame = ""): SendTwist {
  if (!isStamped) {
    const plain = node.createPublisher(Twist, topic);
    return (twist) => void plain.publish(twist);
  }
  const stamped = node.createPublisher(TwistStamped, topic);
  return (twist, header = { stamp: node.now(), frame_id: frame }) => void stamped.publish({ header, twist });
}

/** Subscribes in both types, keeping only the newest message. A plain Twist has no header. */
export function subscribeToTwists(
  node: Node,
  topic: string,
  onTwist: (twist: Twist, info: MessageInfo, header?: Header) => void,
): void {
  node.createSubscription(TwistStamped, topic, ({ twist, header }, info) => onTwist(twist, info, header), 1);
  node.createSubscription(Twist, topic, (twist, info) => onTwist(twist, info), 1);
}

/** The sum is finite only if every part is. */
export const isFiniteTwist = ({ linear, angular }: Twist): boolean =>
  Number.isFinite(linear.x + linear.y + linear.z + angular.x + angular.y + angular.z);
