// Records a stream at a steady rate, and prints what arrived and what the recorder used.
// Usage: node test/bench/bags.js BYTES_PER_MESSAGE MESSAGES_PER_SECOND SECONDS [flags of bag record]
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { loadavg, tmpdir } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { UInt8MultiArray } from "../../dist/msgs/std_msgs.js";
import { usage, withRouter } from "./processes.js";

const [bytes, rate, seconds] = process.argv.slice(2, 5).map(Number);
const folder = mkdtempSync(`${tmpdir()}/bogie-bench-`);
const bag = `${folder}/bag`;

function timed(...args) {
  const began = performance.now();
  const output = execFileSync(process.execPath, [
    fileURLToPath(new URL("../../dist/bin.js", import.meta.url)),
    ...args,
  ]);
  return { output, ms: Math.round(performance.now() - began) };
}

try {
  await withRouter(async ({ bogie, join }) => {
    const ros = await join();
    const publisher = ros
      .createNode("source")
      .createPublisher(UInt8MultiArray, "data", { history: "keep_all" });
    const recorder = bogie("bag", "record", "/data", "-o", bag, ...process.argv.slice(5));
    await publisher.waitForSubscriptions({ timeoutMs: 60_000 });
    const payload = UInt8MultiArray.encode({ data: randomBytes(bytes) });
    const before = usage(recorder);
    const peaks = [];
    const began = performance.now();
    for (let sent = 0; sent < rate * seconds; await sleep(1)) {
      const due = Math.min(rate * seconds, ((performance.now() - began) / 1000) * rate);
      for (; sent < due; sent++) publisher.publishSerialized(payload);
      if (sent >= ((peaks.length + 1) * rate * seconds) / 10) peaks.push(Math.round(usage(recorder).peak));
    }
    await ros.flush();
    const after = usage(recorder);
    recorder.kill("SIGINT");
    await once(recorder, "exit");

    const { output, ms } = timed("bag", "info", bag, "--json");
    const info = JSON.parse(output);
    const span = Number(BigInt(info.endTime) - BigInt(info.startTime)) / 1e9;
    const perSecond = (info.messageCount - 1) / span;
    console.log(
      `${info.messageCount} of ${rate * seconds} messages, in a bag of ${Math.round(info.bytes / 1e6)} MB`,
    );
    console.log(`The publisher dropped ${publisher.droppedCount}, for want of room before the router`);
    console.log(`${Math.round(perSecond)} msg/s, ${((perSecond * bytes) / 1e6).toFixed(1)} MB/s`);
    console.log(`Recorder: ${Math.round((100 * (after.cpuSeconds - before.cpuSeconds)) / span)}% of a core`);
    console.log(`Its peak resident MB after each tenth: ${peaks.join(", ")}`);
    console.log(`bag info: ${ms} ms. Load average ${loadavg()[0].toFixed(1)}`);
  });
} finally {
  rmSync(folder, { recursive: true });
}
