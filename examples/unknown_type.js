import { init, QoS } from "bogie";

const ros = await init();
const node = ros.createNode("inspector");

const type = await node.learnTopicType("waypoint"); // also learnServiceType and learnEndpointType
node.createSubscription(type, "waypoint", (message) => console.log(type.name, message), QoS.latched);
