import { QoS } from "@bogie/core";
import { Log } from "@bogie/msgs/rcl_interfaces";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useOwned } from "../hooks.ts";
import type { Station } from "../station.ts";
import { Choice, Empty } from "../ui.tsx";

const MAX_KEPT = 1000;
const MAX_SHOWN = 200;
const MAX_CHARACTERS = 2000;
const LEVELS = ["debug", "info", "warn", "error", "fatal"];

const levelOf = ({ level }: Log): number =>
  Math.max(0, Math.min(LEVELS.length - 1, Math.floor(level / 10) - 1));

export function RosLog({ station }: { readonly station: Station }): VNode {
  const [least, setLeast] = useState("debug");
  const [text, setText] = useState("");
  const { records } = useOwned(() => {
    const records: { readonly id: number; readonly log: Log }[] = [];
    let count = 0;
    const keep = (log: Log): void => {
      if (records.push({ id: count++, log: { ...log, msg: log.msg.slice(0, MAX_CHARACTERS) } }) > MAX_KEPT)
        records.shift();
    };
    // With a lifespan of our own, a rover whose clock is behind would seem to log nothing.
    const subscription = station.node.createSubscription(Log, "/rosout", keep, {
      ...QoS.rosout,
      lifespanMs: 0,
    });
    return { records, destroy: () => subscription.destroy() };
  }, []);
  const shown = records
    .filter(
      ({ log }) =>
        levelOf(log) >= LEVELS.indexOf(least) &&
        `${log.name} ${log.msg}`.toLowerCase().includes(text.toLowerCase()),
    )
    .slice(-MAX_SHOWN)
    .reverse();
  return (
    <>
      <div class="row">
        <Choice label="Least level" value={least} options={LEVELS} onChange={setLeast} />
        <input
          type="search"
          aria-label="Filter the log"
          placeholder="Filter"
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
      </div>
      {shown.length === 0 && (
        <Empty title="No lines">What nodes log on /rosout appears here, newest first.</Empty>
      )}
      <ol class="entries">
        {shown.map(({ id, log }) => (
          <li key={id}>
            <span class={`tag ${LEVELS[levelOf(log)]}`}>{LEVELS[levelOf(log)]}</span>{" "}
            <span class="quiet">
              {new Date(1000 * log.stamp.sec).toLocaleTimeString()} {log.name}
            </span>
            <p>{log.msg}</p>
          </li>
        ))}
      </ol>
    </>
  );
}
