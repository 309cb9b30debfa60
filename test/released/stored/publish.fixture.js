// Publishes the messages of the stored bags, once the given number of recorders listen.
import { setTimeout as sleep } from "node:timers/promises";
import { init, QoS } from "bogie";
import { defineChannel, schema } from "bogie/channels";
import { GamePadInput } from "bogie/msgs/msg_srv_interface";
import { LaserScan } from "bogie/msgs/sensor_msgs";
import { String as Text } from "bogie/msgs/std_msgs";

const Battery = defineChannel("example/Battery", schema.object({ volts: schema.number }));

const ros = await init({ args: [] });
const node = ros.createNode("source");
const chatter = node.createPublisher(Text, "chatter");
const latched = node.createPublisher(Text, "latched", QoS.latched);
const scans = node.createPublisher(LaserScan, "scan", QoS.sensorData);
const custom = node.createPublisher(GamePadInput, "custom");
const battery = node.createChannelPublisher(Battery, "battery");

latched.publish({ data: "sent before the recording" });
const recorders = Number(process.argv[2]);
for (const publisher of [chatter, latched, scans, custom, battery]) {
  while (publisher.getSubscriptionCount() < recorders) await sleep(50);
}
for (let count = 0; count < 5; count++) {
  chatter.publish({ data: `Grüße ${count}` });
  scans.publish({ header: { frame_id: "laser" }, ranges: [count, 1.5, Infinity, NaN] });
  custom.publish({ x_button: 1, l_stick_x: count / 4 });
  battery.publish({ volts: 24 - count / 2 });
  await sleep(400);
}
await ros.shutdown();
