import { readdirSync } from "node:fs";
import { join } from "node:path";
import { TestGraph } from "@bogie/core/testing";
import { expect, test } from "vitest";
import { describeWith } from "../support/index.ts";

/** For each file of the corpus: one of its nodes, and some values that a parser could easily get wrong. */
const EXPECTED = {
  "nav2_params.yaml": [
    "/local_costmap/local_costmap",
    { width: 3n, "voxel_layer.scan.topic": "/scan", "inflation_layer.inflation_radius": 0.7 },
  ],
  "ekf.yaml": [
    "/ekf_filter_node",
    { frequency: 30, two_d_mode: false, initial_estimate_covariance: expect.arrayContaining([1e-9]) },
  ],
  "diffbot_controllers.yaml": [
    "/diffbot_base_controller",
    { "linear.x.max_velocity": 1, left_wheel_names: ["left_wheel_joint"] },
  ],
  "rrbot_namespace_controllers.yaml": [
    "/rrbot/forward_position_controller",
    { joints: ["joint1", "joint2"] },
  ],
  "turtlebot3_burger.yaml": ["/tb/diff_drive_controller", { "odometry.publish_tf": true }],
  "qos_overrides_wildcard.yaml": [
    "/any/node",
    { "qos_overrides./qos_overrides_chatter.publisher.depth": 9n },
  ],
};

describeWith("corpus", "parameter files that ROS users wrote", () => {
  const folder = join(process.env.BOGIE_CORPUS ?? "", "params");

  test.each(readdirSync(folder))("%s", async (file) => {
    const [fullName, values] = EXPECTED[file];
    const split = fullName.lastIndexOf("/");
    const ros = await new TestGraph().init({ args: ["--ros-args", "--params-file", join(folder, file)] });
    const node = ros.createNode(fullName.slice(split + 1), {
      namespace: fullName.slice(0, split),
      automaticallyDeclareParametersFromOverrides: true,
    });
    expect(
      Object.fromEntries(Object.keys(values).map((name) => [name, node.getParameter(name).value])),
    ).toEqual(values);
  });
});
