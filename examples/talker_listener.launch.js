import { defineLaunch, group, node, shutdown, timer } from "bogie/launch";

export default defineLaunch({
  arguments: {
    robot: { default: "rover", description: "The namespace" },
    listen: { default: true },
    seconds: { default: 60 },
  },
  actions: ({ args }) => [
    group({ namespace: args.robot, remaps: { chatter: "words" } }, [
      node({ package: "demo_nodes", executable: "talker", respawn: true }),
      args.listen && node({ package: "demo_nodes", executable: "listener" }),
    ]),
    timer(args.seconds * 1000, [shutdown("time is up")]),
  ],
});
