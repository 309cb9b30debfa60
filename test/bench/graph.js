// Prints how long `init` takes to learn graphs of growing size, with 25 endpoints to a node.
// Usage: node test/bench/graph.js
import { Int32 } from "../../dist/msgs/std_msgs.js";
import { withRouter } from "./processes.js";

const ENDPOINTS_EACH = 25;
const RUNS = 3;

for (const nodes of [20, 200, 400]) {
  await withRouter(async ({ join }) => {
    const crowd = await join();
    for (let index = 0; index < nodes; index++) {
      const node = crowd.createNode(`node${index}`);
      await crowd.flush();
      const builtIn = crowd.graph.getEndpoints({ node: node.fullName }).length;
      for (let count = builtIn; count < ENDPOINTS_EACH; count++)
        node.createPublisher(Int32, `~/topic${count}`);
    }
    await crowd.flush();

    const times = [];
    let endpoints = 0;
    for (let run = 0; run < RUNS; run++) {
      const start = performance.now();
      const ros = await join();
      times.push(performance.now() - start);
      endpoints = ros.graph.getEndpoints().length;
      await ros.shutdown();
    }
    const median = times.sort((a, b) => a - b)[(RUNS - 1) / 2];
    console.log(
      `${nodes} nodes, ${endpoints} endpoints: ${median.toFixed(0)} ms, ${((1000 * median) / endpoints).toFixed(0)} µs each`,
    );
  });
}
