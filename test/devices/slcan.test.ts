import { once } from "node:events";
import { rmSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { openCanLink } from "@bogie/devices";
import { describe, expect, test } from "vitest";
import {
  cleanUpLater,
  describeWith,
  freePort,
  python,
  REPOSITORY,
  startProcess,
  temporaryFolder,
} from "../support/index.ts";
import { CAN_CASES, type FarEnd, runCanCase, until } from "./can-suite.ts";

async function tcpAdapter(): Promise<FarEnd> {
  const port = await freePort();
  const sockets = [];
  let stalled = false;
  const server = createServer((socket) => {
    let partial = "";
    sockets.push(socket.on("error", () => {}));
    socket.on("data", (bytes) => {
      const lines = (partial + bytes).replace("\rC\rS6\rO\r", "open\r").split("\r");
      partial = lines.pop();
      for (const line of lines) far.heard.push(line.replace(/^t(...)./, "$1#").toLowerCase());
    });
    if (stalled) socket.pause();
  });
  const far = {
    address: `tcp://127.0.0.1:${port}`,
    heard: [],
    setUp: ["open"],
    // Allows for the receiving socket's buffers. The sender's buffers hold megabytes, and must be discarded.
    maxHeldFrames: 30_000,
    async plug() {
      far.heard = [];
      await once(server.listen(port, "127.0.0.1"), "listening");
    },
    async unplug() {
      for (const socket of sockets.splice(0)) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
    send: (frame) => sockets.at(-1).write(`t${frame.replace("#", (frame.length - 4) / 2)}\r`),
    sendJunk() {
      sockets.at(-1).write("\x07T000000200\rt0202ZZ00\r");
      return 3;
    },
    async stall() {
      stalled = true;
      sockets.at(-1).pause();
    },
    async resume() {
      stalled = false;
      for (const socket of sockets) socket.resume();
    },
  };
  return far;
}

function pythonCanAdapter(): FarEnd {
  const address = join(temporaryFolder(), "ttyACM0");
  let peer: ReturnType<typeof startProcess> | undefined;
  const tell = (command) => peer.stdin.write(`${command}\n`);
  const confirm = async (command) => {
    tell(command);
    await peer.waitForLine(command);
  };
  return {
    address,
    get heard() {
      return peer?.stdout.split("\n").filter(Boolean) ?? [];
    },
    setUp: ["open"],
    // The 4 KiB that the far side of a terminal has already taken in.
    maxHeldFrames: 187,
    async plug() {
      const script = join(REPOSITORY, "test/peers/slcan_peer.py");
      peer = startProcess(python("can"), [script, address], { stdin: "pipe" });
    },
    async unplug() {
      // Remove the symlink first, because another program may get the terminal's number as soon as the peer stops.
      rmSync(address, { force: true });
      await peer?.stop();
    },
    send: tell,
    sendJunk() {
      tell("junk");
      return 6;
    },
    stall: () => confirm("stall"),
    resume: () => confirm("resume"),
  };
}

describe("slcan over TCP", () => {
  test.each(Object.keys(CAN_CASES))("%s", async (name) => runCanCase(name, await tcpAdapter()));
});

describeWith("pythonCan", "slcan on a pseudo-terminal, with python-can at the far end", () => {
  test.each(Object.keys(CAN_CASES))("%s", (name) => runCanCase(name, pythonCanAdapter()));

  test("names the process that holds the port, and takes it when that one ends", async () => {
    const far = pythonCanAdapter();
    await far.plug();
    const hold = `
import os, serial, sys, time
while not os.path.exists(sys.argv[1]): time.sleep(0.01)
port = serial.Serial(sys.argv[1], exclusive=True)
print("held", flush=True)
time.sleep(600)`;
    const holder = startProcess(python("can"), ["-c", hold, far.address]);
    await holder.waitForLine("held");
    const link = openCanLink(far.address, { onFrame() {} });
    cleanUpLater(() => link.close());
    await until(() => link.status.reason !== "not opened yet");
    expect(link.status.reason).toContain("is in use by another process");
    if (process.platform === "linux") expect(link.status.reason).toContain(`(${holder.pid})`);
    await holder.stop();
    await until(() => far.heard.includes("open"));
  });
});
