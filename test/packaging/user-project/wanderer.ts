import { init } from "bogie";
import { findType } from "bogie/msgs";
import { Twist } from "bogie/msgs/geometry_msgs";

const ros = await init();
const node = ros.createNode("wanderer");
const wheels = node.createPublisher(Twist, "cmd_vel");
node.createTimer(100, () => wheels.publish({ linear: { x: 0.2 } }));

const heard = await new Promise<Twist>((resolve) => node.createSubscription(Twist, "cmd_vel", resolve));
console.log(findType(Twist.name)?.name, heard.linear.x.toFixed(1));
await ros.shutdown();

// @ts-expect-error If this passes, the types have decayed to `any`.
export const wrong = () => wheels.publish({ linear: { x: "fast" } });
