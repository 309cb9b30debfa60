// Writes a bag into a new folder, reads it, and plays it: node bag.js FOLDER
import { init } from "bogie";
import { createBag, decodeMessage, openBag, playBag } from "bogie/bag";
import { Float64 } from "bogie/msgs/std_msgs";

const path = process.argv[2] ?? "example_bag";

const writer = await createBag(path, { compression: "zstd_fast" });
const speed = writer.addTopic("/speed", Float64);
speed.write({ data: 0.5 }, 1_700_000_000_000_000_000n);
speed.write({ data: 0.7 }, 1_700_000_000_100_000_000n);
await writer.close();

const bag = await openBag(path);
for await (const message of bag.messages({ topics: ["/speed"] })) {
  console.log(message.topic.name, message.logTime, decodeMessage(message));
}

const ros = await init();
const player = playBag(ros.createNode("player"), bag, { rate: 2 });
await player.done;
console.log(`played ${player.publishedCount} messages`);
await bag.close();
await ros.shutdown();
