// Linked routers on loopback: a viewer joins the base station, which joins the rover. Strangers try the rover directly.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Node, QoS } from "@bogie/core";
import { AddTwoInts } from "@bogie/msgs/example_interfaces";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { Bool, Float32MultiArray, String as Text } from "@bogie/msgs/std_msgs";
import { createOperator, watchRover } from "@bogie/operator";
import { beforeAll, expect, test } from "vitest";
import { listen } from "../interop/texts.ts";
import { freePort, joinGraph, startBogie, temporaryFolder, waitFor } from "../support/index.ts";
import { type LinkedRouter, makeTeam, startLinkedRouter, startSimulatedRover } from "../support/linked.ts";

const STILL = [0, 0, 0, 0];
const address = async () => `127.0.0.1:${await freePort()}`;
let team: Awaited<ReturnType<typeof makeTeam>>;
let at: Record<"rover" | "base" | "strangers", string>;
let rover: LinkedRouter;
let base: LinkedRouter;
let robot: Awaited<ReturnType<typeof startSimulatedRover>>;
let onRover: Node;
/** The command topics on which the rover has received a message. */
const commands: string[] = [];

beforeAll(async () => {
  team = await makeTeam();
  at = { rover: await address(), base: await address(), strangers: await address() };
  // Zenoh accepts one QUIC handshake at a time, so one that is cut short holds up its port for the next test.
  const baseKeys = await team.add("operator", "base");
  // As if it had been through a Windows editor.
  const keyFile = join(baseKeys, "private.key");
  writeFileSync(keyFile, `\uFEFF${readFileSync(keyFile, "utf8").replaceAll("\n", "\r\n")}`);
  base = await startLinkedRouter([
    "--keys",
    baseKeys,
    "--connect",
    at.rover,
    "--listen",
    at.base,
    "--max-rate",
    "/limited=2",
  ]);
  rover = await startLinkedRouter([
    "--keys",
    await team.add("rover", "r1"),
    "--listen",
    at.rover,
    "--listen",
    at.strangers,
  ]);
  robot = await startSimulatedRover(rover);
  const ros = await joinGraph(rover);
  onRover = ros.createNode("on_rover");
  onRover.createSubscription(Twist, "cmd_vel", () => commands.push("cmd_vel"));
  onRover.createSubscription(Bool, "emergency_stop", () => commands.push("emergency_stop"));
  onRover.createService(AddTwoInts, "add", ({ a, b }) => ({ sum: a + b }));
  onRover.declareParameter("gain", 1);
  onRover.createPublisher(Text, "latched", QoS.latched).publish({ data: "history" });
  const watch = watchRover(onRover);
  await waitFor(() => watch.status.control && watch.status.firmware, { timeoutMs: 60_000 });
}, 120_000);

async function finished(process) {
  return { code: await process.exitCode(), output: process.output };
}

/** Tries every way of moving a wheel, and of stopping one, for long enough to arm and to drive off. */
async function expectNoControl(router) {
  const node = (await joinGraph(router)).createNode("stranger");
  const operator = createOperator(node);
  const speeds = node.createPublisher(Float32MultiArray, "drive_speed_input");
  const velocity = node.createPublisher(Twist, "cmd_vel");
  const stop = node.createPublisher(Bool, "emergency_stop");
  for (let tick = 0; tick < 30; tick++) {
    const moving = Number(tick >= 20);
    operator.send({ x_button: moving });
    speeds.publish({ data: STILL.map(() => 400 * moving) });
    velocity.publish({ linear: { x: moving } });
    stop.publish({ data: false });
    await sleep(50);
    expect(await robot.wheels()).toEqual(STILL);
  }
  const watch = watchRover(onRover);
  expect((await waitFor(() => watch.status.control)).stop).toBe("no input yet");
  expect(commands).toEqual([]);
  node.destroy();
}

