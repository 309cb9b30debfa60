import { init } from "bogie";
import { Twist } from "bogie/msgs/geometry_msgs";

const ros = await init();
const node = ros.createNode("wanderer");
const wheels = node.createPublisher(Twist, "cmd_vel");
node.createTimer(100, () => wheels.publish({ linear: { x: 0.2 } }));
