import type { RoverStatus } from "@bogie/operator";
import type { VNode } from "preact";
import { formatAge } from "../format.ts";
import type { Rover } from "../rover.ts";
import { Fact, OLD_MS } from "../ui.tsx";

function adviceFor({ emergencyStop, detail, control }: RoverStatus, isDriving: boolean): string {
  if (emergencyStop) return "Press Release when it is safe.";
  if (detail) return detail;
  if (!control || control.old) return "Drive control is not heard.";
  if (control.blocked) return "It cannot arm while this lasts.";
  return isDriving
    ? "Let go of everything for half a second to arm."
    : "Half a second of neutral input arms it.";
}

export function StatusStrip({
  rover,
  isDriving,
}: {
  readonly rover: Rover;
  readonly isDriving: boolean;
}): VNode {
  const { status, ageMs, node } = rover;
  const control = status.control?.old ? undefined : status.control;
  const isKnown = ageMs < OLD_MS;
  const driver = control?.driver === node.fullName ? "This page" : control?.driver;
  const [state, headline] = status.armed
    ? ["armed", "▶ Armed"]
    : isKnown
      ? ["stopped", `■ Stopped: ${status.reason}`]
      : ["unknown", "? State unknown"];
  const moves = control?.autonomous ? "cmd_vel moves the rover." : "Input moves the rover.";
  return (
    <section class={`card strip ${state}`} aria-label="Status">
      <div class="headline" role="status">
        <strong>{headline}</strong>
        <span>
          {status.armed ? moves : isKnown ? adviceFor(status, isDriving) : "No status comes from the rover."}
        </span>
      </div>
      <dl>
        <Fact name="Driver">{control ? (driver ?? "Nobody") : "–"}</Fact>
        <Fact name="Gear">{control?.gear ?? "–"}</Fact>
        <Fact name="Mode">{control?.autonomous ? "autonomous" : (control?.mode ?? "–")}</Fact>
        <Fact name="Link age">
          {typeof control?.linkAgeMs === "number" ? formatAge(control.linkAgeMs) : "–"}
        </Fact>
        <Fact name="Round trip">
          {control?.driver && control.roundTripMs !== null ? formatAge(control.roundTripMs) : "–"}
        </Fact>
      </dl>
    </section>
  );
}
