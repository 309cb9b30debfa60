import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { formatAge, messageOf } from "../format.ts";
import { useBeat } from "../hooks.ts";
import { readSession, type Station } from "../station.ts";
import { OLD_MS } from "../ui.tsx";
import type { ViewProps } from "./views.ts";

const ASK_MS = 1000;

/** A browser never says why a WebSocket failed, so the server is asked. */
function useLinkProblem({ control, views }: Station): string | undefined {
  const isLost = !control.connection.connected || !views.connection.connected;
  const [reason, setReason] = useState("");
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isWanted = isLost;
    const ask = async (): Promise<void> => {
      const found = await readSession().then(
        ({ routerProblem }) =>
          routerProblem ? `The station has ${routerProblem}. Start “bogie router”.` : "",
        messageOf,
      );
      if (!isWanted) return;
      setReason(found);
      timer = setTimeout(ask, ASK_MS);
    };
    if (isLost) void ask();
    return () => {
      isWanted = false;
      clearTimeout(timer);
      setReason("");
    };
  }, [isLost]);
  return isLost ? `${reason} This page keeps trying.` : undefined;
}

function Alarm({ title, text }: { readonly title: string; readonly text: string }): VNode {
  return (
    <div class="alarm">
      <strong role="alert">⚠ {title}</strong> <span>{text}</span>
    </div>
  );
}

/** What must be seen whichever view is open. */
export function Alarms({ station, rover }: ViewProps): VNode {
  useBeat(200);
  const linkProblem = useLinkProblem(station);
  const silenceMs = rover?.ageMs ?? 0;
  const isSilent = silenceMs >= OLD_MS && Number.isFinite(silenceMs);
  return (
    <div class="alarms">
      {linkProblem && <Alarm title="LINK LOST" text={linkProblem} />}
      {!linkProblem && isSilent && (
        <Alarm title="NO CONTACT WITH THE ROVER" text={`It was last heard ${formatAge(silenceMs)} ago.`} />
      )}
      {rover?.status.killSwitch && (
        <Alarm title="USE THE KILL SWITCH" text="Software cannot reach wheels that may be turning." />
      )}
    </div>
  );
}
