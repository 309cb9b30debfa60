import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { readGamepad } from "../controls/gamepad.ts";
import { STOP_EVENT } from "../controls/operator-input.ts";
import { useRenderInterval, useTask } from "../hooks.ts";
import type { Rover } from "../rover.ts";
import { VIEW_ONLY } from "../station.ts";
import { STALE_MS } from "../ui.tsx";
import type { ViewProps } from "./view-props.ts";

/** The same as `bogie stop` waits for the rover to confirm. */
const CONFIRMATION_TIMEOUT_MS = 1000;
const PAD_POLL_MS = 20;
const REFRESH_MS = 100;

interface StopStatus {
  /** Also the button's CSS class. */
  readonly state: "ready" | "pending" | "unconfirmed" | "confirmed";
  readonly text: string;
}

function stopStatusOf(rover: Rover | undefined): StopStatus {
  if (!rover) return { state: "ready", text: "No rover: ends only this page's input" };
  const { stopRequestedAt, status, namespace } = rover;
  if (stopRequestedAt !== undefined) {
    return performance.now() - stopRequestedAt < CONFIRMATION_TIMEOUT_MS
      ? { state: "pending", text: "Sent, waiting for the rover…" }
      : { state: "unconfirmed", text: "NOT CONFIRMED: use the kill switch" };
  }
  if (!status.emergencyStop)
    return { state: "ready", text: namespace === "/" ? "Esc" : `Esc · ${namespace}` };
  if (rover.ageMs >= STALE_MS) return { state: "pending", text: "Latched when last heard" };
  if (status.killSwitch) return { state: "unconfirmed", text: "Latched, but a motor is out of reach" };
  return status.firmware?.emergencyStop && !status.firmware.old
    ? { state: "confirmed", text: "✔ Confirmed by the rover" }
    : { state: "unconfirmed", text: "Held by control, not by the motors" };
}

/** Escape and a pad's Select work on every view, whoever has the controls. */
function useStopKeys(stop: () => void, rover: Rover | undefined): void {
  useEffect(() => {
    const onKey = ({ key, repeat }: KeyboardEvent): void => {
      if (key === "Escape" && !repeat) stop();
    };
    let wasDown = false;
    const timer = setInterval(() => {
      const isDown = Boolean(readGamepad()?.state?.select_button);
      if (isDown && !wasDown) stop();
      wasDown = isDown;
    }, PAD_POLL_MS);
    addEventListener("keydown", onKey, { capture: true });
    return () => {
      clearInterval(timer);
      removeEventListener("keydown", onKey, { capture: true });
    };
  }, [rover]);
}

export function EmergencyStop({ station: { mayCommand }, rover }: ViewProps): VNode {
  useRenderInterval(REFRESH_MS);
  const release = useTask<void>();
  const stop = (): void => {
    rover?.emergencyStop();
    dispatchEvent(new Event(STOP_EVENT));
  };
  useStopKeys(stop, rover);
  const { state, text } = stopStatusOf(rover);
  const viewerText = state === "ready" ? VIEW_ONLY : `${text} · view only`;
  const operator = rover?.operator;
  // Stop on the press and not on the click, so that a finger that slips off the button still stops the rover.
  const onPointerDown = (): void => {
    if (mayCommand) stop();
  };
  const onClick = (event: MouseEvent): void => {
    const isFromKeyboard = event.detail === 0;
    if (isFromKeyboard) stop();
  };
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
      <button
        type="button"
        class={`stop ${state}`}
        disabled={!mayCommand}
        onPointerDown={onPointerDown}
        onClick={onClick}
      >
        <strong>EMERGENCY STOP</strong>
        <small aria-live="polite">{mayCommand ? text : viewerText}</small>
      </button>
    </div>
  );
}
