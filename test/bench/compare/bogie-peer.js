// Bogie's side of protocol.js, using the built package as a user's program would. Usage: bogie-peer.js echo|drive
import { init } from "../../../dist/index.js";
import { SetMap } from "../../../dist/msgs/nav_msgs.js";
import { UInt8MultiArray } from "../../../dist/msgs/std_msgs.js";
import { counter, drive, hearer, Mailbox } from "./protocol.js";

const [role] = process.argv.slice(2);
const node = (await init()).createNode(role);
const KEEP_ALL = { history: "keep_all" };

function publisher(topic, qos) {
  const made = node.createPublisher(UInt8MultiArray, topic, qos);
  return (data) => made.publish({ data });
}
const subscribe = (topic, onData, qos) =>
  node.createSubscription(UInt8MultiArray, topic, ({ data }) => void onData(data), { ...qos, views: true });

if (role === "echo") {
  const ack = publisher("ack", KEEP_ALL);
  const count = counter();
  subscribe("ping", publisher("pong"));
  subscribe("chatter", hearer());
  const onFlood = (data) => {
    const answer = count(data);
    if (answer) ack(answer);
  };
  subscribe("flood", onFlood, KEEP_ALL);
  node.createService(SetMap, "call", () => ({ success: true }));
  console.log("= ready");
} else {
  const pongs = new Mailbox();
  const acks = new Mailbox();
  const client = node.createClient(SetMap, "call");
  subscribe("pong", pongs.put);
  subscribe("ack", acks.put, KEEP_ALL);
  const call = ({ buffer }) => client.call({ map: { data: new Int8Array(buffer) } }, { timeoutMs: 1000 });
  await drive({ ping: publisher("ping"), pongs, call, send: publisher("flood", KEEP_ALL), acks });
}
