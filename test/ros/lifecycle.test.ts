import {
  ChangeState,
  GetAvailableStates,
  GetAvailableTransitions,
  GetState,
  TransitionEvent,
} from "@bogie/msgs/lifecycle_msgs";
import { expect, test } from "vitest";
import { joinGraph, startProcess, startRouter, waitFor } from "../support/index.ts";
import { ros2, stockEnvironment } from "./stock.ts";

/** Each request to send, and what the lifecycle callbacks that it triggers return. */
const SCRIPT = [
  ["configure", "failure"],
  ["configure", "error", "success"],
  ["configure", "success"],
  ["cleanup", "failure"],
  ["cleanup", "error", "success"],
  ["configure", "success"],
  ["activate", "failure"],
  ["activate", "error", "success"],
  ["configure", "success"],
  ["cleanup", "success"],
  ["configure", "success"],
  ["activate", "success"],
  ["deactivate", "failure"],
  ["deactivate", "success"],
  ["activate", "success"],
  ["deactivate", "error", "success"],
  ["shutdown", "error", "success"],
  ["configure", "error", "failure"],
];

/** Runs the script against a node as a lifecycle manager would, and returns everything that the node reports. */
async function manage(manager, name) {
  const call = async (type, service, request = {}) => {
    const client = manager.createClient(type, `${name}/${service}`);
    await client.waitForService({ timeoutMs: 60_000 });
    return client.call(request).finally(() => client.destroy());
  };
  const events = [];
  const note = ({ start_state, goal_state }) => events.push([start_state, goal_state]);
  const subscription = manager.createSubscription(TransitionEvent, `${name}/transition_event`, note, 100);
  await subscription.waitForPublishers({ timeoutMs: 60_000 });
  const replies = [
    await call(GetAvailableStates, "get_available_states"),
    await call(GetAvailableTransitions, "get_transition_graph"),
  ];
  for (const [label] of SCRIPT) {
    replies.push([
      label,
      await call(ChangeState, "change_state", { transition: { label } }),
      await call(GetState, "get_state"),
      await call(GetAvailableTransitions, "get_available_transitions"),
    ]);
  }
  await waitFor(() => events.length === SCRIPT.flat().length);
  return { replies, events };
}

test("a Bogie node answers a manager exactly as an rclpy node does, through failures and errors", async () => {
  const router = await startRouter();
  const answers = SCRIPT.flatMap(([, ...given]) => given);
  const script = new URL("lifecycle_node.py", import.meta.url).pathname;
  startProcess("python3", [script, ...answers], { env: stockEnvironment(router) });
  const ros = await joinGraph(router);
  const names = ["onConfigure", "onCleanup", "onActivate", "onDeactivate", "onShutdown", "onError"];
  ros.createLifecycleNode("ours", Object.fromEntries(names.map((name) => [name, () => answers.shift()])));
  const manager = ros.createNode("manager");
  const stock = await manage(manager, "stock");
  expect(await manage(manager, "ours")).toEqual(stock);
});

test("ros2 lifecycle finds, reads and drives a Bogie node", async () => {
  const router = await startRouter();
  const node = (await joinGraph(router)).createLifecycleNode("motor");
  const lifecycle = (...args) => ros2(router, "lifecycle", ...args, "--no-daemon", "--spin-time=2");
  expect(await lifecycle("nodes")).toContain("/motor");
  expect(await lifecycle("set", "/motor", "configure")).toContain("Transitioning successful");
  expect(node.state).toBe("inactive");
  expect(await lifecycle("list", "/motor")).toMatch(/cleanup \[2\].*activate \[3\].*shutdown \[6\]/s);
  await node.activate();
  expect(await lifecycle("get", "/motor")).toContain("active [3]");
});
