import { joystickApi } from "@bogie/luci";
import { DiagnosticArray } from "@bogie/msgs/diagnostic_msgs";
import { LuciDriveMode } from "@bogie/msgs/luci_messages_v1_4";
import { Int32 } from "@bogie/msgs/std_msgs";
import { beforeAll, expect, test } from "vitest";
import { joinGraph, startRouter, type TestRouter } from "../support/index.ts";
import { startRig, stick } from "./rig.ts";

const AUTO = 1;
const SHARED = 5;
const forwards = (outputs) => new Set(outputs.map(({ forward_back }) => forward_back));
let router: TestRouter;
beforeAll(async () => {
  router = await startRouter();
});

test("the stand-in scales the rider, explains an ignored client, and hands back when that one dies", async () => {
  const rig = await startRig(router, "/alone");
  const { streams, status, until } = rig;
  const chair = rig.startNode();
  await rig.riderIsArmed();
  streams.joystick_position = { forward_back: 100, left_right: 9, input_source: 4 };
  await rig.outputIs(50);
  expect(rig.outputs.at(-1)).toMatchObject({ left_right: 9, joystick_zone: 0, forward_back_scaling: 0.5 });

  const diagnostics = [];
  rig.node.createSubscription(DiagnosticArray, "/diagnostics", (report) =>
    diagnostics.push(...report.status),
  );
  streams.remote_joystick = stick(-30, AUTO);
  await chair.waitForLine("Call luci/set_auto_remote_input");
  await until(() => diagnostics.some(({ message }) => message.includes("Call luci/set_auto_remote_input")));
  await rig.call("set_auto_remote_input");
  await rig.outputIs(-30);

  streams.remote_joystick = undefined;
  await until(() => status.stand_in.lastHandback === "client fell silent");
  expect(forwards(await rig.next(20))).toEqual(new Set([0]));
  streams.joystick_position = stick(0);
  await rig.riderIsArmed();
  streams.joystick_position = stick(100);
  await rig.outputIs(50);

  const qos = rig.node.graph.getEndpoints({ name: "/alone/luci/joystick_scaling", kind: "publisher" })[0].qos;
  expect(qos).toMatchObject({ depth: 1, reliability: "reliable", durability: "volatile" });
  await chair.stop();
  await rig.outputIs(0);
  expect(await chair.exitCode()).toBe(0);
});

test("the stand-in refuses to run beside a real chair, whichever came first", async () => {
  const rig = await startRig(router, "/beside");
  const first = rig.startNode();
  await rig.riderIsArmed();
  (await joinGraph(router)).createNode("interface", { namespace: "/beside" });
  await first.waitForLine("add -p chair:=real");
  expect(await first.exitCode()).toBe(1);

  const announced = [];
  rig.node.graph.onChange(({ change, endpoint }) => change === "added" && announced.push(endpoint?.name));
  const second = rig.startNode();
  expect([await second.exitCode(), second.output]).toEqual([
    1,
    expect.stringContaining('"/beside/interface"'),
  ]);
  expect(announced.filter((name) => name?.includes("/luci/"))).toEqual([]);
});

