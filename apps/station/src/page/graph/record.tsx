import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { RecordingStatus } from "../../api.ts";
import { formatAge } from "../format.ts";
import { useGraph, useRenderInterval, useTask } from "../hooks.ts";
import { apiUrl, requestJson } from "../server.ts";
import { type Station, VIEW_ONLY } from "../station.ts";
import { isHidden, publishedTopics } from "../topics.ts";
import { Checkbox, Problem } from "../ui.tsx";

const POLL_MS = 1000;

function describeSelection(count: number): string {
  if (count === 0) return "all topics";
  return count === 1 ? "1 topic" : `${count} topics`;
}

/** Starts and stops a bag recording on the station's computer. */
export function Record({ station: { graph, mayCommand } }: { readonly station: Station }): VNode {
  const topics = useGraph(graph, () =>
    publishedTopics(graph)
      .map(({ name }) => name)
      .filter((name) => !isHidden(name)),
  );
  const [selected, setSelected] = useState<readonly string[]>([]);
  const [status, setStatus] = useState<RecordingStatus | undefined>(undefined);
  /** Every method of the route answers with the recording's status. */
  const send = async (method: string, names: readonly string[] = []): Promise<void> => {
    const query = names.map((name) => ["topic", name] as const);
    setStatus(await requestJson(RecordingStatus, apiUrl("recording", query), method));
  };
  const ticks = useRenderInterval(POLL_MS);
  useEffect(() => {
    send("GET").catch(() => setStatus(undefined));
  }, [ticks]);
  const toggling = useTask<void>();
  return (
    <>
      <div class="row">
        <button
          type="button"
          class="primary"
          disabled={!mayCommand || !status || toggling.isBusy}
          onClick={() => toggling.run(() => (status?.isRunning ? send("DELETE") : send("POST", selected)))}
        >
          {status?.isRunning ? "■ Stop recording" : `● Record ${describeSelection(selected.length)}`}
        </button>
        {status?.isRunning && <strong>Recording for {formatAge(1000 * status.seconds)}</strong>}
        {!mayCommand && <span class="muted">{VIEW_ONLY}.</span>}
      </div>
      <Problem>{toggling.problem}</Problem>
      {status?.path && <pre>{status.log.join("\n") || status.path}</pre>}
      <p class="muted">
        The bag is written on the station's computer, and goes on if this page closes. All that it records
        crosses the radio.
      </p>
      {topics.map((name) => (
        <Checkbox
          key={name}
          checked={selected.includes(name)}
          onChange={(isSelected) =>
            setSelected(isSelected ? [...selected, name] : selected.filter((other) => other !== name))
          }
        >
          {name}
        </Checkbox>
      ))}
    </>
  );
}
