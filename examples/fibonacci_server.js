import { init } from "bogie";
import { Fibonacci } from "bogie/msgs/example_interfaces";

const ros = await init();
const node = ros.createNode("fibonacci_server");

node.createActionServer(
  Fibonacci,
  "fibonacci",
  async (handle) => {
    const sequence = [0, 1];
    for (
      let [last, next] = [1, 1];
      sequence.length <= handle.goal.order;
      [last, next] = [next, last + next]
    ) {
      await node.clock.sleep(100, { signal: handle.signal });
      sequence.push(next);
      handle.publishFeedback({ sequence });
    }
    return { sequence };
  },
  // Beyond order 46 the numbers outgrow the message's int32.
  { handleGoal: ({ order }) => order >= 1 && order <= 46 },
);
