import { Controller } from "../control/controller.ts";
import type { ControllerParameters } from "../parameters.ts";
import type { StepResult, TraceEvent, TracePiece } from "./read.ts";

/** An event that the controller is told of. */
export type Cause = Exclude<TraceEvent, { kind: "step" }>;

export interface ReplayedStep {
  /** By control's monotonic clock, in milliseconds. */
  readonly now: number;
  readonly recorded: StepResult;
  readonly replayed: StepResult;
  /** The fields that are not the same, bit for bit. */
  readonly differences: readonly (keyof StepResult)[];
  /** The event just before it; undefined if the timer caused the step. */
  readonly cause: Cause | undefined;
}

const FIELDS = ["speeds", "angles", "acknowledge", "emergencyStop", "reset", "ping", "stop"] as const;

const isSame = (a: unknown, b: unknown): boolean =>
  Array.isArray(a) && Array.isArray(b) ? a.every((value, index) => Object.is(value, b[index])) : a === b;

function deliver(controller: Controller, event: Cause): void {
  switch (event.kind) {
    case "input":
      controller.input(event.pad, event.origin, event.now);
      break;
    case "pong":
      controller.pong(event.sender, event.pingSentMs, event.now);
      break;
    case "letGo":
      controller.letGo(event.sender, event.now);
      break;
    case "velocity":
      controller.velocity(event.velocity, event.origin, event.now);
      break;
    case "firmwareStatus":
      controller.firmwareStatus(event.status, event.sender, event.now);
      break;
    case "emergencyStop":
    case "enableAutonomy":
      controller[event.kind](event.now);
      break;
    default:
      controller[event.kind]();
  }
}

function step(controller: Controller, now: number): StepResult {
  const { command, ...rest } = controller.step(now);
  const { speeds = null, angles = null, acknowledge = false } = command ?? {};
  return { speeds, angles, acknowledge, ...rest, stop: controller.stop ?? null };
}

/** Gives one control process's recorded events to a controller of this release. */
export class Replay {
  /** How often pieces were missing, after which the replay continued from the recorded state. */
  gaps = 0;
  readonly #parameters: ControllerParameters;
  #latest: { readonly controller: Controller; readonly index: number } | undefined;

  constructor(parameters: ControllerParameters) {
    this.#parameters = parameters;
  }

  /** The recorded state is used only at the start and after a gap, so a difference carries over to later pieces. */
  feed({ index, state, problem, events }: TracePiece): ReplayedStep[] {
    let controller = this.#latest?.index === index - 1 ? this.#latest.controller : undefined;
    if (!controller) {
      if (this.#latest) this.gaps++;
      controller = new Controller(this.#parameters, state.stepped.at, problem);
      controller.restore(state);
    }
    this.#latest = { controller, index };
    const steps: ReplayedStep[] = [];
    let cause: Cause | undefined;
    for (const event of events) {
      if (event.kind === "step") {
        const { now, result: recorded } = event;
        const replayed = step(controller, now);
        const differences = FIELDS.filter((field) => !isSame(recorded[field], replayed[field]));
        steps.push({ now, recorded, replayed, differences, cause });
        cause = undefined;
      } else {
        deliver(controller, event);
        // Control does not step after these two, so they cause no step.
        if (event.kind !== "pong" && event.kind !== "releaseOwnLatch") cause = event;
      }
    }
    return steps;
  }
}
