import { init } from "bogie";
import { Vector3 } from "bogie/msgs/geometry_msgs";

const ros = await init();
const node = ros.createNode("vector_publisher");
const publisher = node.createPublisher(Vector3, "/tutorial");

const rate = node.createRate(5);
for (let angle = 0; await rate.sleep(); angle += 0.1) {
  publisher.publish({ x: Math.cos(angle), y: Math.sin(angle) });
}
