import { toDegrees } from "@bogie/geometry";
import { Float32MultiArray } from "@bogie/msgs/std_msgs";
import type { MotorStatus } from "@bogie/operator";
import { DRIVE_ORDER, STEERING_ORDER, type Wheel } from "@bogie/rover/wheels";
import type { VNode } from "preact";
import { formatAngle, formatNumber } from "../format.ts";
import { useLatest } from "../hooks.ts";
import type { Rover } from "../rover.ts";
import { inNamespace, type Station } from "../station.ts";
import { Card, STALE_MS } from "../ui.tsx";

/** The steering command that points a wheel straight ahead. */
const STRAIGHT_DEGREES = 90;

/** Each wheel's name, and its position in the drawing. */
const WHEELS: Readonly<Record<Wheel, { readonly name: string; readonly x: number; readonly y: number }>> = {
  LF: { name: "Left front", x: -36, y: -56 },
  RF: { name: "Right front", x: 36, y: -56 },
  LB: { name: "Left back", x: -36, y: 56 },
  RB: { name: "Right back", x: 36, y: 56 },
};

interface Reading {
  readonly wheel: Wheel;
  /** The commanded steering angle, positive to the left. No board reports the real one, so it is undefined at first. */
  readonly degrees: number | undefined;
  readonly commandedRpm: number | undefined;
  readonly motor: MotorStatus | undefined;
}

const faultsOf = (motor: MotorStatus | undefined): readonly string[] =>
  motor?.state === "silent" ? ["silent"] : (motor?.faults ?? []);

function Tyre({ wheel, degrees, motor }: Reading): VNode {
  const { x, y } = WHEELS[wheel];
  const direction = Math.sign(motor?.referenceRpm ?? 0);
  const hasFault = faultsOf(motor).length > 0;
  return (
    <g
      transform={`translate(${x} ${y}) rotate(${-(degrees ?? 0)})`}
      class={hasFault ? "tyre faulty" : "tyre"}
    >
      <rect x="-11" y="-24" width="22" height="48" rx="7" />
      {hasFault && <path d="M-6-6 6 6M6-6-6 6" />}
      {!hasFault && direction !== 0 && (
        <path d="M0 14V-14m-6 7 6-7 6 7" transform={`scale(1 ${direction})`} />
      )}
    </g>
  );
}

function WheelReadout({ wheel, degrees, commandedRpm, motor }: Reading): VNode {
  const faults = faultsOf(motor);
  return (
    <section class={`wheel wheel-${wheel}`} aria-label={WHEELS[wheel].name}>
      <h3>{WHEELS[wheel].name}</h3>
      <p class="rpm">
        <strong>{formatNumber(motor?.referenceRpm)}</strong> rpm
      </p>
      <p>asked {formatNumber(commandedRpm)}</p>
      <p>{formatNumber(motor?.amperes, 1)} A</p>
      <p>{degrees === undefined ? "not steered" : formatAngle(degrees, ["left", "right", "straight"])}</p>
      {faults.length > 0 && <p class="problem">⚠ {faults.join(", ")}</p>}
    </section>
  );
}

export function Wheels({
  station: { node },
  rover,
}: {
  readonly station: Station;
  readonly rover: Rover;
}): VNode {
  const speeds = useLatest(node, Float32MultiArray, inNamespace(rover.namespace, "drive_speed_input"));
  const angles = useLatest(node, Float32MultiArray, inNamespace(rover.namespace, "drive_steering_input"));
  const { firmware } = rover.status;
  const readings = DRIVE_ORDER.map((wheel, index): Reading => {
    const radians = angles.value?.data[STEERING_ORDER.indexOf(wheel)] ?? Number.NaN;
    return {
      wheel,
      degrees: Number.isFinite(radians) ? toDegrees(radians) - STRAIGHT_DEGREES : undefined,
      commandedRpm: speeds.ageMs < STALE_MS ? speeds.value?.data[index] : undefined,
      motor: firmware?.motors.find((motor) => motor.wheel === wheel),
    };
  });
  return (
    <Card title="Wheels" area="wheels" ageMs={firmware?.ageMs ?? speeds.ageMs}>
      <svg viewBox="-64 -100 128 200" role="img" aria-label="The rover from above, with its front at the top">
        <path class="chassis" d="M-36-56H36M-36 56H36" />
        <path class="chassis" d="M-19-66 0-90 19-66V76H-19Z" />
        {readings.map((reading) => (
          <Tyre key={reading.wheel} {...reading} />
        ))}
      </svg>
      {readings.map((reading) => (
        <WheelReadout key={reading.wheel} {...reading} />
      ))}
    </Card>
  );
}