test("no certificate, another authority's and an expired one each move no wheel, and bogie doctor says why", async () => {
  const cases = [
    [[], /needs --keys/],
    [
      ["--keys", await (await makeTeam()).add("operator")],
      /wrong key: r1 is of team \w+, and operator of team/,
    ],
    [
      ["--keys", await team.add("operator", "old", new Date(86_400_000))],
      /no link to .*certificate of old expired on 1970-01-02/,
    ],
  ];
  await Promise.all(
    cases.map(async ([flags, diagnosis]) => {
      const router = await startLinkedRouter([...flags, "--connect", at.strangers]);
      const { code, output } = await finished(router.bogie(["doctor"]));
      expect([code, output]).toEqual([1, expect.stringMatching(diagnosis)]);
      await expectNoControl(router);
    }),
  );
});

test("the rover refuses a router that trusts it, but has another authority's certificate or none", async () => {
  const keys = await (await makeTeam()).add("operator");
  const file = (folder, name) => join(folder, name);
  const own = `connect_certificate_file=${file(keys, "certificate.pem")};connect_private_key_file=${file(keys, "private.key")}`;
  const trust = `root_ca_certificate_file=${file(team.folder, "authority.pem")};verify_name_on_connect=false;enable_mtls=true`;
  const router = await startLinkedRouter([
    "--connect",
    `quic/${at.strangers}#${own};${trust}`,
    "--connect",
    `tls/${at.strangers}#${trust.replace("mtls=true", "mtls=false")}`,
  ]);
  await expectNoControl(router);
  await rover.process.waitForLine("Another router could not join: wrong key");
  await rover.process.waitForLine("Another router could not join: it has no keys");
});

test.each([
  ["the rover", () => at.rover],
  ["the base station, over TLS", () => `tls/${at.base}`],
])("a viewer that joins %s reads everything, and changes nothing", async (where, endpoint) => {
  const keys = await team.add("viewer", where.split(/\W/)[2] ?? "direct");
  const router = await startLinkedRouter(["--keys", keys, "--connect", endpoint()]);
  const ros = await joinGraph(router);
  const node = ros.createNode("viewer");
  const watch = watchRover(node);
  await waitFor(() => watch.status.control && watch.status.firmware);
  await listen(node, "latched", QoS.latched).heardUpTo("history");
  expect((await node.learnTopicType("latched")).hash).toBe(Text.hash);

  await expectNoControl(router);
  await expect(
    node.createClient(AddTwoInts, "add").call({ a: 1, b: 2 }, { timeoutMs: 500 }),
  ).rejects.toThrow();
  await expect(
    node.createParameterClient("on_rover").setParameter("gain", 2, { timeoutMs: 500 }),
  ).rejects.toThrow();
  expect(onRover.getParameter("gain").value).toBe(1);

  // It can neither answer in another's place nor latch a value for the rover to fetch.
  node.createService(AddTwoInts, "forged", () => ({ sum: 0n }));
  node.createPublisher(Text, "planted", QoS.latched).publish({ data: "planted" });
  const planted = listen(onRover, "planted", QoS.latched);
  // Declarations keep their order, so once this one has crossed, those before it would have.
  node.createSubscription(Text, "marker", () => {});
  await onRover.graph.waitFor((graph) => graph.getEndpoints({ name: "/marker" }).length > 0);
  const shown = onRover.graph.getEndpoints().filter((endpoint) => endpoint.node.name === "viewer");
  expect(new Set(shown.map(({ kind }) => kind))).toEqual(new Set(["subscription"]));
  await expect(onRover.createClient(AddTwoInts, "forged").call({}, { timeoutMs: 500 })).rejects.toThrow();
  const genuine = onRover.createPublisher(Text, "planted");
  genuine.publish({ data: "genuine" });
  expect(await planted.heardUpTo("genuine")).toEqual(["genuine"]);

  await ros.shutdown();
  await onRover.graph.waitFor((graph) => graph.getEndpoints({ name: "/marker" }).length === 0);
});

