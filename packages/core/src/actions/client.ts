import type { ActionType, MessageInput } from "@bogie/cdr";
import {
  CancelGoal,
  type CancelGoal_Request,
  type CancelGoal_Response,
  GoalStatusArray,
} from "@bogie/msgs/action_msgs";
import { Scope } from "@bogie/util/scope";
import { fromHex, toHex } from "@bogie/wire";
import type { NodeBase } from "../base.ts";
import {
  InvalidArgumentError,
  ServerLostError,
  ServiceFailedError,
  ServiceUnavailableError,
} from "../errors.ts";
import { waitOnGraph } from "../graph/graph.ts";
import { QoS, queueDepth, resolveQos } from "../qos.ts";
import { Client } from "../services/client.ts";
import { Time, type TimeFields } from "../time/time.ts";
import { Subscription } from "../topics/subscription.ts";
import { checkOptionNames } from "../util/options.ts";
import { startWait, type WaitOptions } from "../util/wait.ts";
import {
  type CancelResponse,
  ClientGoal,
  type ClientGoalHandle,
  type FeedbackCallback,
  type GoalClient,
  type GoalResult,
} from "./client-goal.ts";
import { GoalRejectedError, UnknownGoalError } from "./errors.ts";
import {
  type ActionOptions,
  CANCEL_CODES,
  isTerminal,
  NO_GOAL_ID,
  openAction,
  randomGoalId,
  STATUSES,
} from "./protocol.ts";

const DEFAULT_TIMEOUT_MS = 30_000;
/** If the server accepts a goal within this time after `sendGoal` gave up, the goal is canceled. */
const LATE_ACCEPTANCE_MS = 60_000;
/** How long to wait for a reply after the server has left the graph. The reply can arrive after that news. */
const LAST_REPLY_GRACE_MS = 1000;

export interface SendGoalOptions<Result, Feedback> extends WaitOptions {
  readonly onFeedback?: FeedbackCallback<Result, Feedback>;
}

/** Refuses a zero stamp, which in a cancel request means every goal. */
function checkStamp(stamp: TimeFields): TimeFields {
  if (!stamp.sec && !stamp.nanosec)
    throw new InvalidArgumentError("the time to cancel goals before must not be zero; use cancelAllGoals");
  return stamp;
}

type GoalRequest = { goal_id: { uuid: Uint8Array } };

/** Sends goals to an action server. Made by `Node.createActionClient`. */
export class ActionClient<Goal, Result, Feedback> {
  /** The action's fully qualified name, after remapping. */
  readonly name: string;
  readonly type: ActionType<Goal, Result, Feedback>;
  readonly #base: NodeBase;
  readonly #goalClient: GoalClient<Result, Feedback>;
  readonly #sendGoal: Client<GoalRequest & { goal: Goal }, { accepted: boolean; stamp: TimeFields }>;
  readonly #getResult: Client<GoalRequest, { status: number; result: Result }>;
  readonly #cancelGoal: Client<CancelGoal_Request, CancelGoal_Response>;
  readonly #topics: readonly { getPublisherCount(): number }[];

