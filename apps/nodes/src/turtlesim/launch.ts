// The two launch files of ROS's tutorials that use turtlesim.
import { defineLaunch, type LaunchDescription, node } from "@bogie/launch/description";

const TURTLESIM = { package: "turtlesim", executable: "turtlesim_node" };

export const MULTISIM: LaunchDescription = defineLaunch({
  actions: ["turtlesim1", "turtlesim2"].map((namespace) => node({ ...TURTLESIM, namespace })),
});

export const TF2_DEMO: LaunchDescription = defineLaunch({
  arguments: { target_frame: { default: "turtle1", description: "The frame that turtle2 follows" } },
  actions: ({ args }) => [
    node({ ...TURTLESIM, name: "sim" }),
    [1, 2].map((number) =>
      node({
        package: "turtle_tf2_py",
        executable: "turtle_tf2_broadcaster",
        name: `broadcaster${number}`,
        parameters: { turtlename: `turtle${number}` },
      }),
    ),
    node({ package: "turtle_tf2_py", executable: "turtle_tf2_listener", name: "listener", parameters: args }),
  ],
});
