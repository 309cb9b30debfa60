import { join } from "node:path";
import { openCanLink } from "@bogie/links";
import { expect, test } from "vitest";
import {
  cleanUpLater,
  describeWith,
  python,
  startProcess,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";

// An adapter on a pseudo-terminal: it prints each line that it gets, and answers the opening with a frame.
const ADAPTER = `
import os, sys, tty
ours, theirs = os.openpty()
tty.setraw(theirs)
os.symlink(os.ttyname(theirs), sys.argv[1] + ".new")
os.replace(sys.argv[1] + ".new", sys.argv[1])
line = b""
while byte := os.read(ours, 1):
    if byte != b"\\r":
        line += byte
        continue
    if line: print(line.decode(), flush=True)
    if line == b"O": os.write(ours, b"t7400\\r")
    line = b""
`;

describeWith("python", "a serial device", () => {
  test("may be absent at first, unplugged while idle, and replugged", async () => {
    const path = join(temporaryFolder(), "ttyACM0");
    const received = [];
    const link = openCanLink(path, { onFrame: ({ id }) => received.push(id) });
    cleanUpLater(() => link.close());
    await waitFor(() => link.status.reason.includes("No such file"));

    const first = startProcess(python(), ["-c", ADAPTER, path]);
    await waitFor(() => received.length === 1);
    await first.stop();
    await waitFor(() => !link.status.connected);
    expect(link.send({ id: 1, data: new Uint8Array() })).toBe(false);

    const second = startProcess(python(), ["-c", ADAPTER, path]);
    await waitFor(() => received.length === 2);
    link.send({ id: 2, data: Uint8Array.of(0xab) });
    await link.close();
    await second.waitForLine("t002");
    expect(second.lines).toEqual(["C", "S6", "O", "t0021AB"]);
  });
});
