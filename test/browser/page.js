import { init } from "bogie";
import { defineChannel, schema } from "bogie/channels";
import { AddTwoInts } from "bogie/msgs/example_interfaces";
import { Float64MultiArray } from "bogie/msgs/std_msgs";
import { TestGraph } from "bogie/testing";

const violations = [];
addEventListener("securitypolicyviolation", ({ blockedURI }) => violations.push(blockedURI));

const ros = await init({ router: new URLSearchParams(location.search).get("router") });
const node = ros.createNode("page");
const echo = node.createPublisher(Float64MultiArray, "from_page");
node.createSubscription(Float64MultiArray, "to_page", (message) => echo.publish(message));

const adder = node.createClient(AddTwoInts, "add");
await adder.waitForService();
const { sum } = await adder.call({ a: 2, b: 3 });
const inMemory = (await new TestGraph().init()).createNode("in_memory").fullName;
const report = node.createChannelPublisher(defineChannel("test/Report", schema.unknown), "report");
node.createTimer(50, () => report.publish({ sum, inMemory, violations }));
