import type { Main } from "@bogie/service";
import { loadDemo, loadDoctor, loadKeys, ROUTER } from "./executables.ts";

export interface Command {
  readonly name: string;
  readonly summary: string;
  /** Lazy, so that `bogie --help` loads none of them. */
  readonly load: () => Promise<{ main: Main }>;
}

export const COMMANDS: readonly Command[] = [
  { name: "demo", summary: "Drive a simulated rover or wheelchair through the whole stack", load: loadDemo },
  {
    name: "doctor",
    summary: "Find the wheel signs and steering offsets of a rover on blocks",
    load: loadDoctor,
  },
  {
    name: "interface",
    summary: "Generate modules from your own interface packages",
    load: () => import("./interface/index.ts"),
  },
  { name: "keys", summary: "Make the keys with which only your team can join a rover", load: loadKeys },
  {
    name: "launch",
    summary: "Start the processes of a launch file",
    load: () => import("./launch/index.ts"),
  },
  {
    name: "pkg",
    summary: "List packages and their executables, or make one",
    load: () => import("./pkg/index.ts"),
  },
  { name: "router", summary: "Run the Zenoh router that joins the nodes, or build it", load: ROUTER.load },
  { name: "run", summary: "Run one executable of a package", load: () => import("./run.ts") },
  {
    name: "status",
    summary: "Show whether the rover is armed, or why not",
    load: () => import("./rover/status.ts"),
  },
  {
    name: "stop",
    summary: "Latch the rover's emergency stop, or release it",
    load: () => import("./rover/stop.ts"),
  },
];
