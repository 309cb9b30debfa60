// Bogie's `talk` program of protocol.js: 64 bytes at 1,000 Hz.
import { init } from "../../../dist/index.js";
import { UInt8MultiArray } from "../../../dist/msgs/std_msgs.js";

const node = (await init()).createNode("talk");
const chatter = node.createPublisher(UInt8MultiArray, "chatter");
const data = new Uint8Array(64);
node.createTimer(1, () => chatter.publish({ data }));
