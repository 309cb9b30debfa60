import { init } from "bogie";

const ros = await init();
const node = ros.createNode("tuner");

const cruiser = node.createParameterClient("/cruiser");
await cruiser.waitForService();
await cruiser.setParameter("speed", 1.5);

node.logger.info(`speed is now ${await cruiser.getParameter("speed")}`);
await ros.shutdown();
