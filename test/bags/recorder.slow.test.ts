// The recorder as a real process, when it is killed, interrupted or out of disk space.
import { join } from "node:path";
import { readBagInfo } from "@bogie/bag";
import { Int32, UInt8MultiArray } from "@bogie/msgs/std_msgs";
import { beforeAll, expect, test } from "vitest";
import { runVerb } from "../cli/in-process.ts";
import {
  BOGIE_BIN,
  joinGraph,
  startBogie,
  startProcess,
  startRouter,
  type TestRouter,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";
import { readAll } from "./support.ts";

let router: TestRouter;
beforeAll(async () => {
  router = await startRouter();
});

const environment = () => ({ BOGIE_ROUTER: router.url, ROS_DOMAIN_ID: "0" });
const upTo = (count) => Array.from({ length: count }, (_, data) => ({ data }));

async function recordCounting(count, ...flags) {
  const path = join(temporaryFolder(), "bag");
  const ros = await joinGraph(router);
  const publisher = ros.createNode("counter").createPublisher(Int32, "n", { history: "keep_all" });
  const recorder = startBogie(["bag", "record", "/n", "-o", path, ...flags], environment());
  await publisher.waitForSubscriptions();
  for (const message of upTo(count)) publisher.publish(message);
  await ros.flush();
  return { path, ros, recorder };
}

test("a few messages reach the disk without a full chunk, and after SIGKILL they play and can be recovered", async () => {
  const { path, ros, recorder } = await recordCounting(100, "--storage-preset-profile", "zstd_fast");
  await waitFor(async () => (await readBagInfo(path)).messageCount === 100, { intervalMs: 100 });
  recorder.signal("SIGKILL");
  await recorder.exited;
  expect(await runVerb(router, ["bag", "info", path])).toMatchObject({
    code: 0,
    err: expect.stringMatching(/cut short[\s\S]*bag recover/),
  });

  const heard = [];
  ros.createNode("listener").createSubscription(Int32, "n", (message) => heard.push(message), 1000);
  await ros.flush();
  expect(await startBogie(["bag", "play", path], environment()).exitCode()).toBe(0);
  await waitFor(() => heard.length === 100);
  expect(heard).toEqual(upTo(100));

  const mend = startBogie(["bag", "recover", path, "-o", `${path}_mended`]);
  expect([await mend.exitCode(), mend.stdout]).toEqual([0, expect.stringContaining("Wrote 100 messages")]);
  const mended = await readAll(`${path}_mended`);
  expect([mended.problems, mended.valuesOf("/n")]).toEqual([[], upTo(100)]);
});

test("Ctrl-C right after a burst loses none of it", async () => {
  const { path, recorder } = await recordCounting(1000);
  recorder.signal("SIGINT");
  expect(await recorder.exitCode()).toBe(0);
  const bag = await readAll(path);
  expect([bag.problems, bag.valuesOf("/n")]).toEqual([[], upTo(1000)]);
});

test("running out of disk space is an error that keeps what was written", async () => {
  const path = join(temporaryFolder(), "bag");
  const node = (await joinGraph(router)).createNode("camera");
  const publisher = node.createPublisher(UInt8MultiArray, "image");
  // A file size limit makes a write fail as a full disk would, and setting one needs no root.
  const limited = ["-c", 'ulimit -f 400 && exec "$@"', "sh", process.execPath, BOGIE_BIN];
  const recorder = startProcess("sh", [...limited, "bag", "record", "/image", "-o", path], {
    env: environment(),
  });
  const data = new Uint8Array(10_000).fill(7);
  node.createTimer(20, () => publisher.publish({ data }));
  expect(await recorder.exitCode()).toBe(1);
  expect(recorder.stderr).toMatch(/cannot write .*bag_0.mcap: .*What was written before is kept/);
  const images = (await readAll(path)).valuesOf("/image");
  expect(images.length).toBeGreaterThanOrEqual(19);
  expect(images.at(-1).data).toEqual(data);
});