test("chair:=real feeds a chair, and never leaves its rider's stick dead", async () => {
  const rig = await startRig(router, "/real", { env: { BOGIE_HUMBLE: "1" } });
  const { streams, status, until, node } = rig;
  // This chair, like a real one, would leave a source set for a long time.
  rig.startNode("remote_timeout:=30", "rider_takeover:=false", "__node:=chair");
  const startRelay = () => rig.startNode("chair:=real");
  const commands = [];
  node.createSubscription(
    joystickApi("2.0").Joystick,
    "luci/remote_joystick",
    (each) => commands.push(each),
    100,
  );
  async function drive(source, service) {
    streams.remote_request = stick(0, source);
    await until(() => status.real?.stop === null);
    await rig.call(service);
    streams.remote_request = stick(100, source);
    await rig.outputIs(50);
  }
  const handedBack = () => until(() => rig.outputs.at(-1).input_source === 4);

  let relay = startRelay();
  await drive(AUTO, "set_auto_remote_input");
  expect(commands.at(-1)).toEqual({ forward_back: 50, left_right: 0, joystick_zone: 0, input_source: AUTO });
  const offered = node.graph
    .getEndpoints({ node: "/real/luci_scaling_node" })
    .filter(({ kind, name }) => ["publisher", "service"].includes(kind) && name.includes("/luci/"));
  expect(offered.map(({ name }) => name)).toEqual(["/real/luci/remote_joystick"]);

  streams.remote_request = undefined;
  await handedBack();
  await until(
    () => status.stand_in.lastHandback === "removed" && status.real.lastHandback === "client fell silent",
  );

  await drive(SHARED, "set_shared_remote_input");
  streams.joystick_position = stick(-40);
  await handedBack();
  await until(() => status.real.lastHandback === "rider took over");
  streams.joystick_position = stick(0);

  await drive(AUTO, "set_auto_remote_input");
  await relay.stop();
  expect(await relay.exitCode()).toBe(0);
  await handedBack();

  status.real = undefined;
  relay = startRelay();
  await drive(AUTO, "set_auto_remote_input");
  process.kill(relay.pid, "SIGKILL");
  streams.remote_request = undefined;
  await rig.outputIs(0);
  expect(rig.outputs.at(-1).input_source).toBe(AUTO);
  startRelay();
  await handedBack();
});

test("chair:=real says so when the chair does not answer", async () => {
  const relay = (await startRig(router, "/absent")).startNode("chair:=real");
  await relay.waitForLine("the rider's stick may be dead");
  await relay.stop();
  expect([await relay.exitCode(), relay.lines.at(-1)]).toEqual([
    1,
    expect.stringContaining("has not confirmed"),
  ]);
});

test("api:=1.4 switches by drive mode, through a relay too, and obeys the override button", async () => {
  const rig = await startRig(router, "/old", { api: "1.4" });
  const { streams, status, until, node } = rig;
  rig.startNode("remote_timeout:=30", "__node:=chair");
  streams.remote_request = stick(0);
  rig.startNode("chair:=real");
  const modes = node.createPublisher(LuciDriveMode, "luci/drive_mode");
  await modes.waitForSubscriptions();
  async function drive() {
    streams.remote_request = stick(0);
    await until(() => status.real?.stop === null);
    modes.publish({ mode: LuciDriveMode.AUTO });
    streams.remote_request = stick(100);
    await rig.outputIs(50);
  }
  await drive();
  streams.remote_request = undefined;
  await until(() => status.stand_in.source === "USER" && status.real.lastHandback === "client fell silent");
  await drive();
  node
    .createPublisher(Int32, "luci/override_button_data", { durability: "transient_local" })
    .publish({ data: 0 });
  await until(() => status.real.lastHandback === "override button");
  await rig.outputIs(0);
});

test.each([
  ["Jazzy", {}, "2.0", "1.4"],
  ["Humble", { BOGIE_HUMBLE: "1" }, "2.0", "1.4"],
  ["Humble", { BOGIE_HUMBLE: "1" }, "1.4", "2.0"],
])(
  "on %s, the other version is refused, and the message names it (%#)",
  async (distribution, env, ours, theirs) => {
    const rig = await startRig(router, `/${distribution}${ours[0]}`, { api: ours, env });
    rig.streams.joystick_position = undefined;
    const chair = rig.startNode();
    const { Joystick } = joystickApi(theirs);
    const type = env.BOGIE_HUMBLE ? { ...Joystick, hash: "TypeHashNotSupported" } : Joystick;
    const foreign = rig.node.createPublisher(type, "luci/joystick_position");
    rig.node.createWallTimer(50, () => foreign.publish(stick(0)));
    await chair.waitForLine(new RegExp(`luci/joystick_position is refused: .* -p api:=${theirs}`));
    await rig.next(20);
    expect(rig.status.stand_in.stop).toBe("no input yet");
  },
);

test.each([
  ["scaling_mod:=multiply", /scaling_mod.*scaling_mode/],
  ["chair:=Real", /one of stand_in, real, not "Real"/],
  ["default_source:=1", /set by their services/],
])("%s is refused", async (setting, reason) => {
  const chair = (await startRig(router, "/bad")).startNode(setting);
  expect([await chair.exitCode(), chair.output]).toEqual([2, expect.stringMatching(reason)]);
});
