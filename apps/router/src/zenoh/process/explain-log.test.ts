import { expect, test } from "vitest";
import { LogExplainer } from "./explain-log.ts";

test("refused announcements become one line of advice, and other lines pass", () => {
  const refused =
    "ERROR zenoh::net::routing: Received token with interest id from south-bound face. This message…";
  const written = [];
  let now = 0;
  const log = new LogExplainer(
    (line) => written.push(line),
    () => now,
  );
  for (const line of [refused, "WARN other", refused]) log.read(line);
  now = 10_000;
  log.read(refused);
  const advice = expect.stringContaining("Restart that node");
  expect(written).toEqual([advice, "WARN other", advice]);
});
