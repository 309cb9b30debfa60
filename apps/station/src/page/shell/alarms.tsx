import { messageOf } from "@bogie/util/errors";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { formatAge } from "../format.ts";
import { useRenderInterval } from "../hooks.ts";
import { readSession, type Station } from "../station.ts";
import { isStale } from "../ui.tsx";
import type { ViewProps } from "./view-props.ts";

const POLL_MS = 1000;
const REFRESH_MS = 200;

/** A browser never tells a page why a WebSocket failed, so this asks the server over HTTP. */
async function diagnoseLink(): Promise<string> {
  try {
    const { routerProblem } = await readSession();
    return routerProblem ? `The station has ${routerProblem}. Start “bogie router”.` : "";
  } catch (error) {
    return messageOf(error);
  }
}

/** Returns an explanation while either connection is down, and otherwise undefined. */
function useLinkProblem({ control, views }: Station): string | undefined {
  const isLost = !control.connection.connected || !views.connection.connected;
  const [reason, setReason] = useState("");
  useEffect(() => {
    if (!isLost) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isCancelled = false;
    const poll = async (): Promise<void> => {
      const diagnosis = await diagnoseLink();
      if (isCancelled) return;
      setReason(diagnosis);
      timer = setTimeout(poll, POLL_MS);
    };
    void poll();
    return () => {
      isCancelled = true;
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

/** Banners for the problems that the operator must see, whichever view is open. */
export function Alarms({ station, rover }: ViewProps): VNode {
  useRenderInterval(REFRESH_MS);
  const linkProblem = useLinkProblem(station);
  const silenceMs = rover?.ageMs ?? 0;
  const isSilent = isStale(silenceMs);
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
