import { QoS } from "@bogie/core";
import { TestGraph } from "@bogie/core/testing";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { Bool } from "@bogie/msgs/std_msgs";
import { Trigger } from "@bogie/msgs/std_srvs";
import { CONTROLLER_PARAMETERS, Controller, resolveParameters } from "@bogie/rover";
import { ControlStatus, InputCopy, Ping, Pong } from "@bogie/rover/control-status";
import { FirmwareStatus } from "@bogie/rover/firmware-status";
import { expect, test } from "vitest";
import { createOperator } from "./operator.ts";

const CONTROL = new Controller(resolveParameters(CONTROLLER_PARAMETERS, {}), 0).status(0);
const FIRMWARE = {
  stop: null,
  detail: null,
  stops: 0,
  emergencyStop: false,
  killSwitch: false,
  latchProblem: null,
  pid: 1,
  motors: [{ wheel: "RF", state: "run", referenceRpm: 400, amperes: 1, faults: [] }],
};

async function start() {
  const graph = new TestGraph();
  const rover = (await graph.init()).createNode("rover");
  const operator = createOperator((await graph.init()).createNode("pad"));
  const reporter = (type, name, usual) => {
    const publisher = rover.createChannelPublisher(type, name, QoS.latched);
    return (status) => graph.clock.settle(publisher.publish({ ...usual, ...status }));
  };
  const stops = [];
  rover.createSubscription(Bool, "emergency_stop", ({ data }) => stops.push(data));
  const control = reporter(ControlStatus, "drive_control_status", CONTROL);
  const firmware = reporter(FirmwareStatus, "drive_firmware_status", FIRMWARE);
  await graph.clock.settle();
  return { clock: graph.clock, rover, operator, stops, control, firmware };
}

test("announces its publisher before its input and while no pings come, and answers pings only while it sends", async () => {
  const { clock, rover, operator } = await start();
  const heard = [];
  rover.createChannelSubscription(Pong, "drive_pong", (pong) => heard.push(pong));
  rover.createSubscription(GamePadInput, "gamepad_input_drive", (_, info) => heard.push(info.publisherGid));
  const pings = rover.createChannelPublisher(Ping, "drive_ping");
  await clock.settle(pings.publish({ sentMs: 1 }));
  for (let sent = 0; sent < 4; sent++) {
    expect(operator.send({})).toBe(true);
    await clock.advance(100);
  }
  expect(pings.publish({ sentMs: 2 })).toBe(true);
  await clock.advance(2000);
  await clock.settle(pings.publish({ sentMs: 3 }));
  const sender = heard[1];
  const hello = { sender, ping: null };
  const answer = { sender, ping: { from: pings.gid, sentMs: 2 } };
  expect(heard).toEqual([hello, sender, sender, sender, hello, sender, answer]);
});

test("each copy names the last press or release that it may not skip", async () => {
  const { clock, rover, operator } = await start();
  const afters = [];
  rover.createChannelSubscription(InputCopy, "drive_input_copy", ({ after }) => afters.push(after));
  for (const pad of [{}, { r2_button: 1 }, { r2_button: 0 }, { l_stick_x: 1 }, { x_button: 1 }]) {
    expect(operator.send(pad)).toBe(true);
    await clock.advance(50);
  }
  expect(afters).toEqual([0, 0, 2, 2, 3]);
});

test("repeats a stop until a new record of the firmware's shows the latch", async () => {
  const { clock, operator, stops, control, firmware } = await start();
  await firmware({ emergencyStop: true });
  operator.send({ select_button: 1 });
  await control({ emergencyStop: true, firmware: "silent" });
  await clock.advance(1000);
  expect(stops).toEqual(Array(11).fill(true));
  const outcome = operator.emergencyStop();
  await firmware({ emergencyStop: true });
  await clock.advance(1000);
  expect([await outcome, stops.length]).toEqual(["latched", 12]);
});

test("without a Bogie firmware node, control's latch confirms the stop, and a refused reset rejects", async () => {
  const { rover, operator, control } = await start();
  const outcome = operator.emergencyStop();
  await control({ emergencyStop: true });
  expect(await outcome).toBe("control only");

  rover.createService(Trigger, "reset_emergency_stop", () => ({ success: false, message: "read-only disk" }));
  const abandoned = operator.emergencyStop();
  await expect(operator.resetEmergencyStop()).rejects.toThrow("read-only disk");
  expect(await abandoned).toBe("abandoned");
});

test("the merged status is armed only while both services say so, and recently", async () => {
  const { clock, operator, control, firmware } = await start();
  const reasons = [];
  operator.onStatus(({ reason }) => reasons.push(reason));
  await firmware({ stop: "no CAN bus" });
  await firmware();
  await control();
  await clock.advance(1000);
  await control({ stop: null });
  await clock.advance(2000);
  await control({ stop: "firmware silent", firmware: "silent" });
  expect(operator.status).toMatchObject({ killSwitch: true, firmware: { old: true, ageMs: 3000 } });
  await clock.advance(3000);
  expect(reasons).toEqual([
    "no CAN bus",
    "no status from control",
    "no input yet",
    null,
    "no status from the firmware",
    "firmware silent",
    "no status from control",
  ]);
});
