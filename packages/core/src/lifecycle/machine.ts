import {
  ChangeState,
  GetAvailableStates,
  GetAvailableTransitions,
  GetState,
  type Transition,
  TransitionEvent,
} from "@bogie/msgs/lifecycle_msgs";
import type { NodeBase } from "../base.ts";
import { DestroyedError, RosError } from "../errors.ts";
import { Service } from "../services/service.ts";
import { Publisher } from "../topics/publisher.ts";
import {
  ALL_EDGES,
  ALL_STATES,
  describeEdge,
  describeState,
  type Edge,
  exitOf,
  type LifecycleState,
  type Outcome,
  type PrimaryState,
  REQUESTS,
  type TransitionState,
} from "./table.ts";

/** The lifecycle node's state does not allow that transition. */
export class LifecycleError extends RosError {
  override readonly name: string = "LifecycleError";
}

export type RunCallback = (state: TransitionState, previous: PrimaryState) => Promise<Outcome>;

/** A lifecycle node's state, with the five services and the topic that show it to the graph. */
export class LifecycleMachine {
  readonly #node: NodeBase;
  readonly #run: RunCallback;
  readonly #events: Publisher<TransitionEvent>;
  #state: LifecycleState = "unconfigured";
  #mayPublish = false;

  constructor(node: NodeBase, run: RunCallback) {
    this.#node = node;
    this.#run = run;
    this.#events = new Publisher(node, TransitionEvent, "~/transition_event", {});
    const list = (edges: readonly Edge[]) => ({ available_transitions: edges.map(describeEdge) });
    const available = () => list(ALL_EDGES.filter(({ from }) => from === this.#state));
    new Service(node, ChangeState, "~/change_state", ({ transition }) => this.#serve(transition), {});
    new Service(node, GetState, "~/get_state", () => ({ current_state: describeState(this.#state) }), {});
    new Service(
      node,
      GetAvailableStates,
      "~/get_available_states",
      () => ({ available_states: ALL_STATES }),
      {},
    );
    new Service(node, GetAvailableTransitions, "~/get_available_transitions", available, {});
    new Service(node, GetAvailableTransitions, "~/get_transition_graph", () => list(ALL_EDGES), {});
  }

  get state(): LifecycleState {
    return this.#state;
  }

  /** From the start of activation until the node next comes to rest in another state than active. */
  get mayPublish(): boolean {
    return this.#mayPublish;
  }

  /** Takes a label or an id. Resolves, once the node is at rest again, with whether its callback succeeded. */
  async trigger(wanted: string | number): Promise<boolean> {
    const { scope, identity } = this.#node;
    if (scope.closed) throw new DestroyedError(`the node ${identity.name} is destroyed`);
    const possible = REQUESTS.filter(({ from }) => from === this.#state);
    const request = possible.find(({ id, label }) => wanted === id || wanted === label);
    if (!request) {
      const choices = possible.map(({ label }) => label).join(", ") || "none";
      throw new LifecycleError(
        `the transition ${JSON.stringify(wanted)} is not possible while ${identity.name} is ${this.#state} (possible: ${choices})`,
      );
    }
    this.#follow(request);
    if (request.to === "activating") this.#mayPublish = true;
    const outcome = await this.#run(request.to, request.from);
    this.#follow(exitOf(request.to, outcome));
    if (outcome === "error")
      this.#follow(exitOf("errorprocessing", await this.#run("errorprocessing", request.from)));
    this.#mayPublish = this.#state === "active";
    return outcome === "success";
  }

  async #serve({ id, label }: Transition): Promise<{ success: boolean }> {
    try {
      return { success: await this.trigger(label.slice(0, 100) || id) };
    } catch (error) {
      this.#node.reporter.report("warn", "refused a request to change state", error);
      return { success: false };
    }
  }

  #follow(edge: Edge): void {
    this.#state = edge.to;
    this.#events.publish({ timestamp: this.#node.clock.now().nanoseconds, ...describeEdge(edge) });
  }
}
