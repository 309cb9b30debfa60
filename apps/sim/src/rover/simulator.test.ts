import { once } from "node:events";
import { connect } from "node:net";
import { ProbeClient } from "@bogie/sim/rover";
import { expect, onTestFinished, test } from "vitest";
import { startSimulator } from "./simulator.ts";

const PATIENT = { timeout: 15_000, interval: 10 };
const OPEN = "C\rS6\rO\r";
const FORWARD = "t020870FE900170FE70FE\r";
const dial = (address) => connect(Number(new URL(address).port), "127.0.0.1");

async function start() {
  const { addresses, close } = await startSimulator();
  onTestFinished(close);
  const probe = new ProbeClient(dial(addresses.probe));
  const host = async (link) => {
    const socket = dial(addresses[link]);
    let heard = "";
    socket.on("data", (bytes) => {
      heard += bytes;
    });
    await once(socket, "connect");
    socket.on("error", () => {});
    return { socket, heard: () => heard };
  };
  const rpm = async () => (await probe.state()).wheels.map((wheel) => wheel.rpm);
  return { addresses, probe, host, rpm };
}

test("the wheels keep turning after the host has gone", async () => {
  const { probe, host, rpm } = await start();
  (await host("can")).socket.end(OPEN + FORWARD);
  await expect.poll(async () => (await probe.state()).pose.north, PATIENT).toBeGreaterThan(0.1);
  expect(await rpm()).toEqual([400, 400, 400, 400]);
  expect(await probe.frames()).toMatchObject([{ id: 0x20, data: "70fe900170fe70fe", fromHost: true }]);
});

test("an injected fault is answered on the bus", async () => {
  const { probe, host } = await start();
  await probe.inject({ op: "fault", wheel: "LF", bits: 0x42 });
  const { socket, heard } = await host("can");
  socket.write(`${OPEN}t341400000000\r`);
  await expect.poll(heard, PATIENT).toContain("t741800008442");
});

test("the pan-tilt board streams lines, garbage included, and takes commands", async () => {
  const { probe, host } = await start();
  const { socket, heard } = await host("pantilt");
  socket.write("5.0,-5.0\n");
  await expect.poll(async () => (await probe.state()).pantilt, PATIENT).toMatchObject({ pan: 100, tilt: 85 });
  await probe.inject({ op: "garbage", link: "pantilt", text: "noise\n" });
  await expect.poll(heard, PATIENT).toMatch(/noise\n9,51\.4536/);
});

test("an unplugged adapter refuses connections, and comes back closed on the same port", async () => {
  const { probe, host } = await start();
  const { socket, heard } = await host("can");
  socket.write(OPEN);
  await expect.poll(heard, PATIENT).toBe("\x07\r\r");
  await probe.inject({ op: "unplug", link: "can" });
  await expect(host("can")).rejects.toThrow("ECONNREFUSED");
  await probe.inject({ op: "plug", link: "can" });
  const again = await host("can");
  again.socket.write(FORWARD);
  await expect.poll(again.heard, PATIENT).toBe("\x07");
});

test("a stalled adapter reads nothing until it resumes", async () => {
  const { probe, host, rpm } = await start();
  const { timeMs } = await probe.inject({ op: "stall", link: "can" });
  (await host("can")).socket.write(OPEN + FORWARD);
  await expect.poll(async () => (await probe.state()).timeMs, PATIENT).toBeGreaterThan(timeMs + 100);
  expect(await probe.frames()).toEqual([]);
  await probe.inject({ op: "resume", link: "can" });
  await expect.poll(rpm, PATIENT).toEqual([400, 400, 400, 400]);
});

test("bad probe requests are named and harm nothing", async () => {
  const { probe, host } = await start();
  await expect(probe.inject({ op: "fault", wheel: "XX", bits: 1 })).rejects.toThrow(
    '"wheel" must be one of RF',
  );
  const { socket, heard } = await host("probe");
  socket.write("{nonsense\nnull\n");
  await expect.poll(heard, PATIENT).toMatch(/^{"error".*JSON.*\n{"error".*op.*\n$/);
  socket.write("x".repeat(5000));
  await expect.poll(heard, PATIENT).toContain("at most 4096");
  expect((await probe.state()).wheels).toHaveLength(4);
});

test("a busy port is reported with the flag that moves it", async () => {
  const { addresses } = await start();
  await expect(startSimulator({ pantiltPort: Number(new URL(addresses.can).port) })).rejects.toThrow(
    /EADDRINUSE.*--pantilt-port/,
  );
});
