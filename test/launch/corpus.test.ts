import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Catalogue } from "@bogie/launch/packages";
import { describePlan, planLaunch } from "@bogie/launch/plan";
import { expect, test } from "vitest";
import { describeWith } from "../support/index.ts";

/** For each file of the corpus: its arguments, and text that must be printed. */
const EXPECTED = {
  "continental_launch_all_hw.xml": [{ sensor_model: "SRR520" }, "continental_srr520_ros_wrapper_node-1"],
  "dummy_robot_bringup_launch.yaml": [{}, "dummy_laser-4", "robot_description = $(file-content"],
  "foxglove_bridge_launch.xml": [
    { port: "9" },
    "port = 9\n",
    'certfile = ""',
    String.raw`["^package://(?:[-\\w%]+/)*`,
  ],
  "leo_bringup.launch.xml": [
    { mecanum_wheels: "true" },
    "mecanum_params",
    '= "[*]"',
    "= 86400.0",
    "node_container is not",
  ],
  "monitor_launch.yaml": [
    { log_level: "debug" },
    "--log-level debug",
    "enable = false",
    "its end ends the launch",
  ],
  "rosbot.yaml": [{ namespace: "r1" }, "namespace /r1", "microros.launch.py is a Python launch file"],
  "rrbot.launch.xml": [{ gui: "false" }, "spawner-3", "robot_description = $(command"],
};

describeWith("corpus", "launch files that ROS users wrote", () => {
  const folder = join(process.env.BOGIE_CORPUS ?? "", "launch");
  const print = async (file, args) => {
    const packages = new Catalogue({ own: [], from: [], env: {} });
    const options = { packages, arguments: new Map(Object.entries(args)), folder: "/log", dryRun: true };
    return describePlan(await planLaunch({ path: join(folder, file) }, options)).join("\n");
  };

  test.each(readdirSync(folder))("%s", async (file) => {
    expect(await print(file, {})).toMatch(/Missing:\n.*there is no package/s);
    const [args, ...expected] = EXPECTED[file];
    const text = await print(file, args);
    for (const part of expected) expect(text).toContain(part);
    expect(text).not.toMatch(/has no attribute|cannot hold|no substitution|the action/);
  });
});
