import { once } from "node:events";
import { createServer } from "node:net";
import { bogieCommand } from "@bogie/process/installation";
import { freePort } from "@bogie/process/ports";
import { expect, onTestFinished, test } from "vitest";
import { chooseRouter, stockEnvironment, unreachableNodes } from "./graph.ts";

const UNSET = {
  BOGIE_ROUTER: undefined,
  ZENOH_CONFIG_OVERRIDE: undefined,
  ZENOH_SESSION_CONFIG_URI: undefined,
  RMW_IMPLEMENTATION: undefined,
  AMENT_PREFIX_PATH: undefined,
};
const step = (env = {}, more = {}) => ({
  kind: "process",
  name: "x",
  command: ["x"],
  prefix: [],
  env: { ...UNSET, ...env },
  ...more,
});
const usualAddresses = async () => ({
  url: `ws://127.0.0.1:${await freePort()}`,
  zenohPort: await freePort(),
});
const argumentsOf = ({ steps }) => steps.map(({ command }) => command.slice(2).join(" "));

async function listen(port) {
  const server = createServer((socket) => socket.destroy()).listen(port, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
}

test("a new router takes Zenoh's port or links to the program that holds it, and none starts if one is running", async () => {
  const usual = await usualAddresses();
  expect(argumentsOf(await chooseRouter([step()], usual))).toEqual([`router --port ${usual.zenohPort}`]);
  await listen(usual.zenohPort);
  expect(argumentsOf(await chooseRouter([step()], usual))[0]).toMatch(
    new RegExp(`^router --port \\d+ --connect tcp/127.0.0.1:${usual.zenohPort}$`),
  );
  const moved = step({ BOGIE_ROUTER: (await usualAddresses()).url });
  expect(argumentsOf(await chooseRouter([moved], usual))[0]).toMatch(/^router --port \d+$/);
  await listen(Number(new URL(usual.url).port));
  expect(await chooseRouter([step()], usual)).toMatchObject({
    steps: [],
    note: `using the router at ${usual.url}`,
  });
});

test("a file's own router goes first, and a file without processes needs none", async () => {
  const usual = await usualAddresses();
  const own = step({}, { command: bogieCommand("run", "rmw_zenoh_cpp", "rmw_zenohd") });
  expect(await chooseRouter([step(), own], usual)).toMatchObject({
    steps: [{ ready: "signal" }],
    replaced: [own],
  });
  expect((await chooseRouter([{ kind: "log", text: "" }], usual)).steps).toEqual([]);
});

test("stock nodes are pointed at a moved router, unless the user has pointed them elsewhere", () => {
  const ready = { zenohEndpoints: "tcp/127.0.0.1:2" };
  expect(stockEnvironment(step({ ZENOH_CONFIG_OVERRIDE: "a=1" }), ready)).toEqual({
    ZENOH_CONFIG_OVERRIDE: 'connect/endpoints=["tcp/127.0.0.1:2"];a=1',
  });
  expect(stockEnvironment(step({ ZENOH_CONFIG_OVERRIDE: "connect/endpoints=[]" }), ready)).toEqual({});
  expect(stockEnvironment(step(), undefined)).toEqual({});
  const stock = (RMW_IMPLEMENTATION) =>
    step({ RMW_IMPLEMENTATION }, { name: RMW_IMPLEMENTATION, node: { origin: "ros" } });
  expect(unreachableNodes([stock("rmw_zenoh_cpp"), stock("rmw_fastrtps_cpp")])).toEqual(["rmw_fastrtps_cpp"]);
});
