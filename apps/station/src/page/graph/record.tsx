import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { RecordingStatus } from "../../api.ts";
import { formatAge } from "../format.ts";
import { useBeat, useGraph, useTask } from "../hooks.ts";
import { addressOf, requestJson } from "../server.ts";
import { type Station, VIEW_ONLY } from "../station.ts";
import { isHidden, published } from "../topics.ts";
import { Check, Problem } from "../ui.tsx";

export function Record({ station: { graph, mayCommand } }: { readonly station: Station }): VNode {
  const topics = useGraph(graph, () => published(graph).flatMap(({ name }) => (isHidden(name) ? [] : name)));
  const [chosen, setChosen] = useState<readonly string[]>([]);
  const [status, setStatus] = useState<RecordingStatus | undefined>(undefined);
  const ask = async (method: string, names: readonly string[] = []): Promise<void> =>
    setStatus(
      await requestJson(
        RecordingStatus,
        addressOf(
          "recording",
          names.map((name) => ["topic", name]),
        ),
        method,
      ),
    );
  const beat = useBeat(1000);
  useEffect(() => void ask("GET").catch(() => setStatus(undefined)), [beat]);
  const order = useTask<void>();
  const what =
    chosen.length === 0 ? "all topics" : chosen.length === 1 ? "1 topic" : `${chosen.length} topics`;
  return (
    <>
      <div class="row">
        <button
          type="button"
          class="primary"
          disabled={!mayCommand || !status || order.isBusy}
          onClick={() => order.run(() => (status?.isRunning ? ask("DELETE") : ask("POST", chosen)))}
        >
          {status?.isRunning ? "■ Stop recording" : `● Record ${what}`}
        </button>
        {status?.isRunning && <strong>Recording for {formatAge(1000 * status.seconds)}</strong>}
        {!mayCommand && <span class="quiet">{VIEW_ONLY}.</span>}
      </div>
      <Problem>{order.problem}</Problem>
      {status?.path && <pre>{status.log.join("\n") || status.path}</pre>}
      <p class="quiet">
        The bag is written on the station's computer, and goes on if this page closes. All that it records
        crosses the radio.
      </p>
      {topics.map((name) => (
        <Check
          key={name}
          checked={chosen.includes(name)}
          onChange={(isChosen) =>
            setChosen(isChosen ? [...chosen, name] : chosen.filter((other) => other !== name))
          }
        >
          {name}
        </Check>
      ))}
    </>
  );
}
