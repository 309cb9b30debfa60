// Arms the rover with neutral input, and prints its state. Run it beside `bogie demo`.
import { init } from "bogie";
import { createOperator } from "bogie/operator";

const node = (await init()).createNode("my_pad");
const operator = createOperator(node);
operator.onStatus(({ reason }) => console.log(reason ?? "armed"));
node.createWallTimer(50, () => operator.send({}));
