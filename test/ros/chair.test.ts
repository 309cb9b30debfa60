import { LuciZoneScaling } from "@bogie/msgs/luci_messages";
import { expect, test } from "vitest";
import { joinGraph, startBogie, startProcess, startRouter, waitFor } from "../support/index.ts";
import { ros2, stockEnvironment } from "./stock.ts";

test("the limits node reads a stock node's cloud and frame, and stock tools switch its radar filter", async () => {
  const router = await startRouter();
  const args = ["run", "luci", "luci_zone_limits_node", "--ros-args", "-p", "sensors:=[radar]"];
  startBogie(args, { BOGIE_ROUTER: router.url });
  startProcess("python3", [new URL("chair_peer.py", import.meta.url).pathname], {
    env: stockEnvironment(router),
  });
  const seen = [];
  const node = (await joinGraph(router)).createNode("observer");
  node.createSubscription(LuciZoneScaling, "luci/scaling", (limits) => void seen.push(limits));

  const limits = await waitFor(() => seen.find(({ front_fb }) => front_fb > 0), { timeoutMs: 60_000 });
  expect([limits.front_fb, limits.back_fb]).toEqual([1, 0]);
  await ros2(router, "service", "call", "/luci/disable_radar_filter", "std_srvs/srv/Empty");
  await waitFor(() => seen.at(-1).front_fb > 0.5 && seen.at(-1).front_fb < 0.9);
});
