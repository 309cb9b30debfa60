import { Int32 } from "@bogie/msgs/std_msgs";
import { expect, test } from "vitest";
import { cleanUpLater, joinGraph, startRouter, waitFor } from "../support/index.ts";
import { announceCrowd } from "./crowd.ts";

test("after 1,000 short-lived endpoints the graph holds just the live ones, and the log is quiet", async () => {
  const router = await startRouter();
  const busy = await joinGraph(router);
  const watcher = await joinGraph(router);
  const node = busy.createNode("busy");
  const kept = [];
  for (let index = 0; index < 1000; index++) {
    const endpoint =
      index % 2
        ? node.createPublisher(Int32, `t${index % 7}`)
        : node.createSubscription(Int32, `t${index % 7}`);
    // Some end before the router has acknowledged them, and some after.
    if (index % 10 === 0) await busy.flush();
    if (index % 97 === 0) kept.push(endpoint.gid);
    else endpoint.destroy();
  }
  const live = ({ graph }) =>
    graph
      .getEndpoints()
      .filter(({ typeName }) => typeName === Int32.name)
      .map(({ gid }) => gid)
      .sort();
  await waitFor(() => String(live(watcher)) === String(kept.toSorted()));
  expect(live(await joinGraph(router))).toEqual(kept.toSorted());
  expect([...busy.logs, ...watcher.logs]).toEqual([]);
  await busy.shutdown();
  await waitFor(() => watcher.graph.getNodes().length === 0);
});

test("init resolves with the whole graph known: 200 nodes and 5,000 endpoints", {
  timeout: 120_000,
}, async () => {
  const router = await startRouter();
  cleanUpLater(await announceCrowd(router.url, 200, 25));
  const { graph } = await joinGraph(router);
  expect([graph.getNodes().length, graph.getEndpoints().length]).toEqual([200, 5000]);
});
