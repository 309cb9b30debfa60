// Runs inside a container, using the installed package. Each line on stdin is a gamepad state in JSON, which it
// repeats until the next. It prints the rover's status.
import { createInterface } from "node:readline";
import { init } from "bogie";
import { createOperator } from "bogie/operator";

const node = (await init({ args: [] })).createNode("operator", { namespace: process.argv[1] });
const operator = createOperator(node);
let pad = {};
node.createWallTimer(50, () => operator.send(pad));
operator.onStatus((status) => console.log(JSON.stringify(status)));
for await (const line of createInterface({ input: process.stdin })) pad = JSON.parse(line);
process.exit();
