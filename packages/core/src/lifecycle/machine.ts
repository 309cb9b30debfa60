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
  ALL_STATES,
  ALL_TRANSITIONS,
  describeState,
  describeTransition,
  type LifecycleState,
  type LifecycleTransition,
  type Outcome,
  outcomeTransition,
  type PrimaryState,
  REQUESTABLE_TRANSITIONS,
  type TransitionState,
} from "./table.ts";

/** A peer's label is cut to this length, because it is quoted in the log. */
const MAX_LABEL_LENGTH = 100;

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
    const list = (transitions: readonly LifecycleTransition[]) => ({
      available_transitions: transitions.map(describeTransition),
    });
    const available = () => list(ALL_TRANSITIONS.filter(({ from }) => from === this.#state));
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
    new Service(node, GetAvailableTransitions, "~/get_transition_graph", () => list(ALL_TRANSITIONS), {});
  }

  get state(): LifecycleState {
    return this.#state;
  }

  /** True from the start of activation until the node reaches a primary state other than `active`. */
  get mayPublish(): boolean {
    return this.#mayPublish;
  }

  /**
   * Runs the transition with this label or id. Resolves, in the next primary state, with whether its callback
   * succeeded.
   */
  async trigger(wanted: string | number): Promise<boolean> {
    const { scope, identity } = this.#node;
    if (scope.closed) throw new DestroyedError(`the node ${identity.name} is destroyed`);
    const possible = REQUESTABLE_TRANSITIONS.filter(({ from }) => from === this.#state);
    const request = possible.find(({ id, label }) => wanted === id || wanted === label);
    if (!request) {
      const choices = possible.map(({ label }) => label).join(", ") || "none";
      throw new LifecycleError(
        `the transition ${JSON.stringify(wanted)} is not possible while ${identity.name} is ${this.#state} (possible: ${choices})`,
      );
    }
    this.#apply(request);
    if (request.to === "activating") this.#mayPublish = true;
    const outcome = await this.#run(request.to, request.from);
    this.#apply(outcomeTransition(request.to, outcome));
    if (outcome === "error") {
      const recovery = await this.#run("errorprocessing", request.from);
      this.#apply(outcomeTransition("errorprocessing", recovery));
    }
    this.#mayPublish = this.#state === "active";
    return outcome === "success";
  }

  async #serve({ id, label }: Transition): Promise<{ success: boolean }> {
    try {
      // As in ROS, a label takes precedence over an id.
      const wanted = label === "" ? id : label.slice(0, MAX_LABEL_LENGTH);
      return { success: await this.trigger(wanted) };
    } catch (error) {
      this.#node.reporter.report("warn", "refused a request to change state", error);
      return { success: false };
    }
  }

  #apply(transition: LifecycleTransition): void {
    this.#state = transition.to;
    this.#events.publish({
      timestamp: this.#node.clock.now().nanoseconds,
      ...describeTransition(transition),
    });
  }
}
