import { String as Text } from "@bogie/msgs/std_msgs";
import { defineNode, runNode } from "@bogie/service";

const leaver = defineNode({
  name: "leaver",
  description: "Says farewell.",
  start({ node, onShutdown }) {
    const publisher = node.createPublisher(Text, "farewell");
    onShutdown(() => publisher.publish({ data: "stopped" }));
    console.log("ready");
  },
});

await runNode(leaver);
