import type { ActionType } from "@bogie/cdr";
import { CancelGoal, type GoalInfo, GoalStatusArray } from "@bogie/msgs/action_msgs";
import type { Handle } from "@bogie/transport";
import { fromHex, toHex } from "@bogie/wire";
import type { NodeBase } from "../base.ts";
import { InvalidArgumentError } from "../errors.ts";
import { QoS, resolveQos } from "../qos.ts";
import { type RequestInfo, Service } from "../services/service.ts";
import { Time } from "../time/time.ts";
import { Publisher } from "../topics/publisher.ts";
import { checkChoice, checkDuration, checkOptionNames } from "../util/options.ts";
import {
  type ActionOptions,
  CANCEL_CODES,
  type CancelCode,
  NO_GOAL_ID,
  openAction,
  STATUSES,
} from "./protocol.ts";
import { type ExecuteCallback, type GoalOwner, ServerGoal, type ServerGoalHandle } from "./server-goal.ts";

const DEFAULT_RESULT_TIMEOUT_MS = 10_000;
const DEFAULT_MAX_ACTIVE_GOALS = 100;
/** The highest `maxActiveGoals`. Each active goal keeps a result request open, and a context allows 900 of those. */
const ACTIVE_GOALS_LIMIT = 800;
const MAX_KEPT_RESULTS = 1000;

export interface GoalRequestInfo extends RequestInfo {
  /** The goal's UUID, as 32 hex digits. */
  readonly goalId: string;
}

export interface ActionServerOptions<Goal, Result, Feedback> extends ActionOptions {
  /** Decides on each new goal. Returning true accepts it; returning false or throwing rejects it. Default: accept. */
  readonly handleGoal?: (goal: Goal, info: GoalRequestInfo) => boolean | PromiseLike<boolean>;
  /**
   * Decides on each cancel request. Returning true accepts it; returning false or throwing refuses it. Default:
   * accept.
   */
  readonly handleCancel?: (
    handle: ServerGoalHandle<Goal, Result, Feedback>,
  ) => boolean | PromiseLike<boolean>;
  /**
   * If given, an accepted goal waits until `handle.execute()` is called. Throwing aborts the goal. Default: execute
   * at once.
   */
  readonly handleAccepted?: (handle: ServerGoalHandle<Goal, Result, Feedback>) => unknown;
  /** How long a result is kept, on the steady clock. Default 10 s, as in ROS. At most 1,000 are kept. */
  readonly resultTimeoutMs?: number;
  /** While this many goals are active, new ones are rejected. Default 100, at most 800. */
  readonly maxActiveGoals?: number;
}

const OPTION_NAMES = [
  "handleGoal",
  "handleCancel",
  "handleAccepted",
  "resultTimeoutMs",
  "maxActiveGoals",
  "feedbackQos",
];

const infoOf = ({ goalId, stamp }: { readonly goalId: string; readonly stamp: Time }): GoalInfo => ({
  goal_id: { uuid: fromHex(goalId) },
  stamp: stamp.toMsg(),
});

/** Accepts and executes the goals of one action. Made by `Node.createActionServer`. */
export class ActionServer<Goal, Result, Feedback> {
  /** The action's fully qualified name, after remapping. */
  readonly name: string;
  readonly type: ActionType<Goal, Result, Feedback>;
  readonly #base: NodeBase;
  readonly #options: ActionServerOptions<Goal, Result, Feedback>;
  readonly #resultTimeoutMs: number;
  readonly #maxActiveGoals: number;
  readonly #owner: GoalOwner<Goal, Result, Feedback>;
  readonly #status: Publisher<GoalStatusArray>;
  readonly #goals = new Map<string, ServerGoal<Goal, Result, Feedback>>();
  /** The ids of goals that `handleGoal` has not decided on yet. They count as in use, and as active. */
  readonly #awaitingDecision = new Set<string>();
  /** For each goal that has ended, the timer that discards its result. Oldest first. */
  readonly #expiries = new Map<string, Handle>();
  #droppedCount = 0;

