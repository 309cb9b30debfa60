import { QoS } from "@bogie/core";
import { clamp } from "@bogie/geometry";
import { Log } from "@bogie/msgs/rcl_interfaces";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useResource } from "../hooks.ts";
import type { Station } from "../station.ts";
import { EmptyState, Select } from "../ui.tsx";

const MAX_KEPT = 1000;
const MAX_SHOWN = 200;
const MAX_CHARACTERS = 2000;
const LEVELS = ["debug", "info", "warn", "error", "fatal"];

/** ROS numbers its levels 10 (debug), 20, 30, 40 and 50 (fatal). */
const levelIndexOf = ({ level }: Log): number => clamp(Math.floor(level / 10) - 1, 0, LEVELS.length - 1);

export function RosLog({ station }: { readonly station: Station }): VNode {
  const [minimumLevel, setMinimumLevel] = useState("debug");
  const [filter, setFilter] = useState("");
  const { records } = useResource(() => {
    const records: { readonly id: number; readonly log: Log }[] = [];
    let nextId = 0;
    const keep = (log: Log): void => {
      records.push({ id: nextId, log: { ...log, msg: log.msg.slice(0, MAX_CHARACTERS) } });
      nextId++;
      if (records.length > MAX_KEPT) records.shift();
    };
    // Turn the lifespan off. With it, every line from a rover whose clock is behind would be discarded as expired.
    const subscription = station.node.createSubscription(Log, "/rosout", keep, {
      ...QoS.rosout,
      lifespanMs: 0,
    });
    return { records, destroy: () => subscription.destroy() };
  }, []);
  const shown = records
    .filter(
      ({ log }) =>
        levelIndexOf(log) >= LEVELS.indexOf(minimumLevel) &&
        `${log.name} ${log.msg}`.toLowerCase().includes(filter.toLowerCase()),
    )
    .slice(-MAX_SHOWN)
    .reverse();
  return (
    <>
      <div class="row">
        <Select label="Minimum level" value={minimumLevel} options={LEVELS} onChange={setMinimumLevel} />
        <input
          type="search"
          aria-label="Filter the log"
          placeholder="Filter"
          onInput={({ currentTarget }) => setFilter(currentTarget.value)}
        />
      </div>
      {shown.length === 0 && (
        <EmptyState title="No lines">What nodes log on /rosout appears here, newest first.</EmptyState>
      )}
      <ol class="entries">
        {shown.map(({ id, log }) => (
          <li key={id}>
            <span class={`tag ${LEVELS[levelIndexOf(log)]}`}>{LEVELS[levelIndexOf(log)]}</span>{" "}
            <span class="muted">
              {new Date(1000 * log.stamp.sec).toLocaleTimeString()} {log.name}
            </span>
            <p>{log.msg}</p>
          </li>
        ))}
      </ol>
    </>
  );
}
