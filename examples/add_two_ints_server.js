import { init } from "bogie";
import { AddTwoInts } from "bogie/msgs/example_interfaces";

const ros = await init();
const node = ros.createNode("add_two_ints_server");

node.createService(AddTwoInts, "add_two_ints", ({ a, b }) => ({ sum: a + b }));