  constructor(
    node: NodeBase,
    type: ActionType<Goal, Result, Feedback>,
    givenName: string,
    options: ActionOptions,
  ) {
    checkOptionNames("an action client", options, ["feedbackQos"]);
    const feedbackQos = resolveQos(options.feedbackQos ?? {});
    const { name, base, nameOf } = openAction(node, givenName, options);
    this.name = name;
    this.type = type;
    this.#base = base;
    const followed = new Map<string, ClientGoal<Result, Feedback>>();
    this.#goalClient = {
      base,
      name,
      followed,
      feedbackDepth: queueDepth(feedbackQos),
      requestResult: (goalId) => this.#requestResult(goalId),
      cancel: (goalId, waitOptions) => this.cancelGoal(goalId, waitOptions),
    };
    this.#topics = [
      new Subscription(
        base,
        type.FeedbackMessage,
        nameOf("feedback"),
        ({ goal_id, feedback }) => followed.get(toHex(goal_id.uuid))?.noteFeedback(feedback),
        feedbackQos,
      ),
      new Subscription(
        base,
        GoalStatusArray,
        nameOf("status"),
        ({ status_list }) => {
          for (const { goal_info, status } of status_list) {
            const goal = followed.get(toHex(goal_info.goal_id.uuid));
            if (!goal) continue;
            goal.listedStamp = Time.fromMsg(goal_info.stamp);
            goal.noteStatus(status);
          }
        },
        QoS.latched,
      ),
    ];
    this.#sendGoal = new Client(base, type.SendGoal, nameOf("send_goal"), {});
    this.#getResult = new Client(base, type.GetResult, nameOf("get_result"), {});
    this.#cancelGoal = new Client(base, CancelGoal, nameOf("cancel_goal"), {});
  }

  get destroyed(): boolean {
    return this.#base.scope.closed;
  }

  /** Removes the client from the graph. As in ROS, the goals that it sent keep running. */
  destroy(): void {
    this.#base.scope.close();
  }

  /** Whether a server's three services and two topics are all on the graph. */
  actionServerIsReady(): boolean {
    return (
      [this.#sendGoal, this.#getResult, this.#cancelGoal].every((client) => client.serviceIsReady()) &&
      this.#topics.every((topic) => topic.getPublisherCount() > 0)
    );
  }

  /** Waits, by default without a limit, for a server of this type. Rejects with a `TimeoutError`. */
  async waitForActionServer(options: WaitOptions = {}): Promise<void> {
    const { graph, time } = this.#base.context;
    const what = `an action server of type ${this.type.name} on ${this.name}`;
    await waitOnGraph(graph, { scope: this.#base.scope, time }, what, options, () =>
      this.actionServerIsReady(),
    );
  }

  /**
   * Resolves once the server has accepted the goal. Rejects with a `GoalRejectedError`, or as a service call does.
   * `timeoutMs` (default 30 s) and `signal` limit only this wait; a goal that is accepted after it is canceled.
   */
  async sendGoal(
    goal: MessageInput<Goal>,
    options: SendGoalOptions<Result, Feedback> = {},
  ): Promise<ClientGoalHandle<Result, Feedback>> {
    checkOptionNames("sendGoal", options, ["onFeedback", "timeoutMs", "signal"]);
    const handle = new ClientGoal(this.#goalClient, randomGoalId(), options.onFeedback);
    // Register the goal before sending it, because feedback can arrive before the response.
    this.#goalClient.followed.set(handle.goalId, handle);
    try {
      handle.respondedStamp = await this.#requestGoal(handle.goalId, this.type.Goal.create(goal), options);
    } catch (error) {
      this.#goalClient.followed.delete(handle.goalId);
      throw error;
    }
    void handle.follow();
    return handle;
  }

  /**
   * Cancels one goal, given by its handle or by the id of any client's goal. `andBefore` also cancels the goals
   * that were accepted up to that time.
   */
  async cancelGoal(
    goal: string | { readonly goalId: string },
    { andBefore, ...options }: WaitOptions & { readonly andBefore?: TimeFields } = {},
  ): Promise<CancelResponse> {
    const goalId = typeof goal === "string" ? goal : goal.goalId;
    if (!/^[0-9a-f]{32}$/.test(goalId) || goalId === NO_GOAL_ID)
      throw new InvalidArgumentError(
        `a goal id is 32 hex digits, not all zero, unlike ${JSON.stringify(goalId)}`,
      );
    if (andBefore) return this.#cancel(goalId, checkStamp(andBefore), options);
    const { code, goalIds } = await this.#cancel(goalId, new Time(), options);
    // rclpy reports a refusal as a success that cancels nothing.
    return { code: code === "accepted" && goalIds.length === 0 ? "rejected" : code, goalIds };
  }

  /** Cancels the goals of every client that were accepted at or before `stamp`, by the server's clock. */
  async cancelGoalsBefore(stamp: TimeFields, options: WaitOptions = {}): Promise<CancelResponse> {
    return this.#cancel(NO_GOAL_ID, checkStamp(stamp), options);
  }

  /** Cancels the goals of every client. */
  cancelAllGoals(options: WaitOptions = {}): Promise<CancelResponse> {
    return this.#cancel(NO_GOAL_ID, new Time(), options);
  }

  #requestGoal(
    goalId: string,
    goal: Goal,
    { timeoutMs = DEFAULT_TIMEOUT_MS, signal }: WaitOptions,
  ): Promise<Time> {
    const { context, reporter } = this.#base;
    const owner = { scope: this.#base.scope, time: context.time };
    const what = `${this.name} to accept a goal`;
    return startWait(owner, what, { timeoutMs, signal }, ({ scope, resolve, reject }) => {
      const request = { goal_id: { uuid: fromHex(goalId) }, goal };
      this.#sendGoal
        .call(request, { timeoutMs: timeoutMs + LATE_ACCEPTANCE_MS })
        .then(({ accepted, stamp }) => {
          if (!accepted) reject(new GoalRejectedError(`${this.name} rejected the goal`));
          else if (!scope.closed) resolve(Time.fromMsg(stamp));
          else {
            // `sendGoal` has already rejected, so the caller has no handle with which to cancel the goal.
            this.cancelGoal(goalId).catch((error: unknown) =>
              reporter.report("warn", `could not cancel a goal that ${this.name} accepted too late`, error),
            );
          }
        }, reject);
    });
  }

  async #cancel(goalId: string, { sec, nanosec }: TimeFields, options: WaitOptions): Promise<CancelResponse> {
    const goal_info = { goal_id: { uuid: fromHex(goalId) }, stamp: { sec, nanosec } };
    const { return_code, goals_canceling } = await this.#cancelGoal.call({ goal_info }, options);
    const code = CANCEL_CODES[return_code];
    if (!code)
      throw new ServiceFailedError(`${this.name} answered a cancel request with the code ${return_code}`);
    const goalIds = goals_canceling.map(({ goal_id }) => toHex(goal_id.uuid));
    for (const id of goalIds) this.#goalClient.followed.get(id)?.noteStatus(STATUSES.indexOf("canceling"));
    return { code, goalIds };
  }

  async #requestResult(goalId: string): Promise<GoalResult<Result>> {
    const serverLost = (): Error =>
      new ServerLostError(`the server of ${this.name} went away before giving a result`);
    const scope = new Scope(this.#base.scope);
    const departure = new AbortController();
    this.#onServerGone(scope, () => departure.abort(serverLost()));
    try {
      const { status: code, result } = await this.#getResult.call(
        { goal_id: { uuid: fromHex(goalId) } },
        { timeoutMs: Number.POSITIVE_INFINITY, signal: departure.signal },
      );
      const status = STATUSES[code];
      if (isTerminal(status)) return { status, result };
      if (status !== "unknown")
        throw new ServiceFailedError(`${this.name} sent a result with the status ${code}`);
      throw new UnknownGoalError(
        `${this.name} does not know the goal ${goalId}: its result has expired, or the server was restarted`,
      );
    } catch (error) {
      throw error instanceof ServiceUnavailableError ? serverLost() : error;
    } finally {
      scope.close();
    }
  }

  /**
   * Calls back once the server has left the graph. This is needed because a stock process that destroys its server,
   * but keeps running, may never end the request.
   */
  #onServerGone(scope: Scope, callback: () => void): void {
    const { graph, time } = this.#base.context;
    const { name } = this.#getResult;
    const servers = new Set(graph.getEndpoints({ name, kind: "service" }));
    scope.own(
      graph.onChange(
        ({ change, endpoint }) => {
          if (endpoint?.kind !== "service") return;
          if (change === "added" && servers.size === 0) servers.add(endpoint);
          else if (change === "removed" && servers.delete(endpoint) && servers.size === 0)
            scope.own(time.at(time.nowMs() + LAST_REPLY_GRACE_MS, callback));
        },
        { name },
      ),
    );
  }
}
