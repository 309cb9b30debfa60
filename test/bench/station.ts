// Plots 10 series at 100 Hz beside the simulated camera in Chromium, and prints the page's memory and delays each
// minute. Then it stalls a page under 5 MB/s, and prints the router's and the station's memory.
// Usage: node test/support/run-main.js test/bench/station.ts [MINUTES] [STALL_SECONDS]
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { Image } from "@bogie/msgs/sensor_msgs";
import { Float64 } from "@bogie/msgs/std_msgs";
import { parseReadyLine } from "@bogie/sim/rover";
import { percentile } from "../faults/statistics.ts";
import { openPage, startChromium } from "../station/browser.ts";
import { startGate } from "../station/station.ts";
import { descendantsOf, joinGraph, startBogie, startProxy, startRouter } from "../support/index.ts";

const SERIES = 10;

const read = (pid, file) => readFileSync(`/proc/${pid}/${file}`, "utf8");
const megabytes = (pid) => Math.round(Number(/VmRSS:\s*(\d+)/.exec(read(pid, "status"))[1]) / 1000);
const ours = (pattern) =>
  descendantsOf(process.pid).filter((pid) => pid !== process.pid && pattern.test(commandOf(pid)));

function commandOf(pid) {
  try {
    return read(pid, "cmdline");
  } catch {
    return "";
  }
}

/** Runs in the page, and records how late a 20 ms timer fires. A key press would be delayed by as much. */
function watchDelays() {
  globalThis.delays = [];
  let before = performance.now();
  setInterval(() => {
    globalThis.delays.push(Math.max(0, performance.now() - before - 20));
    before = performance.now();
  }, 20);
}

export async function main([minutes = "10", stallSeconds = "120"]) {
  const [router, browser] = await Promise.all([startRouter(), startChromium()]);
  const { probe } = parseReadyLine(await startBogie(["run", "sim", "rover_sim"]).waitForLine("ready"));
  startBogie(["run", "sim", "rover_camera", "--ros-args", "-p", `probe_port:=${new URL(probe).port}`], {
    BOGIE_ROUTER: router.url,
    ROS_DOMAIN_ID: "0",
  });
  const station = await startGate("station", router);
  const wifi = await startProxy(station.port);
  const node = (await joinGraph(router)).createNode("source");
  const waves = Array.from({ length: SERIES }, (_, index) => node.createPublisher(Float64, `wave${index}`));
  const timer = node.createWallTimer(10, () => {
    for (const [index, wave] of waves.entries())
      wave.publish({ data: index + Math.sin(performance.now() / 400 + index) });
  });

  const page = await openPage(
    browser,
    `${station.operator.replace(`:${station.port}`, `:${wifi.port}`)}#plot`,
  );
  for (const { name } of waves) {
    await page.getByLabel("Topic", { exact: true }).selectOption(name);
    await page.getByLabel("Field", { exact: true }).selectOption("data");
  }
  await page.getByLabel("Camera topic").selectOption("/camera/image_raw/compressed");
  await page.evaluate(watchDelays);
  const devtools = await page.context().newCDPSession(page);
  for (let minute = 1; minute <= Number(minutes); minute++) {
    await sleep(60_000);
    const delays = await page.evaluate(() => globalThis.delays.splice(0));
    await devtools.send("HeapProfiler.collectGarbage");
    const { usedSize } = await devtools.send("Runtime.getHeapUsage");
    const [median, p99, worst] = [0.5, 0.99, 1].map((share) => Math.round(percentile(delays, share)));
    const resident = Math.max(...ours(/--type=renderer/).map(megabytes));
    console.log(
      `minute ${minute}: heap ${(usedSize / 1e6).toFixed(1)} MB, resident ${resident} MB; timers late by ${median} / ${p99} / ${worst} ms (median / p99 / worst)`,
    );
  }
  timer.destroy();

  const camera = node.createPublisher(Image, "flood");
  const picture = { width: 500, height: 500, step: 500, encoding: "mono8", data: new Uint8Array(250_000) };
  node.createWallTimer(50, () => camera.publish(picture));
  await page.getByLabel("Camera topic").selectOption("/flood");
  await sleep(10_000);
  const memory = () =>
    `router ${ours(/ws-port=/).map(megabytes)} MB, station ${megabytes(station.process.pid)} MB`;
  console.log(`5 MB/s to the page: ${memory()}`);
  wifi.blackHole();
  for (let quarter = 1; quarter <= 4; quarter++) {
    await sleep(250 * Number(stallSeconds));
    console.log(`stalled for ${(quarter * Number(stallSeconds)) / 4} s: ${memory()}`);
  }
  wifi.restore();
  const restoredAt = performance.now();
  await page.card("Camera").getByText(/ old$/).waitFor({ state: "detached" });
  console.log(
    `The picture was new again after ${Math.round(performance.now() - restoredAt)} ms. Page errors: ${page.problems.length}`,
  );
  return 0;
}
