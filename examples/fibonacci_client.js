import { init } from "bogie";
import { Fibonacci } from "bogie/msgs/example_interfaces";

const ros = await init();
const node = ros.createNode("fibonacci_client");

const client = node.createActionClient(Fibonacci, "fibonacci");
await client.waitForActionServer();
const handle = await client.sendGoal({ order: 8 });
for await (const { sequence } of handle.feedback()) node.logger.info(`So far: ${sequence.join(" ")}`);
const { status, result } = await handle.getResult();

node.logger.info(`The goal ${status}: ${result.sequence.join(" ")}`);
await ros.shutdown();