test("an operator's certificate drives, while a second operator only watches", async () => {
  const second = await startLinkedRouter([
    "--keys",
    await team.add("operator", "second"),
    "--connect",
    at.base,
  ]);
  const [driver, watcher] = await Promise.all(
    [base, second].map(async (router, index) => {
      const node = (await joinGraph(router)).createNode(`pad${index}`);
      const pad = { operator: createOperator(node), held: undefined };
      node.createWallTimer(50, () => pad.held && pad.operator.send(pad.held));
      return pad;
    }),
  );
  await waitFor(async () => {
    driver.held = driver.operator.status.armed ? { x_button: 1 } : {};
    return (
      (await robot.wheels()).every((rpm) => rpm > 0) && watcher.operator.status.control?.driver === "/pad0"
    );
  });
  expect(await watcher.operator.emergencyStop()).toBe("latched");
});

test("--max-rate thins one topic on the link, and not on its own machine", async () => {
  const node = (await joinGraph(base)).createNode("camera");
  const heard = { near: 0, far: 0 };
  node.createSubscription(Text, "limited", () => heard.near++, 1000);
  onRover.createSubscription(Text, "limited", () => heard.far++, 1000);
  const publisher = node.createPublisher(Text, "limited");
  await publisher.waitForSubscriptions({ count: 2 });
  let sent = 0;
  const startedAt = performance.now();
  await waitFor(() => publisher.publish({}) && ++sent >= 50 && heard.far >= 2);
  await waitFor(() => heard.near === sent);
  expect(heard.far).toBeLessThanOrEqual(1 + (performance.now() - startedAt) / 500);
});

test("bogie link shows the peer, and bogie doctor the wrong domain and RMW", async () => {
  const [json, text, healthy, misconfigured] = await Promise.all([
    finished(base.bogie(["link", "--json", "--seconds", "0.5"])),
    finished(rover.bogie(["link", "--seconds", "0.5"])),
    finished(base.bogie(["doctor"], { ROS_DISTRO: undefined, RMW_IMPLEMENTATION: undefined })),
    finished(base.bogie(["doctor"], { ROS_DOMAIN_ID: "4", RMW_IMPLEMENTATION: "rmw_cyclonedds_cpp" })),
  ]);
  const { router, peers, down } = JSON.parse(json.output);
  expect([json.code, router.name, down]).toEqual([0, "base", []]);
  const r1 = peers.find(({ name }) => name === "r1");
  expect(r1).toMatchObject({ role: "rover", address: `quic/${at.rover}`, loss: expect.any(Number) });
  expect(Math.abs(r1.clockOffsetMs)).toBeLessThanOrEqual(r1.roundTripMs + 2);
  expect(text.output).toMatch(/^base +operator +quic\/127\S+ +[\d.]+ ms .* \d+% +\d+ ms (ahead|behind)$/m);
  expect(healthy).toEqual({ code: 0, output: expect.stringContaining("linked to rover r1") });
  expect(misconfigured).toEqual({
    code: 1,
    output: expect.stringMatching(/PROBLEM domain.*ROS_DOMAIN_ID=0[\s\S]*PROBLEM rmw/),
  });
});

test("without a router, bogie doctor says so, and bogie keys makes what one needs", async () => {
  const cwd = temporaryFolder();
  const run = (args, env = {}) => finished(startBogie(args, { PATH: "", ...env }, { cwd }));
  expect((await run(["keys", "init"])).code).toBe(0);
  expect((await run(["keys", "add", "--days", "3", "viewer", "guest"])).code).toBe(0);
  const [again, wrong, doctor] = await Promise.all([
    run(["keys", "add", "rover", "guest"]),
    run(["keys", "add", "pilot", "x"]),
    run(["doctor"], { BOGIE_ROUTER: `ws://${await address()}`, BOGIE_KEYS: "keys/guest" }),
  ]);
  expect([again.code, wrong.code]).toEqual([1, 2]);
  expect(doctor).toEqual({
    code: 1,
    output: expect.stringMatching(/PROBLEM router: no router at[\s\S]*viewer guest is good/),
  });
});
