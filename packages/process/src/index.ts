export { type Child, type ChildOptions, describeExit, type Exit, startChild } from "./child.ts";
export { withLock } from "./lock.js";
export { plainOutput } from "./plain-output.ts";
export { accepts, freePort, tryListening } from "./ports.ts";
export { ProcessError, type ProcessSpec, type Supervised, supervise } from "./supervisor.ts";
