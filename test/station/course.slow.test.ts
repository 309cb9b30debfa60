import { join } from "node:path";
import { JointState } from "@bogie/msgs/sensor_msgs";
import { Empty } from "@bogie/msgs/std_srvs";
import { SetPen, TeleportAbsolute } from "@bogie/msgs/turtlesim";
import { expect, test } from "vitest";
import { describeWith, joinGraph, REPOSITORY, startBogie, startRouter, waitFor } from "../support/index.ts";
import { openPage, startChromium } from "./browser.ts";
import { startGate } from "./station.ts";

describeWith("chromium", "the course's views", () => {
  test("a page that is opened later shows a turtle's whole trail, and a slider moves a joint", async () => {
    const [router, browser] = await Promise.all([startRouter(), startChromium()]);
    const env = { BOGIE_ROUTER: router.url };
    startBogie(["run", "turtlesim", "turtlesim_node"], env);
    startBogie(
      [
        "run",
        "joint_state_publisher",
        "joint_state_publisher",
        join(REPOSITORY, "test/robot/arm/arm.urdf.xacro"),
        "gripper:=true",
      ],
      env,
    );
    const station = await startGate("station", router);
    const node = (await joinGraph(router)).createNode("student");
    const pen = node.createClient(SetPen, "turtle1/set_pen");
    const teleport = node.createClient(TeleportAbsolute, "turtle1/teleport_absolute");
    const clear = node.createClient(Empty, "clear");
    await Promise.all([pen, teleport, clear].map((client) => client.waitForService()));
    await pen.call({ r: 255, width: 9 });
    // Draw more lines than one piece of trail holds. Only the first passes through (3, 5.5), the pixel checked below.
    for (let count = 0; count < 300; count++) await teleport.call({ x: 1 + (count % 2), y: 5.5 });

    const page = await openPage(browser, `${station.operator}#turtles`);
    await page.sees("turtle1");
    const pixel = () =>
      page
        .locator("canvas")
        .evaluate((canvas) => canvas.getContext("2d").getImageData(270, 502, 1, 1).data.join());
    await waitFor(async () => (await pixel()) === "255,0,0,255");
    await clear.call({});
    await waitFor(async () => (await pixel()) === "0,0,0,0");

    const states = [];
    node.createSubscription(JointState, "joint_states", ({ position }) => void states.push([...position]));
    await page.open("Scene");
    await page.getByRole("slider", { name: "joint1" }).fill("1.5");
    await waitFor(() => states.at(-1)?.[0] === 1.5);
    expect([states.at(-1), await page.getByRole("slider").count(), page.problems]).toEqual([
      [1.5, 0, 0, expect.closeTo(0.15)],
      3,
      [],
    ]);
  });
});
