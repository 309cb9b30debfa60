// Prints how long `init` takes to learn graphs of growing size, with 25 endpoints to a node.
// Usage: node test/bench/graph.js
import { Int32 } from "../../dist/msgs/std_msgs.js";
import { withRouter } from "./processes.js";

const ENDPOINTS_EACH = 25;
const RUNS = 3;

for (const nodes of [50, 100, 200]) {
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

    const runs = [];
    for (let run = 0; run < RUNS; run++) {
      const start = performance.now();
      const cpuBefore = process.cpuUsage();
      const ros = await join();
      const { user, system } = process.cpuUsage(cpuBefore);
      runs.push({
        ms: performance.now() - start,
        cpuMs: (user + system) / 1000,
        endpoints: ros.graph.getEndpoints().length,
      });
      await ros.shutdown();
    }
    const { ms, cpuMs, endpoints } = runs.sort((a, b) => a.ms - b.ms)[(RUNS - 1) / 2];
    console.log(
      `${nodes} nodes, ${endpoints} endpoints: ${ms.toFixed(0)} ms, with ${cpuMs.toFixed(0)} ms of our own CPU`,
    );
  });
}
