import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { openByteLink, openCanLink, parseDeviceAddress } from "./index.ts";

const POLL_OPTIONS = { timeout: 15_000, interval: 5 };
const frame = (id) => ({ id, data: new Uint8Array() });

async function startDevice(port = 0, { reads = true } = {}) {
  const device = { heard: "", socket: undefined };
  const server = createServer((socket) => {
    device.socket = socket.on("error", () => {});
    if (reads)
      socket.on("data", (bytes) => {
        device.heard += bytes;
      });
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  device.port = server.address().port;
  device.unplug = () => {
    server.close();
    device.socket?.destroy();
  };
  onTestFinished(device.unplug);
  return device;
}

test("reads addresses", () => {
  expect(parseDeviceAddress(" tcp://localhost:9 ")).toEqual({ kind: "tcp", host: "localhost", port: 9 });
  expect(parseDeviceAddress("tcp://[::1]:9")).toEqual({ kind: "tcp", host: "::1", port: 9 });
  expect(parseDeviceAddress("/dev/ttyACM0")).toEqual({ kind: "path", path: "/dev/ttyACM0" });
  expect(parseDeviceAddress("USB:16D0:117e:Ab:1")).toEqual({
    kind: "usb",
    vendor: "16d0",
    product: "117e",
    serial: "Ab:1",
  });
  expect(parseDeviceAddress("socketcan:can0")).toEqual({ kind: "socketcan", name: "can0" });
  expect(() => openByteLink("socketcan:can0", { onData() {} })).toThrow("not a serial device");
  for (const bad of [
    "",
    "usb:16d0",
    "socketcan:../x",
    "ttyACM0",
    "tcp://localhost",
    "tcp://localhost:70000",
    "udp://localhost:9",
  ]) {
    expect(() => parseDeviceAddress(bad)).toThrow("is not a device address");
  }
});

test("a replugged adapter is set up again, and no stale frame is sent or received", async () => {
  const first = await startDevice();
  const received = [];
  const link = openCanLink(`tcp://127.0.0.1:${first.port}`, { onFrame: ({ id }) => received.push(id) });
  onTestFinished(() => link.close());
  await expect.poll(() => first.heard, POLL_OPTIONS).toBe("\rC\rS6\rO\r");
  first.socket.write("t7000\rt70");
  await expect.poll(() => received, POLL_OPTIONS).toEqual([0x700]);

  first.unplug();
  await expect.poll(() => link.status.reason, POLL_OPTIONS).toContain("ECONNREFUSED");
  expect([link.send(frame(1)), link.droppedFrames]).toEqual([false, 1]);

  const second = await startDevice(first.port);
  await expect.poll(() => link.status.connected && second.socket, POLL_OPTIONS).toBeTruthy();
  second.socket.write("10\rt7020\r");
  await expect.poll(() => received, POLL_OPTIONS).toEqual([0x700, 0x702]);
  link.send(frame(2));
  await link.close();
  await expect.poll(() => second.heard, POLL_OPTIONS).toBe("\rC\rS6\rO\rt0020\r");
});

test("writes to a device that does not read are refused and counted, and closing still ends", async () => {
  const { port } = await startDevice(0, { reads: false });
  const link = openByteLink(`tcp://127.0.0.1:${port}`, { onData() {} });
  await expect.poll(() => link.status.connected, POLL_OPTIONS).toBe(true);
  const accepted = Array.from({ length: 64 }, () => link.write(new Uint8Array(2 ** 20)));
  expect(accepted.at(-1)).toBe(false);
  expect(link.droppedWrites).toBe(accepted.filter((sent) => !sent).length);
  await link.close();
});
