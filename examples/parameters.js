import { init } from "bogie";

const ros = await init();
const node = ros.createNode("cruiser");

const label = node.declareParameter("label", "rover", { readOnly: true });
const speed = node.declareParameter("speed", 0.5, { description: "m/s", range: { from: 0, to: 2 } });
const gears = node.declareParameter("gears", [400, 800], { type: "integer_array" });

node.addOnSetParametersCallback((changes) => ({
  successful: !changes.some(
    ({ name, value }) => name === "gears" && Array.isArray(value) && value.length === 0,
  ),
  reason: "there must be at least one gear",
}));

const report = () => node.logger.info(`${label.value}: ${speed.value} m/s, gears ${gears.value.join(" ")}`);
node.addPostSetParametersCallback(report);
report();
