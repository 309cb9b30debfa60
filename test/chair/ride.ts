import { resolveParameters } from "@bogie/core/parameter-specs";
import { scaleJoystick } from "@bogie/luci";
import { DEFAULT_SENSORS, LIMIT_PARAMETERS, ZoneLimits } from "@bogie/luci/limits";
import { CLOUD_FRAME_POSE } from "@bogie/luci/sensors";
import { Chair, FLOOR, Scan } from "@bogie/sim/chair";

export type Stick = readonly [forwardBack: number, leftRight: number];

export const TICK_MS = 50;
/** The cameras' period. */
const SCAN_TICKS = 2;
/** The age of a cloud on arrival. */
const SENSOR_TICKS = 2;
/** The delay from the scaling node to the wheels. */
const DRIVE_TICKS = 2;
const LIMITS_TIMEOUT_MS = 1000;

/** A xorshift generator of numbers from 0 to 1, the same for the same seed. */
export function seeded(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b9) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** The whole chain without processes: room, clouds, limits, scaling and wheels, each with its worst delay. */
export class Ride {
  readonly chair = new Chair();
  readonly random: () => number;
  limits;
  scalingMode: "clamp" | "multiply" = "clamp";
  /** The limits node has hung. */
  frozen = false;
  /** Sensors that send nothing. */
  silent: string[] = [];
  readonly #model = new ZoneLimits(resolveParameters(LIMIT_PARAMETERS, {}), {
    sensors: DEFAULT_SENSORS,
    locate: () => CLOUD_FRAME_POSE,
  });
  readonly #past = [];
  readonly #commands = [];
  #ticks = 0;
  #limitsAt = 0;

  constructor(seed = 0) {
    this.random = seeded(seed);
  }

  placeAnywhere() {
    const { random } = this;
    const anywhere = () => ({
      x: random() * FLOOR.right,
      y: random() * FLOOR.top,
      theta: random() * 2 * Math.PI,
    });
    let isClear = false;
    while (!isClear) isClear = this.chair.place(anywhere()) && this.chair.closest >= 0.15;
  }

  /** What the scaling node would make of a stick now. */
  scaled([forward_back, left_right]: Stick) {
    const limits = this.chair.timeMs - this.#limitsAt < LIMITS_TIMEOUT_MS ? this.limits : undefined;
    return scaleJoystick({ forward_back, left_right }, limits, { scaling_mode: this.scalingMode });
  }

  tick(stick: Stick) {
    const { chair } = this;
    const now = chair.timeMs;
    this.#past.push({ pose: chair.pose, speed: chair.speed, turnRate: chair.turnRate });
    const seen = this.#past.length > SENSOR_TICKS ? this.#past.shift() : undefined;
    const isScanDue = this.#ticks % SCAN_TICKS === 0;
    this.#ticks++;
    if (isScanDue && seen && !this.frozen) {
      const scan = new Scan(seen.pose, this.random);
      for (const sensor of DEFAULT_SENSORS) {
        if (!this.silent.includes(sensor))
          this.#model.observe(sensor, scan.cloud(sensor), { sender: sensor, sentMs: now }, now);
      }
      this.#model.momentum.measured(seen.speed, seen.turnRate, now);
      this.limits = this.#model.limits(now);
      this.#limitsAt = now;
    }
    const output = this.scaled(stick);
    this.#model.momentum.commanded(output.forward_back, output.left_right, now);
    this.#commands.push(output);
    const due = this.#commands.length > DRIVE_TICKS ? this.#commands.shift() : undefined;
    if (due) chair.drive(due.forward_back, due.left_right);
    chair.advance(TICK_MS);
  }

  hold(stick: Stick, seconds: number) {
    for (let ms = 0; ms < seconds * 1000; ms += TICK_MS) this.tick(stick);
  }
}
