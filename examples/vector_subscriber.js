import { init, QoS } from "bogie";
import { Vector3 } from "bogie/msgs/geometry_msgs";

const ros = await init();
const node = ros.createNode("vector_subscriber");

const vectors = node.createSubscription(Vector3, "/tutorial", { ...QoS.sensorData, depth: 1 });
for await (const { message, info } of vectors.withInfo()) {
  const sender = node.graph.findEndpoint(info.publisherGid)?.node.fullName;
  const length = Math.hypot(message.x, message.y, message.z);
  node.logger.info(`Vector ${info.sequenceNumber} from ${sender} has length ${length.toFixed(2)}`);
}
