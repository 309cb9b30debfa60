export { LifecycleError } from "./machine.ts";
export type { LifecycleCallback, LifecycleCallbacks, LifecycleNode, LifecycleNodeOptions } from "./node.ts";
export type { LifecyclePublisher } from "./publisher.ts";
export type { LifecycleState, PrimaryState, TransitionState } from "./table.ts";
