import { DiagnosticArray, type DiagnosticStatus } from "@bogie/msgs/diagnostic_msgs";
import type { VNode } from "preact";
import { useOwned } from "../hooks.ts";
import { Latest } from "../latest.ts";
import type { Station } from "../station.ts";
import { Empty, OldTag } from "../ui.tsx";

const MAX_STATUSES = 500;
const MAX_VALUES = 200;
/** As ROS's aggregator has it. */
const STALE_MS = 5000;
const LEVELS = ["ok", "warn", "error", "stale"];

export function Diagnostics({ station }: { readonly station: Station }): VNode {
  const { statuses } = useOwned(() => {
    const statuses = new Map<string, Latest<DiagnosticStatus>>();
    const subscription = station.node.createSubscription(
      DiagnosticArray,
      "/diagnostics",
      (array, { publisherGid }) => {
        // Each rover's services report under the same names.
        const namespace = station.graph.findEndpoint(publisherGid)?.node.namespace ?? "/";
        for (const status of array.status) {
          const name = namespace === "/" ? status.name : `${namespace} ${status.name}`;
          if (!statuses.has(name) && statuses.size < MAX_STATUSES) statuses.set(name, new Latest());
          statuses.get(name)?.set(status);
        }
      },
      100,
    );
    return { statuses, destroy: () => subscription.destroy() };
  }, []);
  if (statuses.size === 0)
    return <Empty title="No reports">What nodes report on /diagnostics appears here.</Empty>;
  return (
    <ul class="entries">
      {[...statuses]
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([name, { value: status, ageMs }]) => {
          const level = (ageMs < STALE_MS && LEVELS[status?.level ?? -1]) || "stale";
          return (
            <li key={name}>
              <details>
                <summary>
                  <span class={`tag ${level}`}>{level}</span> <strong>{name}</strong>{" "}
                  {ageMs >= STALE_MS && <OldTag ageMs={ageMs} />}
                  <p>{status?.message}</p>
                </summary>
                <table>
                  <tbody>
                    {status?.values.slice(0, MAX_VALUES).map(({ key, value }) => (
                      <tr key={key}>
                        <th>{key}</th>
                        <td>{value}</td>
                      </tr>
                    ))}
                  </tbody>
                </table>
              </details>
            </li>
          );
        })}
    </ul>
  );
}
