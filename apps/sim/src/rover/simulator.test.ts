import { once } from "node:events";
import { connect } from "node:net";
import { ProbeClient } from "@bogie/sim/rover";
import { expect, onTestFinished, test } from "vitest";
import { startSimulator } from "./simulator.ts";

const POLLING = { timeout: 15_000, interval: 10 };
/** SLCAN: close the channel, set 500 kbit/s, and open it. */
const OPEN = "C\rS6\rO\r";
/** A speed frame that rolls every wheel forward at 400 rpm. */
const FORWARD = "t020870FE900170FE70FE\r";
const connectTo = (address) => connect(Number(new URL(address).port), "127.0.0.1");

async function start() {
  const { addresses, close } = await startSimulator();
  onTestFinished(close);
  const probe = new ProbeClient(connectTo(addresses.probe));
  const connectHost = async (link) => {
    const socket = connectTo(addresses[link]);
    let received = "";
    socket.on("data", (bytes) => {
      received += bytes;
    });
    await once(socket, "connect");
    socket.on("error", () => {});
    return { socket, received: () => received };
  };
  const wheelRpms = async () => (await probe.state()).wheels.map((wheel) => wheel.rpm);
  return { addresses, probe, connectHost, wheelRpms };
}

test("the wheels keep turning after the host has gone", async () => {
  const { probe, connectHost, wheelRpms } = await start();
  (await connectHost("can")).socket.end(OPEN + FORWARD);
  await expect.poll(async () => (await probe.state()).pose.north, POLLING).toBeGreaterThan(0.1);
  expect(await wheelRpms()).toEqual([400, 400, 400, 400]);
  expect(await probe.frames()).toMatchObject([{ id: 0x20, data: "70fe900170fe70fe", fromHost: true }]);
});

test("an injected fault is answered on the bus", async () => {
  const { probe, connectHost } = await start();
  await probe.inject({ op: "fault", wheel: "LF", bits: 0x42 });
  const { socket, received } = await connectHost("can");
  socket.write(`${OPEN}t341400000000\r`);
  await expect.poll(received, POLLING).toContain("t741800008442");
});

test("the pan-tilt board streams lines, garbage included, and takes commands", async () => {
  const { probe, connectHost } = await start();
  const { socket, received } = await connectHost("pantilt");
  socket.write("5.0,-5.0\n");
  await expect.poll(async () => (await probe.state()).pantilt, POLLING).toMatchObject({ pan: 100, tilt: 85 });
  await probe.inject({ op: "garbage", link: "pantilt", text: "noise\n" });
  await expect.poll(received, POLLING).toMatch(/noise\n9,51\.4536/);
});

test("an unplugged adapter refuses connections, and comes back closed on the same port", async () => {
  const { probe, connectHost } = await start();
  const { socket, received } = await connectHost("can");
  socket.write(OPEN);
  await expect.poll(received, POLLING).toBe("\x07\r\r");
  await probe.inject({ op: "unplug", link: "can" });
  await expect(connectHost("can")).rejects.toThrow("ECONNREFUSED");
  await probe.inject({ op: "plug", link: "can" });
  const again = await connectHost("can");
  again.socket.write(FORWARD);
  await expect.poll(again.received, POLLING).toBe("\x07");
});

test("a stalled adapter reads nothing until it resumes", async () => {
  const { probe, connectHost, wheelRpms } = await start();
  const { timeMs } = await probe.inject({ op: "stall", link: "can" });
  (await connectHost("can")).socket.write(OPEN + FORWARD);
  await expect.poll(async () => (await probe.state()).timeMs, POLLING).toBeGreaterThan(timeMs + 100);
  expect(await probe.frames()).toEqual([]);
  await probe.inject({ op: "resume", link: "can" });
  await expect.poll(wheelRpms, POLLING).toEqual([400, 400, 400, 400]);
});

test("a bad probe request gets an error that names the mistake, and the simulator carries on", async () => {
  const { probe, connectHost } = await start();
  await expect(probe.inject({ op: "fault", wheel: "XX", bits: 1 })).rejects.toThrow(
    '"wheel" must be one of RF',
  );
  const { socket, received } = await connectHost("probe");
  socket.write("{nonsense\nnull\n");
  await expect.poll(received, POLLING).toMatch(/^{"error".*JSON.*\n{"error".*op.*\n$/);
  socket.write("x".repeat(5000));
  await expect.poll(received, POLLING).toContain("at most 4096");
  expect((await probe.state()).wheels).toHaveLength(4);
});

test("a busy port is reported with the flag that chooses another", async () => {
  const { addresses } = await start();
  await expect(startSimulator({ pantiltPort: Number(new URL(addresses.can).port) })).rejects.toThrow(
    /EADDRINUSE.*--pantilt-port/,
  );
});
