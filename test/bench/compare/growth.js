// Prints the milliseconds to create COUNT topics, subscribers or nodes, and to deliver a message to each.
// Usage: growth.js topics|subscribers|nodes COUNT
import { init } from "../../../dist/index.js";
import { Int32 } from "../../../dist/msgs/std_msgs.js";

const ROUNDS = 20;
const kind = process.argv[2];
const count = Number(process.argv[3]);
const sender = await init();
const receiver = await init();
const talker = sender.createNode("talker");
const listener = receiver.createNode("listener");
const qos = { history: "keep_all" };
let missing = 0;
let onAll = () => {};

function onMessage() {
  missing--;
  if (missing === 0) onAll();
}

const start = performance.now();
const publishers = Array.from({ length: kind === "topics" ? count : 1 }, (_, index) =>
  talker.createPublisher(Int32, `topic${index}`, qos),
);
for (let index = 0; index < count; index++) {
  const node = kind === "nodes" ? receiver.createNode(`node${index}`) : listener;
  node.createSubscription(Int32, `topic${index % publishers.length}`, onMessage, qos);
}
await Promise.all(publishers.map((each) => each.waitForSubscriptions({ count: count / publishers.length })));
await Promise.all([sender.flush(), receiver.flush()]);
const created = performance.now();
for (let round = 0; round < ROUNDS; round++) {
  missing = count;
  for (const publisher of publishers) publisher.publish({});
  await new Promise((resolve) => {
    onAll = resolve;
  });
}
console.log(`= ${created - start} ${(performance.now() - created) / ROUNDS}`);
process.exit();
