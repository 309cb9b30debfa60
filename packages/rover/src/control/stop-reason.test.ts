import { expect, test } from "vitest";
import { parseFirmwareStop, parseStop, STOP_TEXT, stopText } from "./stop-reason.ts";

test("every reason can be read back from its text", () => {
  const codes = Object.keys(STOP_TEXT);
  expect(codes.map(stopText).map(parseStop)).toEqual(codes);
});

test.each(["from a later release", "constructor"])("the unknown text '%s' is passed on unchanged", (text) => {
  expect(stopText(parseStop(text))).toBe(text);
});

test.each([
  ["no command yet", "firmwareAwaitsCommand"],
  ["emergency stop released", "emergencyStopReleased"],
  ["shutting down", { text: "firmware: shutting down" }],
])("the firmware's '%s' becomes %j", (stop, reason) => {
  expect(parseFirmwareStop(stop)).toEqual(reason);
});
