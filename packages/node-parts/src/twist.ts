// Twist and TwistStamped travel under different keys, so a node that speaks only one is deaf to the other.
import type { MessageInfo, MessageInput, Node } from "@bogie/core";
import { Twist, TwistStamped } from "@bogie/msgs/geometry_msgs";
import type { Header } from "@bogie/msgs/std_msgs";

export type SendTwist = (twist: MessageInput<Twist>, header?: Header) => void;

/** A stamped one gets the time now and `frame`, unless a header is given. */
export function createTwistPublisher(node: Node, topic: string, isStamped: boolean, frame = ""): SendTwist {
  if (!isStamped) {
    const plain = node.createPublisher(Twist, topic);
    return (twist) => void plain.publish(twist);
  }
  const stamped = node.createPublisher(TwistStamped, topic);
  return (twist, header = { stamp: node.now(), frame_id: frame }) => void stamped.publish({ header, twist });
}

export function subscribeToTwists(
  node: Node,
  topic: string,
  onTwist: (twist: Twist, info: MessageInfo, header?: Header) => void,
): void {
  node.createSubscription(TwistStamped, topic, ({ twist, header }, info) => onTwist(twist, info, header), 1);
  node.createSubscription(Twist, topic, (twist, info) => onTwist(twist, info), 1);
}

export const isFiniteTwist = ({ linear, angular }: Twist): boolean =>
  Number.isFinite(linear.x + linear.y + linear.z + angular.x + angular.y + angular.z);
