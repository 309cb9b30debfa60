import { setTimeout as sleep } from "node:timers/promises";
import type { Pad } from "@bogie/rover";
import { ServiceError } from "@bogie/service/errors";
import { gpsTravel, type Observation, PAD_PERIOD_MS, type RoverClient } from "./observation.ts";
import { createStepCheck, SCRIPT, type ScriptStep } from "./script.ts";

/** The slowest step takes under 3 s. */
const STEP_TIMEOUT_MS = 7000;
const MAX_ATTEMPTS = 5;
const MAX_BUTTON_PRESSES = 10;

const stopReason = ({ drive }: Observation): string | null => drive.stop;

/** The button that brings control nearer to the step's gear and mode. */
function buttonFor({ gear, mode }: ScriptStep, { drive }: Observation): Pad | undefined {
  if (drive.gear !== gear) return drive.gear < gear ? { r2_button: 1 } : { l2_button: 1 };
  return drive.mode === mode ? undefined : { triangle_button: 1 };
}

function tableCells(now: Observation, start: Observation): string {
  const { wheels, pantilt } = now.rover;
  const { north, east } = gpsTravel(start, now);
  return [
    wheels.map(({ rpm }) => rpm.toFixed(0).padStart(6)).join(""),
    `${wheels[0]?.steeringDegrees.toFixed(0)}°`.padStart(6),
    `${pantilt.pan}° ${pantilt.tilt}°`.padStart(11),
    `${north.toFixed(1)} ${east.toFixed(1)}`.padStart(11),
  ].join("");
}

class ScriptPlayer {
  readonly #client: RoverClient;
  readonly #signal: AbortSignal;
  /** The latest one. */
  observation: Observation;

  constructor(client: RoverClient, signal: AbortSignal, observation: Observation) {
    this.#client = client;
    this.#signal = signal;
    this.observation = observation;
  }

  /** Sends `pad` again and again until `isDone`. Returns false if the time runs out first. */
  async hold(pad: Pad | undefined, isDone: (observation: Observation) => unknown): Promise<boolean> {
    const deadline = performance.now() + STEP_TIMEOUT_MS;
    do {
      if (pad) this.#client.operator.send(pad);
      await sleep(PAD_PERIOD_MS, undefined, { signal: this.#signal });
      this.observation = await this.#client.observe();
      if (isDone(this.observation)) return true;
    } while (performance.now() < deadline);
    return false;
  }

  /** Throws unless the rover follows. A stall of the computer stops the rover, as it should, so after a stop the step is tried again. */
  async play(step: ScriptStep): Promise<void> {
    const start = this.observation;
    const hasFollowed = createStepCheck(step, start);
    for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
      if (step.pad) await this.#armAndShift(step);
      // A step that sends nothing is meant to stop the rover.
      const isInterrupted = (now: Observation): boolean => step.pad !== undefined && Boolean(stopReason(now));
      await this.hold(step.pad, (now) => hasFollowed(now) || isInterrupted(now));
      if (hasFollowed(this.observation)) return;
      if (!isInterrupted(this.observation)) break;
      console.log(`  (stopped: ${stopReason(this.observation)}; arming again)`);
    }
    throw this.#failure(step, [`wheels at ${step.wheels.join(", ")} rpm`, step.also?.what], start);
  }

  /** Arms control with neutral input, and presses buttons until it is in the step's gear and mode. */
  async #armAndShift(step: ScriptStep): Promise<void> {
    for (let presses = 0; presses < MAX_BUTTON_PRESSES; presses++) {
      if (stopReason(this.observation)) {
        const isArmed = await this.hold({}, (now) => !stopReason(now));
        if (!isArmed) break;
      }
      const button = buttonFor(step, this.observation);
      if (!button) return;
      const { gear, mode } = this.observation.drive;
      const hasReacted = (now: Observation) =>
        now.drive.gear !== gear || now.drive.mode !== mode || stopReason(now);
      // The throttle stays held through a change of gear. For a change of mode it is released, as the sticks change meaning.
      const held = mode === step.mode ? step.pad : {};
      if (!(await this.hold({ ...held, ...button }, hasReacted))) break;
      // One message without the button releases it.
      await this.hold(held, () => true);
    }
    throw this.#failure(step, [`control armed in gear ${step.gear} and ${step.mode} mode`], this.observation);
  }

  #failure(step: ScriptStep, expected: (string | undefined)[], start: Observation): ServiceError {
    const { rover, drive } = this.observation;
    const { north, east } = gpsTravel(start, this.observation);
    const rpm = rover.wheels.map((wheel) => wheel.rpm.toFixed(0)).join(", ");
    const steering = rover.wheels.map((wheel) => wheel.steeringDegrees.toFixed(0)).join(", ");
    return new ServiceError(
      `the rover did not follow "${step.command}".\n  Expected: ${expected.filter(Boolean).join(", ")}.\n` +
        `  Seen: wheels at ${rpm} rpm, steering at ${steering}°, servos at ${rover.pantilt.pan}° and ${rover.pantilt.tilt}°, ` +
        `GPS ${north.toFixed(1)} m further north and ${east.toFixed(1)} m further east; ` +
        `gear ${drive.gear}, ${drive.mode} mode, ${stopReason(this.observation) ?? "armed"}.`,
    );
  }
}

/** Plays the scripted drive and prints what the rover did. Throws at the first step that it does not follow. */
export async function playScript(client: RoverClient, signal: AbortSignal): Promise<void> {
  const player = new ScriptPlayer(client, signal, await client.observe());
  const hasFix = await player.hold({}, ({ fix }) => fix);
  if (!hasFix) throw new ServiceError("nothing came on roverGPSData.");
  const start = player.observation;
  console.log(`\n${" ".repeat(30)}wheels, rpm${" ".repeat(17)}    servos     GPS, m`);
  console.log(`${"commanded".padEnd(27)}    RF    LF    LB    RB steer   pan tilt north east`);
  for (const step of SCRIPT) {
    await player.play(step);
    console.log(step.command.padEnd(27) + tableCells(player.observation, start));
  }
  console.log(`\nThe rover followed all ${SCRIPT.length} steps.`);
}
