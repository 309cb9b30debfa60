// Chromium against the simulated rover:  page ─ wifi ─ station ─ router ─ radio ─ control, firmware, pan-tilt, camera
import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { ProbeClient, parseReadyLine } from "@bogie/sim/rover";
import { afterEach, beforeAll, expect, test } from "vitest";
import {
  cleanUpLater,
  describeWith,
  joinGraph,
  startBogie,
  startProxy,
  startRouter,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";
import { openPage, startChromium, TABLET } from "./browser.ts";
import { routeOf, routerVia, startGate } from "./station.ts";

/** How long the wheels are watched. It is longer than it takes to arm and then start a wheel. */
const HOLD_MS = 1000;

async function startRig() {
  const sim = startBogie(["run", "sim", "rover_sim"]);
  const [router, browser] = await Promise.all([startRouter(), startChromium()]);
  const radio = await startProxy(router.webSocketPort);
  const { can, pantilt, probe: probeAddress } = parseReadyLine(await sim.waitForLine("ready", 60_000));
  const probePort = Number(new URL(probeAddress).port);
  const env = { BOGIE_ROUTER: radio.url, ROS_DOMAIN_ID: "0", XDG_STATE_HOME: temporaryFolder() };
  const run = (executable, parameter) =>
    startBogie(["run", ...executable.split(" "), "--ros-args", ...(parameter ? ["-p", parameter] : [])], env);
  const control = run("drive drive_control_node");
  run("drive drive_firmware_node", `can:=${can}`);
  run("drive pantilt_control_node", `port:=${pantilt}`);
  run("sim rover_camera", `probe_port:=${probePort}`);
  const station = await startGate("station", router);
  const wifi = await startProxy(station.port);
  const probe = new ProbeClient(connect(probePort, "127.0.0.1"));
  cleanUpLater(() => probe.close());
  const node = (await joinGraph(router)).createNode("observer");
  const inputs = [];
  node.createSubscription(GamePadInput, "gamepad_input_drive", (pad) => inputs.push(pad), 1000);
  const address = station.operator.replace(`:${station.port}`, `:${wifi.port}`);
  return { router, browser, radio, control, station, wifi, probe, node, inputs, address };
}

describeWith("chromium", "the Drive view", () => {
  let rig: Awaited<ReturnType<typeof startRig>>;
  const opened = [];
  beforeAll(async () => {
    rig = await startRig();
  }, 120_000);
  afterEach(() => expect(opened.splice(0).flatMap(({ problems }) => problems)).toEqual([]));

  async function open(address = rig.address, size = undefined) {
    opened.push(await openPage(rig.browser, address, size));
    return opened.at(-1);
  }
  const isTurning = async () => (await rig.probe.state()).wheels.some(({ rpm }) => rpm !== 0);
  const waitForRest = () => waitFor(async () => !(await isTurning()), { intervalMs: 50 });

  async function expectToStayAtRest() {
    await waitForRest();
    for (const until = performance.now() + HOLD_MS; performance.now() < until; await sleep(50))
      expect(await isTurning()).toBe(false);
  }

  const keyW = (page) => ({ hold: () => page.keyboard.down("w"), release: () => page.keyboard.up("w") });

  /** Arms with neutral input, and holds the throttle until the wheels turn. Tries again if a busy computer stops the rover first. */
  async function startDriving(page, throttle = keyW(page)) {
    if (!(await page.button("Give up the controls").isVisible()))
      await page.button("Take the controls").click();
    const isArmed = () => page.getByText("▶ Armed").isVisible();
    for (;;) {
      await throttle.release();
      await page.sees("This page");
      await throttle.hold();
      await waitFor(async () => (await isTurning()) || !(await isArmed()), { intervalMs: 50 });
      if (await isArmed()) return;
    }
  }

  test("loads at most 300 kB, sends nothing before the controls are taken, and then drives, steers and aims from the keyboard", async () => {
    const page = await open();
    await page.sees("■ Stopped");
    await page.card("Camera").getByRole("img").waitFor();
    const loaded = await page.evaluate(() =>
      performance
        .getEntries()
        .flatMap(({ name, encodedBodySize }) => (encodedBodySize ? { name, encodedBodySize } : [])),
    );
    expect(loaded.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0)).toBeLessThan(300_000);
    expect(loaded.filter(({ name }) => name.includes("/view-"))).toEqual([]);
    expect(rig.inputs).toEqual([]);

    await page.keyboard.press("Enter");
    const picture = () =>
      page
        .card("Camera")
        .getByRole("img")
        .evaluate((canvas) => canvas.toDataURL());
    const ahead = await picture();
    await page.keyboard.down("ArrowRight");
    await page
      .card("Pan-tilt")
      .getByText(/\d\d° right/)
      .waitFor();
    await page.keyboard.up("ArrowRight");
    await waitFor(async () => (await picture()) !== ahead, { intervalMs: 100 });

    await startDriving(page);
    await page.keyboard.press("Equal");
    await page.keyboard.down("a");
    await page
      .card("Left front")
      .getByText(/^asked [48]00$/)
      .waitFor();
    await page
      .card("Right back")
      .getByText(/\d° left/)
      .waitFor();
    expect((await rig.probe.state()).wheels[0].steeringDegrees).toBeGreaterThanOrEqual(90);
    await page.keyboard.up("a");
    await page.keyboard.press("Space");
    await expectToStayAtRest();

    await page.getByLabel("Add waypoints").check();
    await page.getByLabel("Latitude and longitude").fill("51.4545° N 112.716° W");
    await page.button("Add").click();
    await page.reload();
    await page.sees(/(99|100)(\.\d)? m at (00\d|359)°/);
    await rig.probe.inject({ op: "fault", wheel: "LB", bits: 0x40 });
    await page.card("Left back").getByText("⚠ over current").waitFor();
    await page.button("Take the controls").click();
    await page.sees("This page");
    await page.keyboard.down("f");
    await page.getByText("⚠ over current").waitFor({ state: "detached" });
  });

  test("another tab, a reload and a closed page each stop the rover, and a key that was held is forgotten", async () => {
    const page = await open();
    // Playwright would otherwise make every page believe that it has the focus.
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Emulation.setFocusEmulationEnabled", { enabled: false });
    await startDriving(page);
    const other = await page.context().newPage();
    await other.bringToFront();
    await waitForRest();
    await page.bringToFront();
    await page.sees(/The page (lost the focus|was hidden)/);
    await page.button("Take the controls").click();
    await page.sees("This page");
    // The key is still down, so this is an auto-repeat.
    await page.keyboard.down("w");
    await expectToStayAtRest();

    await startDriving(page);
    await page.reload();
    await page.button("Take the controls").waitFor();
    await page.keyboard.down("w");
    await expectToStayAtRest();

    await startDriving(page);
    await page.close();
    await waitForRest();
    expect(rig.control.output).toContain("Stopped: driver let go");
  });

  test("a gamepad drives the rover until it is unplugged, and a tablet drives it by touch", async () => {
    const page = await open(rig.address, TABLET);
    const setPad = (pressed) =>
      page.evaluate((down) => {
        const buttons = Array.from({ length: 17 }, (_, index) => ({
          pressed: down?.includes(index),
          value: 0,
        }));
        navigator.getGamepads = () => [
          down && { id: "pad", index: 0, connected: true, mapping: "standard", buttons, axes: [0, 0, 0, 0] },
        ];
      }, pressed);
    await startDriving(page, { hold: () => setPad([0]), release: () => setPad([]) });
    await setPad(null);
    await page.sees("The gamepad was unplugged");
    await setPad([0]);
    await page.button("Take the controls").click();
    await expectToStayAtRest();
    await page.button("Give up the controls").click();
    await page.button("Take the controls").waitFor();
    await setPad(null);

    const devtools = await page.context().newCDPSession(page);
    let isTouching = false;
    const touch = async (type) => {
      const { x, y } = await page.button("Reverse").boundingBox();
      if (isTouching !== (type === "touchStart"))
        await devtools.send("Input.dispatchTouchEvent", {
          type,
          touchPoints: isTouching ? [] : [{ x: x + 20, y: y + 20 }],
        });
      isTouching = type === "touchStart";
    };
    await startDriving(page, { hold: () => touch("touchStart"), release: () => touch("touchEnd") });
    expect(rig.inputs.at(-1).o_button).toBe(1);
    await touch("touchCancel");
    await waitForRest();
  });

  test("a lost link is shown and stops the rover; the page reconnects, and the rover moves only after neutral input", async () => {
    const page = await open();
    await startDriving(page);
    rig.wifi.blackHole();
    await Promise.all([
      waitForRest(),
      page.sees("LINK LOST"),
      page.card("Wheels").getByText(/s old/).waitFor(),
    ]);
    rig.wifi.restore();
    await page.getByText("LINK LOST").waitFor({ state: "detached" });
    await page.sees("■ Stopped");
    await expectToStayAtRest();
    await startDriving(page);
  });

  test("the emergency stop says whether the rover confirmed it, on any view; a viewer sees it disabled", async () => {
    const page = await open();
    const viewer = await open(rig.station.viewer);
    await viewer.sees("This address is view-only");
    expect(await viewer.button(/EMERGENCY STOP/).isDisabled()).toBe(true);
    expect(await viewer.button("Take the controls").isDisabled()).toBe(true);
    await startDriving(page);
    await page.button(/EMERGENCY STOP/).click();
    await Promise.all([
      waitForRest(),
      page.sees("Confirmed by the rover"),
      viewer.sees("Stopped: emergency stop"),
    ]);
    await page.button("Release").click();
    await page.button("Release").waitFor({ state: "detached" });

    await page.open("Plot");
    rig.radio.blackHole();
    await page.keyboard.press("Escape");
    await Promise.all([page.sees("NOT CONFIRMED"), page.sees("NO CONTACT WITH THE ROVER")]);
    rig.radio.restore();
    await page.sees("Confirmed by the rover");
    await page.button("Release").click();
    await page.button("Release").waitFor({ state: "detached" });
    expect(rig.station.process.output).not.toContain("does not allow");
  });

  test("with a second rover, the stop goes to the one that is picked", async () => {
    const other = startBogie(["run", "drive", "drive_control_node", "--ros-args", "-r", "__ns:=/scout"], {
      BOGIE_ROUTER: rig.router.url,
      ROS_DOMAIN_ID: "0",
    });
    await other.waitForLine("Waiting for");
    const page = await open();
    await page.getByLabel("Rover", { exact: true }).selectOption("/scout");
    await page.reload();
    await page.button(/EMERGENCY STOP.*\/scout/).click();
    await page.sees("Held by control, not by the motors");
    await page.getByLabel("Rover", { exact: true }).selectOption("/");
    await page.sees("■ Stopped");
    await page.button("EMERGENCY STOP Esc").waitFor();
  });

  test("a page from another origin reaches neither the gate, even with the token, nor the router's own port", async () => {
    const site = createServer((_, response) => response.end("<title>Elsewhere</title>")).listen(
      0,
      "127.0.0.1",
    );
    cleanUpLater(() => site.close().closeAllConnections());
    await once(site, "listening");
    const page = await open(`http://127.0.0.1:${site.address().port}/`);
    const opens = (url) =>
      page.evaluate(
        (address) =>
          new Promise((resolve) =>
            Object.assign(new WebSocket(address), {
              onopen: () => resolve(true),
              onerror: () => resolve(false),
            }),
          ),
        url,
      );
    expect(await opens(routerVia(rig.station.operator))).toBe(false);
    const post = (url) => fetch(url, { method: "POST", mode: "no-cors" }).catch(() => {});
    await page.evaluate(post, routeOf(rig.station.operator, "recording"));
    expect((await (await fetch(routeOf(rig.station.operator, "recording"))).json()).path).toBeNull();

    // Browsers refuse to connect to the router's default port, 10080. The test's router is on another, which a page can reach.
    expect(await opens(rig.router.url)).toBe(true);
    const refusal = page.waitForEvent("console", (line) => line.text().includes(":10080"));
    expect(await opens("ws://127.0.0.1:10080")).toBe(false);
    expect((await refusal).text()).toContain("ERR_UNSAFE_PORT");
  });
});
