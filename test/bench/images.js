// Prints the resident memory of a process that receives 1 MB images at 10 Hz, ten times over the run.
// Usage: node test/bench/images.js [seconds]
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { init } from "../../dist/index.js";
import { Image } from "../../dist/msgs/sensor_msgs.js";
import { usage, withRouter } from "./processes.js";

const [argument = "600"] = process.argv.slice(2);

if (argument === "receive") {
  (await init()).createNode("viewer").createSubscription(Image, "image", () => console.log());
} else {
  await withRouter(async ({ node, join }) => {
    const camera = (await join()).createNode("camera");
    const viewer = node(fileURLToPath(import.meta.url), "receive");
    let received = 0;
    viewer.stdout.on("data", (newlines) => {
      received += newlines.length;
    });
    const publisher = camera.createPublisher(Image, "image");
    const data = new Uint8Array(1_000_000);
    camera.createTimer(100, () => publisher.publish({ data }));
    for (let tenth = 1; tenth <= 10; tenth++) {
      await sleep(Number(argument) * 100);
      const { resident, peak } = usage(viewer);
      console.log(`${received} images: ${resident.toFixed(0)} MB resident, peak ${peak.toFixed(0)} MB`);
    }
  });
}
