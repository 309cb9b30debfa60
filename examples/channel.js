import { init, QoS } from "bogie";
import { defineChannel, schema } from "bogie/channels";

const node = (await init()).createNode("reporter");

const Status = defineChannel("rover/Status", schema.object({ mode: schema.oneOf("idle", "driving") }));

node.createChannelPublisher(Status, "status", QoS.latched).publish({ mode: "idle" });
node.createChannelSubscription(Status, "status", ({ mode }) => console.log(mode), QoS.latched);
