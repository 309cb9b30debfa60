import type { Operator } from "@bogie/operator";
import type { RoverState } from "@bogie/sim/rover";

/** The status that drive control and the firmware report. */
export interface DriveStatus {
  readonly gear: number;
  readonly mode: string;
  /** Why the rover is stopped; null while it is armed. */
  readonly stop: string | null;
  readonly emergencyStop: boolean;
}

export interface GpsFix {
  readonly satellites: number;
  readonly latitude: number;
  readonly longitude: number;
}

/** The simulator's ground truth, beside what the services report. */
export interface Observation {
  readonly rover: RoverState;
  readonly drive: DriveStatus;
  /** From `roverGPSData`. */
  readonly fix: GpsFix | undefined;
  /** Degrees per second to the left, from `roverIMUData`. */
  readonly turnRate: number | undefined;
}

const METRES_PER_DEGREE = 111_320;

/** Metres moved between two observations, according to the GPS topic. */
export function gpsTravel(
  { fix: from }: Observation,
  { fix: to }: Observation,
): { north: number; east: number } {
  if (!from || !to) return { north: 0, east: 0 };
  return {
    north: (to.latitude - from.latitude) * METRES_PER_DEGREE,
    east: (to.longitude - from.longitude) * METRES_PER_DEGREE * Math.cos((from.latitude * Math.PI) / 180),
  };
}

export function atRest({ wheels }: RoverState): boolean {
  return wheels.every(({ rpm, setpoint }) => rpm === 0 && setpoint === 0);
}

/** The demo's gamepad sends at 20 Hz. */
export const PAD_PERIOD_MS = 50;

/** What the keyboard and the script use to drive the rover and to observe it. */
export interface RoverClient {
  readonly operator: Operator;
  observe(): Promise<Observation>;
  /** Whether another program has published gamepad input within the last second. */
  readonly hasOtherDriver: boolean;
}
