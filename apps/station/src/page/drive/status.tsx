import type { RoverStatus } from "@bogie/operator";
import type { VNode } from "preact";
import { formatAge, UNKNOWN } from "../format.ts";
import type { Rover } from "../rover.ts";
import { type Headline, StatusCard } from "../status-card.tsx";
import { Readout, STALE_MS } from "../ui.tsx";

/** What the operator should know or do while the rover is stopped. */
function adviceFor({ emergencyStop, detail, control }: RoverStatus, isDriving: boolean): string {
  if (emergencyStop) return "Press Release when it is safe.";
  if (detail) return detail;
  if (!control || control.old) return "No status comes from drive control.";
  if (control.blocked) return "It cannot arm while this lasts.";
  return isDriving
    ? "Let go of everything for half a second to arm."
    : "Half a second of neutral input arms it.";
}

/** Control's status, unless it is out of date. */
const freshControl = ({ control }: RoverStatus): RoverStatus["control"] => (control?.old ? null : control);

function headlineOf({ status, ageMs }: Rover, isDriving: boolean): Headline {
  if (status.armed) {
    const detail = freshControl(status)?.autonomous ? "cmd_vel moves the rover." : "Input moves the rover.";
    return { state: "armed", title: "▶ Armed", detail };
  }
  if (ageMs < STALE_MS)
    return { state: "stopped", title: `■ Stopped: ${status.reason}`, detail: adviceFor(status, isDriving) };
  return { state: "unknown", title: "? State unknown", detail: "No status comes from the rover." };
}

export function RoverStatusCard({
  rover,
  isDriving,
}: {
  readonly rover: Rover;
  readonly isDriving: boolean;
}): VNode {
  const control = freshControl(rover.status);
  const driver = control?.driver === rover.node.fullName ? "This page" : control?.driver;
  return (
    <StatusCard {...headlineOf(rover, isDriving)}>
      <Readout name="Driver">{control ? (driver ?? "Nobody") : UNKNOWN}</Readout>
      <Readout name="Gear">{control?.gear ?? UNKNOWN}</Readout>
      <Readout name="Mode">{control?.autonomous ? "autonomous" : (control?.mode ?? UNKNOWN)}</Readout>
      <Readout name="Link age">
        {typeof control?.linkAgeMs === "number" ? formatAge(control.linkAgeMs) : UNKNOWN}
      </Readout>
      <Readout name="Round trip">
        {control?.driver && control.roundTripMs !== null ? formatAge(control.roundTripMs) : UNKNOWN}
      </Readout>
    </StatusCard>
  );
}
