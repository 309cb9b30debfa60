import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { QoS } from "@bogie/core";
import { DiagnosticUpdater } from "@bogie/core/diagnostics";
import { AddTwoInts } from "@bogie/msgs/example_interfaces";
import { PoseStamped, Twist, TwistStamped } from "@bogie/msgs/geometry_msgs";
import { OccupancyGrid, Odometry, Path } from "@bogie/msgs/nav_msgs";
import { Image, LaserScan, PointCloud2, PointField } from "@bogie/msgs/sensor_msgs";
import { String as Text } from "@bogie/msgs/std_msgs";
import { StaticTransformBroadcaster, TransformBroadcaster } from "@bogie/tf";
import { PNG } from "pngjs";
import { afterEach, beforeAll, expect, test } from "vitest";
import {
  describeWith,
  freePort,
  joinGraph,
  startBogie,
  startRouter,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";
import { openPage, startChromium } from "./browser.ts";
import { startGate } from "./station.ts";

const MARKUP = '<img src=x onerror="document.title=1"><b>bold</b>';
const TRIANGLE =
  "solid t\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\nendsolid t\n";
const URDF = `<robot name="r">
  <link name="base_link"><visual><geometry><box size="1 1 1"/></geometry><material name="m"><color rgba="1 0 1 1"/></material></visual></link>
  <link name="laser"><visual><geometry><mesh filename="package://arm/hand.stl"/></geometry></visual></link>
  <link name="lost"><visual><geometry><mesh filename="package://arm/absent.stl"/></geometry></visual></link>
  <joint name="a" type="fixed"><parent link="base_link"/><child link="laser"/></joint>
  <joint name="b" type="fixed"><parent link="base_link"/><child link="lost"/></joint>
</robot>`;

async function startRig() {
  const [router, browser] = await Promise.all([startRouter(), startChromium()]);
  const folder = temporaryFolder();
  for (const [name, text] of Object.entries({
    "share/arm/hand.stl": TRIANGLE,
    "share/ament_index/resource_index/packages/arm": "",
  })) {
    mkdirSync(join(folder, name, ".."), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const station = await startGate("station", router, ["--bags", join(folder, "bags")], {
    AMENT_PREFIX_PATH: folder,
  });
  return { browser, station, folder, ros: await joinGraph(router) };
}

describeWith("chromium", "the station's views", () => {
  let rig: Awaited<ReturnType<typeof startRig>>;
  const opened = [];
  const nodes = [];
  beforeAll(async () => {
    rig = await startRig();
  }, 120_000);
  afterEach(() => {
    for (const node of nodes.splice(0)) node.destroy();
    expect(opened.splice(0).flatMap(({ problems }) => problems)).toEqual([]);
  });

  async function open(address) {
    const page = await openPage(rig.browser, address);
    opened.push(page);
    return page;
  }

  function createNode(name) {
    const node = rig.ros.createNode(name);
    nodes.push(node);
    return node;
  }

  test("an empty graph, and a wrong token, each say what to do", async () => {
    const page = await open(rig.station.viewer);
    for (const [view, advice] of Object.entries({
      Drive: "bogie demo",
      Chair: "bogie demo chair",
      Graph: "talker",
      Plot: "Choose a topic, and",
      Scene: "robot_description",
    })) {
      await page.open(view);
      await page.locator(".empty").getByText(advice).waitFor();
    }
    await page.button("Switch between light and dark").click();
    await page.goto(`${rig.station.viewer}0`);
    await page.sees("The token is missing or wrong");
    expect(await page.locator("html").getAttribute("data-theme")).toBe("dark");
    expect(rig.station.process.output).not.toContain("does not allow");
  });

  test("Graph: rates, mismatches, messages, a call, parameters, the log, diagnostics and a recording, with markup shown as text", async () => {
    const talker = createNode("talker");
    const listener = createNode("listener");
    const chatter = talker.createPublisher(Text, "chatter");
    talker.createTimer(100, () => chatter.publish({ data: MARKUP }));
    listener.createSubscription(Text, "chatter", () => {});
    talker.createPublisher(Twist, "cmd_vel");
    listener.createSubscription(TwistStamped, "cmd_vel", () => {});
    talker.createService(AddTwoInts, "add", ({ a, b }) => ({ sum: a + b }));
    const gain = talker.declareParameter("gain", 1.5, { range: { from: 0, to: 5 } });
    new DiagnosticUpdater(talker, { hardwareId: "h", periodMs: 200 }).add("battery", () => ({
      level: "warn",
      message: MARKUP,
    }));

    const page = await open(`${rig.station.operator}#graph`);
    await page.button("topic /cmd_vel").getByText("⚠ type mismatch").waitFor();
    await page
      .button("topic /chatter")
      .getByText(/^(9\.\d|10|11) Hz$/)
      .waitFor();
    await page.button("topic /chatter").press("Enter");
    await page.card("Inspect").getByText(MARKUP).waitFor();

    await page.button("Services").click();
    await page.getByLabel("Service", { exact: true }).selectOption("/add");
    await page.getByLabel("Request").fill("a: 9007199254740993\nb: 2");
    await page.button("Call").click();
    await page.sees("sum: 9007199254740995");

    await page.button("Parameters").click();
    await page.getByLabel("Node", { exact: true }).selectOption("/talker");
    for (const [value, answer] of [
      ["9", "/talker refused"],
      ["2", "It is now 2"],
    ]) {
      await page.getByLabel("gain", { exact: true }).fill(value);
      await page.button("Set gain").click();
      await page.sees(answer);
    }
    expect(gain.value).toBe(2);

    talker.logger.error(MARKUP);
    for (const tab of ["Log", "Diagnostics"]) {
      await page.button(tab).click();
      await page.card(tab).getByText(MARKUP).waitFor();
      expect(await page.locator("main :is(img, b)").count()).toBe(0);
    }

    await page.button("Record").click();
    await page.card("Record").getByLabel("/chatter").check();
    await page.button("● Record 1 topic").click();
    await page.sees("Subscribed to topic '/chatter'");
    await page.button("■ Stop recording").click();
    await page.sees(/Recorded \d+ messages?/);
    expect(readdirSync(join(rig.folder, "bags"))).toEqual([expect.stringMatching(/^rosbag2_/)]);
  });

  test("Plot: any number against time, with pause, zoom, export and a raw camera, also for a viewer", async () => {
    const node = createNode("source");
    const twists = node.createPublisher(Twist, "twist");
    const camera = node.createPublisher(Image, "image");
    let count = 0;
    node.createTimer(20, () => twists.publish({ linear: { x: ++count, y: Number.NaN } }));
    node.createTimer(200, () =>
      camera.publish({ width: 1, height: 1, step: 3, encoding: "bgr8", data: [10, 20, 30] }),
    );
    const page = await open(`${rig.station.viewer}#plot`);
    await page.getByLabel("Topic", { exact: true }).selectOption("/twist");
    await page.getByLabel("Field", { exact: true }).selectOption("linear.x");
    for (const path of ["linear.y", "linear.w"]) {
      await page.getByLabel("Path of a field").fill(path);
      await page.button("Add").click();
    }
    await page.sees("/twist has no number at “linear.w”");
    await page.getByLabel("Camera topic").selectOption("/image");
    const pixel = await page
      .card("Camera")
      .getByRole("img")
      .evaluate((canvas) => {
        const copy = new OffscreenCanvas(1, 1).getContext("2d");
        copy.drawImage(canvas, 0, 0);
        return [...copy.getImageData(0, 0, 1, 1).data];
      });
    expect(pixel).toEqual([30, 20, 10, 255]);

    const exported = async () => {
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        page.button("Export CSV").click(),
      ]);
      return readFileSync(await download.path(), "utf8")
        .trim()
        .split("\r\n");
    };
    await page.button("Pause").click();
    const [heading, ...rows] = await exported();
    expect(heading).toBe('time,"/twist.linear.x","/twist.linear.y"');
    const numbers = rows.map((row) => Number(row.split(",")[1])).filter(Boolean);
    expect(numbers).toEqual(numbers.map((_, index) => numbers[0] + index));
    expect(rows.at(-1)).toMatch(/^\d{10}\.\d{6},\d+,NaN$/);
    expect((await exported()).slice(1)).toEqual(rows);
    await page.mouse.move(300, 400);
    await page.mouse.down();
    await page.mouse.move(480, 400, { steps: 3 });
    await page.mouse.up();
    await page
      .getByLabel("Span")
      .getByText(/^4\.\d+ s$/)
      .waitFor();
    expect(rig.station.process.output).not.toContain("does not allow");
  });

  test("Scene: tf, a model, a scan, a cloud, a map, a path and odometry; a click sends a goal", async () => {
    const node = createNode("robot");
    const inFrame = (frame_id) => ({ header: { frame_id } });
    new StaticTransformBroadcaster(node).sendTransform({ ...inFrame("base_link"), child_frame_id: "laser" });
    const tf = new TransformBroadcaster(node);
    node.createPublisher(Text, "robot_description", QoS.latched).publish({ data: URDF });
    node
      .createPublisher(OccupancyGrid, "map", QoS.latched)
      .publish({ ...inFrame("map"), info: { width: 2, height: 1, resolution: 1 }, data: [0, 100] });
    node
      .createPublisher(Path, "plan", QoS.latched)
      .publish({ ...inFrame("map"), poses: [{}, { pose: { position: { x: 2 } } }] });
    const fields = ["x", "y", "z"].map((name, index) => ({
      name,
      offset: 4 * index,
      datatype: PointField.FLOAT32,
    }));
    const streams = [
      [
        node.createPublisher(LaserScan, "scan"),
        { ...inFrame("laser"), range_max: 9, ranges: [1, Number.POSITIVE_INFINITY] },
      ],
      [
        node.createPublisher(PointCloud2, "cloud"),
        { ...inFrame("elsewhere"), fields, width: 1, height: 1, point_step: 12, data: new Uint8Array(12) },
      ],
      [node.createPublisher(Odometry, "odom"), inFrame("map")],
    ];
    const timer = node.createTimer(200, () => {
      tf.sendTransform({ ...inFrame("map"), child_frame_id: "base_link" });
      for (const [publisher, message] of streams) publisher.publish(message);
    });
    const goals = [];
    node.createSubscription(PoseStamped, "goal_pose", (goal) => goals.push(goal));

    const page = await open(`${rig.station.operator}#scene`);
    await page.getByLabel("The tree of frames").getByText("laser static").waitFor();
    for (const shown of ["/scan LaserScan", "/map OccupancyGrid", "/plan Path", "/odom Odometry"])
      await page.getByRole("checkbox", { name: shown }).waitFor();
    await page.sees("tf has no transform from “elsewhere” to “map”");
    await page.sees("1 of its meshes cannot be loaded, such as package://arm/absent.stl");

    await page.button("Above").click();
    const { x, y, width, height } = await page.locator(".scene-frame").boundingBox();
    const clip = { x: x + width / 2 - 20, y: y + height / 2 - 20, width: 1, height: 1 };
    const [red, green, blue] = PNG.sync.read(await page.screenshot({ clip })).data;
    expect(Math.min(red, blue) - green).toBeGreaterThan(100);

    await page.mouse.click(x + width / 2, y + 50);
    await page.button(/Set a goal/).click();
    await page.mouse.move(x + width / 2 + 120, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 120, y + height / 2 - 60);
    await page.mouse.up();
    await waitFor(() => goals.length > 0);
    const near = (value) => expect.closeTo(value, 1);
    expect(goals).toMatchObject([
      {
        ...inFrame("map"),
        pose: {
          position: { x: near(2), y: near(0) },
          orientation: { z: near(Math.SQRT1_2), w: near(Math.SQRT1_2) },
        },
      },
    ]);

    timer.destroy();
    await page.getByRole("checkbox", { name: /\/scan \d+ s old/ }).waitFor();
  });

  test("Chair: the demo's chair is driven at a wall, and its stick is scaled", async () => {
    const demo = startBogie(["demo", "chair", "--ros-args", "-p", "start_pose:=[4.6, 3.8, 0.0]"], {
      BOGIE_ROUTER: `ws://127.0.0.1:${await freePort()}`,
    });
    const page = await open(/open (\S+)/.exec(await demo.waitForLine("not a terminal", 60_000))[1]);
    await page.sees("ChairPhysical (4)");
    await page.button("Take the controls").click();
    await page.sees("Following the stick");
    await page.keyboard.down("w");
    await page
      .card("Status")
      .getByText(/Asked↕100 ↔0◆ Scaled↕[1-9]?\d ↔0/)
      .waitFor();
    expect(await page.locator(".body > svg .marks.camera").getAttribute("d")).toMatch(/^M/);
    await page.keyboard.press("Escape");
    await page.card("Status").getByText("Asked↕0 ↔0").waitFor();
  });
});
