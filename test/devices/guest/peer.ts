import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

export type Peer = Awaited<ReturnType<typeof startPeer>>;

/** Starts kernel_peer.py. `call(name, ...args)` runs one of its functions, and `frames` collects the CAN frames it sees. */
export async function startPeer(python: string, script: string) {
  const child = spawn(python, ["-I", "-S", script], { stdio: ["pipe", "pipe", "inherit"] });
  const frames: string[] = [];
  const waiting = [];
  const done = () => new Promise((resolve) => waiting.push(resolve));
  createInterface(child.stdout).on("line", (line) => {
    if (line !== "done") {
      frames.push(line);
      return;
    }
    const resolve = waiting.shift();
    resolve();
  });
  child.on("exit", () => process.exit(1));
  await done();
  return {
    frames,
    call(...command) {
      child.stdin.write(`${JSON.stringify(command)}\n`);
      return done();
    },
  };
}
