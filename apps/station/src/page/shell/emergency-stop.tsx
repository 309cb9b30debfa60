import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { readGamepad } from "../controls/gamepad.ts";
import { STOP_EVENT } from "../controls/hands.ts";
import { useBeat, useTask } from "../hooks.ts";
import type { Rover } from "../rover.ts";
import { VIEW_ONLY } from "../station.ts";
import { OLD_MS } from "../ui.tsx";
import type { ViewProps } from "./views.ts";

/** As long as `bogie stop` waits. */
const CONFIRM_MS = 1000;
const PAD_POLL_MS = 20;

interface Outcome {
  readonly state: "ready" | "asked" | "unconfirmed" | "confirmed";
  readonly text: string;
}

function outcomeOf(rover: Rover | undefined): Outcome {
  if (!rover) return { state: "ready", text: "No rover: ends only this page's input" };
  const { stopAskedAt, status, namespace } = rover;
  if (stopAskedAt !== undefined) {
    return performance.now() - stopAskedAt < CONFIRM_MS
      ? { state: "asked", text: "Sent, waiting for the rover…" }
      : { state: "unconfirmed", text: "NOT CONFIRMED: use the kill switch" };
  }
  if (!status.emergencyStop)
    return { state: "ready", text: namespace === "/" ? "Esc" : `Esc · ${namespace}` };
  if (rover.ageMs >= OLD_MS) return { state: "asked", text: "Latched when last heard" };
  if (status.killSwitch) return { state: "unconfirmed", text: "Latched, but a motor is out of reach" };
  return status.firmware?.emergencyStop && !status.firmware.old
    ? { state: "confirmed", text: "✔ Confirmed by the rover" }
    : { state: "unconfirmed", text: "Held by control, not by the motors" };
}

/** Escape and a pad's Select work on every view, whoever has the controls. */
function useStopKeys(stop: () => void, rover: Rover | undefined): void {
  useEffect(() => {
    const onKey = ({ key, repeat }: KeyboardEvent): unknown => key === "Escape" && !repeat && stop();
    let wasDown = false;
    const timer = setInterval(() => {
      const isDown = Boolean(readGamepad()?.state?.select_button);
      if (isDown && !wasDown) stop();
      wasDown = isDown;
    }, PAD_POLL_MS);
    addEventListener("keydown", onKey, true);
    return () => {
      clearInterval(timer);
      removeEventListener("keydown", onKey, true);
    };
  }, [rover]);
}

export function EmergencyStop({ station: { mayCommand }, rover }: ViewProps): VNode {
  useBeat(100);
  const release = useTask<void>();
  const stop = (): void => {
    rover?.emergencyStop();
    dispatchEvent(new Event(STOP_EVENT));
  };
  useStopKeys(stop, rover);
  const { state, text } = outcomeOf(rover);
  const operator = rover?.operator;
  return (
    <div class="stop-area">
      {operator && state !== "ready" && (
        <button
          type="button"
          class="release"
          disabled={release.isBusy}
          onClick={() => release.run(() => operator.resetEmergencyStop())}
        >
          Release
          {release.problem && <small title={release.problem}>⚠ It failed: try again</small>}
        </button>
      )}
      {/* It acts on the press, so that a finger that slips off still stops. A click is for the keyboard. */}
      <button
        type="button"
        class={`stop ${state}`}
        disabled={!mayCommand}
        onPointerDown={() => mayCommand && stop()}
        onClick={({ detail }) => detail === 0 && stop()}
      >
        <strong>EMERGENCY STOP</strong>
        <small aria-live="polite">
          {mayCommand ? text : state === "ready" ? VIEW_ONLY : `${text} · view only`}
        </small>
      </button>
    </div>
  );
}
