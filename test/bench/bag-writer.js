// Records as fast as it can with no router in the way: publisher and recorder share one process.
// Usage: node test/bench/bag-writer.js BYTES_PER_MESSAGE MESSAGES
import { mkdtempSync, rmSync } from "node:fs";
import { loadavg, tmpdir } from "node:os";
import { createBag, recordBag } from "../../dist/bag.js";
import { init } from "../../dist/index.js";
import { UInt8MultiArray } from "../../dist/msgs/std_msgs.js";
import { MemoryRouter } from "../../dist/testing.js";

const [bytes, count] = process.argv.slice(2).map(Number);
const folder = mkdtempSync(`${tmpdir()}/bogie-bench-`);
const ros = await init({ args: [], transport: new MemoryRouter().connect() });
const node = ros.createNode("bench");
const publisher = node.createPublisher(UInt8MultiArray, "data", { history: "keep_all" });
const bag = await createBag(`${folder}/bag`);
const recorder = recordBag(node, bag, { topics: ["data"] });
await publisher.waitForSubscriptions();

const payload = UInt8MultiArray.encode({ data: new Uint8Array(bytes).fill(3) });
const [perTurn, perFlush] = [Math.min(200, Math.ceil(1e6 / bytes)), Math.ceil(8e6 / bytes)];
const [cpuBefore, began, peaks] = [process.cpuUsage(), performance.now(), []];
for (let sent = 1; sent <= count; sent++) {
  publisher.publishSerialized(payload);
  if (sent % perTurn === 0) await new Promise(setImmediate);
  if (sent % perFlush === 0) await bag.flush();
  if (sent % (count / 10) === 0) peaks.push(Math.round((process.resourceUsage().maxRSS * 1024) / 1e6));
}
await recorder.stop();
await bag.close();
const { user, system } = process.cpuUsage(cpuBefore);
const seconds = (performance.now() - began) / 1000;
console.log(`${recorder.messageCount} of ${count} messages in ${seconds.toFixed(1)} s`);
console.log(`CPU: ${((user + system) / 1e6).toFixed(1)} s. Load average ${loadavg()[0].toFixed(1)}`);
console.log(`Peak resident MB after each tenth: ${peaks.join(", ")}`);
await ros.shutdown();
rmSync(folder, { recursive: true });
