import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as can from "./can-protocol.ts";
import { faultNames } from "./esc.ts";

const { calls, replies } = JSON.parse(
  readFileSync(new URL("../../../../test/vectors/rover-can.json", import.meta.url), "utf8"),
);
const { RunSpec, ReadSpec } = can;
const run = (spec) => (node, value) => can.runFrame(node, spec, value);
const read = (spec) => (node) => can.readFrame(node, spec);
const OPERATIONS = {
  speeds: (_, value) => can.speedsFrame(value),
  stopAll: can.stopAllFrame,
  speed: run(RunSpec.speed),
  stop: run(RunSpec.stop),
  acknowledge: run(RunSpec.acknowledge),
  steer: run(RunSpec.position),
  readSpeed: read(ReadSpec.speed),
  readVoltage: read(ReadSpec.voltage),
  readCurrent: read(ReadSpec.current),
  readFaults: read(ReadSpec.faults),
  readState: read(ReadSpec.state),
  readTemperature: read(ReadSpec.temperature),
  readSteerPosition: read(ReadSpec.position),
  ping: read(ReadSpec.ping),
  pingSteer: read(ReadSpec.ping),
};

test.each(calls)("$op $node gives the original's frame", ({ op, node = "", value, frame, replyId }) => {
  const [wheel, board] = node.split("_");
  const { id, data } = OPERATIONS[op]((board === "STEER" ? can.SteeringNode : can.DriveNode)[wheel], value);
  expect([id, Buffer.from(data).toString("hex")]).toEqual([frame.id, frame.data]);
  if (replyId) expect(can.packCanId({ ...can.unpackCanId(id), reply: true })).toBe(replyId);
});

test.each(replies)("reply $frame.idHex $frame.data decodes as in the original", ({ frame, decoded }) => {
  const expected = decoded ? { ...decoded, spec: ReadSpec[decoded.spec] } : undefined;
  expect(can.decodeReply({ id: frame.id, data: Buffer.from(frame.data, "hex") })).toEqual(expected);
});

test.each([40000, Number.NaN])("a speed of %d is refused, not wrapped", (rpm) => {
  expect(() => can.speedsFrame([0, rpm, 0, 0])).toThrow("int16");
});

test("faults have names", () => {
  expect(faultNames(0x142)).toEqual(["over voltage", "over current", "unknown fault 0x100"]);
});
