import type { CommandEntry } from "./command-entry.ts";
import {
  loadDemo,
  loadFoxglove,
  loadKeys,
  loadLink,
  loadNative,
  loadReplay,
  loadRouter,
  loadStation,
} from "./executables.ts";

/** The commands of `bogie`, in the order of its help. */
export const COMMANDS: readonly CommandEntry[] = [
  { name: "action", summary: "List actions, and send goals", load: () => import("./action/index.ts") },
  {
    name: "bag",
    summary: "Record, play, inspect, mend and export bags",
    load: () => import("./bag/index.ts"),
  },
  {
    name: "completion",
    summary: "Set up Tab completion for bash, zsh or fish",
    load: async () => (await import("./completion/index.ts")).createCompletion(COMMANDS),
  },
  { name: "daemon", summary: "Nothing: Bogie needs no daemon", load: () => import("./daemon.ts") },
  {
    name: "demo",
    summary: "Drive a simulated rover, wheelchair or course robot through the whole stack",
    load: loadDemo,
  },
  {
    name: "doctor",
    summary: "Find out why nothing is heard, or check the wheels of a rover on blocks",
    load: () => import("./doctor.ts"),
  },
  { name: "foxglove", summary: "Serve the graph to Foxglove and Lichtblick", load: loadFoxglove },
  { name: "graph", summary: "Draw the graph, as Mermaid or DOT", load: () => import("./graph/index.ts") },
  {
    name: "interface",
    summary: "Show message, service and action types, and generate modules from your own",
    load: () => import("./interface/index.ts"),
  },
  { name: "keys", summary: "Make the keys with which only your team can join a rover", load: loadKeys },
  {
    name: "launch",
    summary: "Start the processes of a launch file",
    load: () => import("./launch/index.ts"),
  },
  {
    name: "link",
    summary: "Show the linked routers, with round trip, loss and clock offset",
    load: loadLink,
  },
  {
    name: "lifecycle",
    summary: "Show and change nodes' lifecycle states",
    load: () => import("./lifecycle/index.ts"),
  },
  { name: "native", summary: "Build the native transport", load: loadNative },
  { name: "node", summary: "List nodes, and show what each one uses", load: () => import("./node/index.ts") },
  { name: "param", summary: "Read and set nodes' parameters", load: () => import("./param/index.ts") },
  {
    name: "pkg",
    summary: "List packages and their executables, or make one",
    load: () => import("./pkg/index.ts"),
  },
  {
    name: "replay",
    summary: "Run a black box's recording through drive control again",
    load: loadReplay,
  },
  { name: "router", summary: "Run the Zenoh router that joins the nodes, or build it", load: loadRouter },
  { name: "run", summary: "Run one executable of a package", load: () => import("./run.ts") },
  { name: "service", summary: "List and call services", load: () => import("./service/index.ts") },
  {
    name: "station",
    summary: "Serve the base station's page, to see and drive from a browser",
    load: loadStation,
  },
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
  {
    name: "top",
    summary: "Show every topic's rate, bandwidth and drops, live",
    load: () => import("./top/index.ts"),
  },
  {
    name: "topic",
    summary: "List, print, publish and measure topics",
    load: () => import("./topic/index.ts"),
  },
];