  constructor(
    node: NodeBase,
    type: ActionType<Goal, Result, Feedback>,
    givenName: string,
    execute: ExecuteCallback<Goal, Result, Feedback>,
    options: ActionServerOptions<Goal, Result, Feedback>,
  ) {
    checkOptionNames("an action server", options, OPTION_NAMES);
    const { resultTimeoutMs = DEFAULT_RESULT_TIMEOUT_MS, maxActiveGoals = DEFAULT_MAX_ACTIVE_GOALS } =
      options;
    if (typeof execute !== "function")
      throw new InvalidArgumentError("an action server needs a function that executes goals, after its name");
    checkDuration("resultTimeoutMs", resultTimeoutMs);
    if (!Number.isInteger(maxActiveGoals) || maxActiveGoals < 1 || maxActiveGoals > ACTIVE_GOALS_LIMIT)
      throw new InvalidArgumentError(
        `maxActiveGoals must be 1 to ${ACTIVE_GOALS_LIMIT}, not ${maxActiveGoals}`,
      );
    const feedbackQos = resolveQos(options.feedbackQos ?? {});
    const { name, base, nameOf } = openAction(node, givenName, options);
    this.name = name;
    this.type = type;
    this.#base = base;
    this.#options = options;
    this.#resultTimeoutMs = resultTimeoutMs;
    this.#maxActiveGoals = maxActiveGoals;

    const feedbackTopic = new Publisher(base, type.FeedbackMessage, nameOf("feedback"), feedbackQos);
    this.#status = new Publisher(base, GoalStatusArray, nameOf("status"), QoS.latched);
    this.#owner = {
      base,
      name,
      type,
      execute,
      publishFeedback: (goalId, feedback) =>
        feedbackTopic.publish({ goal_id: { uuid: fromHex(goalId) }, feedback }),
      onStatus: (goal) => this.#onStatus(goal),
    };
    new Service(base, type.GetResult, nameOf("get_result"), ({ goal_id }) => this.#result(goal_id.uuid), {});
    new Service(base, CancelGoal, nameOf("cancel_goal"), ({ goal_info }) => this.#cancel(goal_info), {});
    new Service(
      base,
      type.SendGoal,
      nameOf("send_goal"),
      async ({ goal_id, goal }, info) => {
        const accepted = await this.#acceptGoal(goal, { ...info, goalId: toHex(goal_id.uuid) });
        return { accepted: accepted !== undefined, stamp: (accepted?.stamp ?? new Time()).toMsg() };
      },
      {},
    );
    base.scope.onClose(() => {
      for (const expiry of this.#expiries.values()) expiry.close();
      for (const goal of this.#goals.values()) goal.abandon();
    });
  }

  /** The goals that have not ended, oldest first. */
  get activeGoals(): ServerGoalHandle<Goal, Result, Feedback>[] {
    return [...this.#goals.values()].filter((goal) => goal.isActive);
  }

  /** Goals rejected because `maxActiveGoals` were already active. */
  get droppedCount(): number {
    return this.#droppedCount;
  }

  get destroyed(): boolean {
    return this.#base.scope.closed;
  }

  /** Aborts the signal of every active goal and leaves the graph. */
  destroy(): void {
    this.#base.scope.close();
  }

  #rejectionReason(goalId: string): string | undefined {
    if (goalId === NO_GOAL_ID) return "its id is all zeros, so it could not be canceled alone";
    if (this.#goals.has(goalId) || this.#awaitingDecision.has(goalId))
      return `its id ${goalId} is already in use`;
    const activeCount = this.#goals.size - this.#expiries.size + this.#awaitingDecision.size;
    if (activeCount < this.#maxActiveGoals) return undefined;
    this.#droppedCount++;
    return `${this.#maxActiveGoals} goals are already active (maxActiveGoals)`;
  }

  async #acceptGoal(
    request: Goal,
    info: GoalRequestInfo,
  ): Promise<ServerGoal<Goal, Result, Feedback> | undefined> {
    const { handleGoal = () => true } = this.#options;
    const reason = this.#rejectionReason(info.goalId);
    if (reason) {
      this.#base.reporter.report("warn", `rejected a goal of ${this.name}`, reason);
      return undefined;
    }
    this.#awaitingDecision.add(info.goalId);
    const accepted = await this.#askCallback("handleGoal", () => handleGoal(request, info));
    this.#awaitingDecision.delete(info.goalId);
    if (!accepted || this.destroyed) return undefined;
    const goal = new ServerGoal(this.#owner, info.goalId, request);
    this.#goals.set(goal.goalId, goal);
    this.#onStatus(goal);
    // Start after the response is sent, because stock clients drop the feedback of a goal that they do not know yet.
    this.#base.context.time.defer(() => void this.#start(goal));
    return goal;
  }

  async #start(goal: ServerGoal<Goal, Result, Feedback>): Promise<void> {
    const { handleAccepted = () => goal.execute() } = this.#options;
    try {
      if (goal.isActive) await handleAccepted(goal);
    } catch (error) {
      this.#base.reporter.reportThrown(`handleAccepted of ${this.name}`, error);
      if (goal.isActive) goal.abort();
    }
  }

  async #askCallback(what: string, callback: () => boolean | PromiseLike<boolean>): Promise<boolean> {
    try {
      const answer = await callback();
      checkChoice("its answer", answer, [true, false]);
      return answer;
    } catch (error) {
      this.#base.reporter.reportThrown(`${what} of ${this.name}`, error);
      return false;
    }
  }

  async #result(uuid: Uint8Array): Promise<{ status: number; result: Result }> {
    const goal = this.#goals.get(toHex(uuid));
    const result = goal ? await goal.result : this.type.Result.create();
    return { status: STATUSES.indexOf(goal?.status ?? "unknown"), result };
  }

  /**
   * Handles a cancel request. An id selects that goal, and a stamp selects the goals accepted up to then. A request
   * may have both. With neither, it selects all goals.
   */
  async #cancel({ goal_id, stamp }: GoalInfo): Promise<{ return_code: number; goals_canceling: GoalInfo[] }> {
    const { handleCancel = () => true } = this.#options;
    const answer = (code: CancelCode, goals: GoalInfo[] = []) => ({
      return_code: CANCEL_CODES.indexOf(code),
      goals_canceling: goals,
    });
    const goalId = toHex(goal_id.uuid);
    const until = Time.fromMsg(stamp).nanoseconds;
    const byIdAlone = goalId !== NO_GOAL_ID && until === 0n;
    const isSelected = (goal: ServerGoal<Goal, Result, Feedback>): boolean => {
      if (goal.goalId === goalId) return true;
      if (until === 0n) return goalId === NO_GOAL_ID;
      return goal.stamp.nanoseconds <= until;
    };
    if (byIdAlone && !this.#goals.has(goalId)) return answer("unknown_goal");

    const canceling: GoalInfo[] = [];
    let refused = false;
    // Newest first, so that a queue does not start a waiting goal because the one before it has just stopped.
    const selected = [...this.#goals.values()]
      .filter((goal) => goal.isCancelable && isSelected(goal))
      .reverse();
    await Promise.all(
      selected.map(async (goal) => {
        const isAllowed = await this.#askCallback("handleCancel", () => handleCancel(goal));
        if (!isAllowed) refused = true;
        else if (goal.isCancelable) {
          goal.beginCanceling();
          canceling.unshift(infoOf(goal));
        }
      }),
    );
    if (canceling.length > 0) return answer("accepted", canceling);
    if (refused) return answer("rejected");
    return answer(byIdAlone ? "goal_terminated" : "accepted");
  }

  #onStatus({ goalId, isActive }: ServerGoal<Goal, Result, Feedback>): void {
    const { time } = this.#base.context;
    if (!isActive) {
      const expiry = time.at(time.nowMs() + this.#resultTimeoutMs, () => {
        this.#forget(goalId);
        this.#publishStatus();
      });
      this.#expiries.set(goalId, expiry);
      const [oldest] = this.#expiries.keys();
      if (oldest !== undefined && this.#expiries.size > MAX_KEPT_RESULTS) this.#forget(oldest);
    }
    this.#publishStatus();
  }

  #forget(goalId: string): void {
    this.#expiries.get(goalId)?.close();
    this.#expiries.delete(goalId);
    this.#goals.delete(goalId);
  }

  #publishStatus(): void {
    this.#status.publish({
      status_list: Array.from(this.#goals.values(), (goal) => ({
        goal_info: infoOf(goal),
        status: STATUSES.indexOf(goal.status),
      })),
    });
  }
}
