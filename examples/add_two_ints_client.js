import { init } from "bogie";
import { AddTwoInts } from "bogie/msgs/example_interfaces";

const ros = await init();
const node = ros.createNode("add_two_ints_client");
const [a = "2", b = "3"] = ros.args;

const client = node.createClient(AddTwoInts, "add_two_ints");
await client.waitForService();
const { sum } = await client.call({ a: BigInt(a), b: BigInt(b) }, { timeoutMs: 5000 });

node.logger.info(`${a} + ${b} = ${sum}`);
await ros.shutdown();
