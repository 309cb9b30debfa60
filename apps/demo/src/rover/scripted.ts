import { setTimeout as sleep } from "node:timers/promises";
import type { Pad } from "@bogie/rover";
import { ServiceError } from "@bogie/service";
import { type Cockpit, gpsTravel, type Observation, PAD_PERIOD_MS } from "./observation.ts";
import { judge, SCRIPT, type Step } from "./script.ts";

/** The slowest step takes under 3 s. */
const STEP_TIMEOUT_MS = 7000;
const MAX_ATTEMPTS = 5;

const stopOf = ({ drive }: Observation): string | null => drive.stop;

/** The button that brings control nearer to the step's gear and mode. */
function buttonFor({ gear, mode }: Step, { drive }: Observation): Pad | undefined {
  if (drive.gear !== gear) return drive.gear < gear ? { r2_button: 1 } : { l2_button: 1 };
  return drive.mode === mode ? undefined : { triangle_button: 1 };
}

function describe(now: Observation, start: Observation): string {
  const { wheels, pantilt } = now.rover;
  const { north, east } = gpsTravel(start, now);
  return [
    wheels.map(({ rpm }) => rpm.toFixed(0).padStart(6)).join(""),
    `${wheels[0]?.steeringDegrees.toFixed(0)}°`.padStart(6),
    `${pantilt.pan}° ${pantilt.tilt}°`.padStart(11),
    `${north.toFixed(1)} ${east.toFixed(1)}`.padStart(11),
  ].join("");
}

class Player {
  readonly #cockpit: Cockpit;
  readonly #signal: AbortSignal;
  seen: Observation;

  constructor(cockpit: Cockpit, signal: AbortSignal, seen: Observation) {
    this.#cockpit = cockpit;
    this.#signal = signal;
    this.seen = seen;
  }

  /** Sends `pad` until `done`, or until the time is up, and says which. */
  async hold(pad: Pad | undefined, done: (seen: Observation) => unknown): Promise<boolean> {
    const deadline = performance.now() + STEP_TIMEOUT_MS;
    do {
      if (pad) this.#cockpit.operator.send(pad);
      await sleep(PAD_PERIOD_MS, undefined, { signal: this.#signal });
      this.seen = await this.#cockpit.observe();
      if (done(this.seen)) return true;
    } while (performance.now() < deadline);
    return false;
  }

  /** Throws unless the rover follows. A stall of the machine rightly stops the rover, so that earns another try. */
  async play(step: Step): Promise<void> {
    const start = this.seen;
    const followed = judge(step, start);
    for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
      if (step.pad) await this.#prepare(step);
      await this.hold(step.pad, (seen) => followed(seen) || (step.pad && stopOf(seen)));
      if (followed(this.seen)) return;
      const stop = stopOf(this.seen);
      if (!stop || !step.pad) break;
      console.log(`  (stopped: ${stop}; arming again)`);
    }
    throw this.#failure(step, [`wheels at ${step.wheels.join(", ")} rpm`, step.also?.what], start);
  }

  async #prepare(step: Step): Promise<void> {
    for (let presses = 0; presses < 2 * MAX_ATTEMPTS; presses++) {
      if (stopOf(this.seen) && !(await this.hold({}, (seen) => !stopOf(seen)))) break;
      const button = buttonFor(step, this.seen);
      if (!button) return;
      const { gear, mode } = this.seen.drive;
      const heard = (seen: Observation) =>
        seen.drive.gear !== gear || seen.drive.mode !== mode || stopOf(seen);
      // The throttle stays down through a shift, but a stick means something else in the other mode.
      const held = mode === step.mode ? step.pad : {};
      if (!(await this.hold({ ...held, ...button }, heard))) break;
      await this.hold(held, () => true);
    }
    throw this.#failure(step, [`control armed in gear ${step.gear} and ${step.mode} mode`], this.seen);
  }

  #failure(step: Step, expected: (string | undefined)[], start: Observation): ServiceError {
    const { rover, drive } = this.seen;
    const { north, east } = gpsTravel(start, this.seen);
    const rpm = rover.wheels.map((wheel) => wheel.rpm.toFixed(0)).join(", ");
    const steering = rover.wheels.map((wheel) => wheel.steeringDegrees.toFixed(0)).join(", ");
    return new ServiceError(
      `the rover did not follow "${step.command}".\n  Expected: ${expected.filter(Boolean).join(", ")}.\n` +
        `  Seen: wheels at ${rpm} rpm, steering at ${steering}°, servos at ${rover.pantilt.pan}° and ${rover.pantilt.tilt}°, ` +
        `GPS ${north.toFixed(1)} m further north and ${east.toFixed(1)} m further east; ` +
        `gear ${drive.gear}, ${drive.mode} mode, ${stopOf(this.seen) ?? "armed"}.`,
    );
  }
}

/** Plays the recorded drive and prints what the rover did. Throws at the first step that it does not follow. */
export async function playScript(cockpit: Cockpit, signal: AbortSignal): Promise<void> {
  const player = new Player(cockpit, signal, await cockpit.observe());
  if (!(await player.hold({}, ({ fix }) => fix))) throw new ServiceError("nothing came on roverGPSData.");
  const start = player.seen;
  console.log(`\n${" ".repeat(30)}wheels, rpm${" ".repeat(17)}    servos     GPS, m`);
  console.log(`${"commanded".padEnd(27)}    RF    LF    LB    RB steer   pan tilt north east`);
  for (const step of SCRIPT) {
    await player.play(step);
    console.log(step.command.padEnd(27) + describe(player.seen, start));
  }
  console.log(`\nThe rover followed all ${SCRIPT.length} steps.`);
}
