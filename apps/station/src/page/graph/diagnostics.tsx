import { DiagnosticArray, type DiagnosticStatus } from "@bogie/msgs/diagnostic_msgs";
import type { VNode } from "preact";
import { useResource } from "../hooks.ts";
import { Latest } from "../latest.ts";
import type { Station } from "../station.ts";
import { EmptyState, StaleTag } from "../ui.tsx";

const MAX_STATUSES = 500;
const MAX_VALUES = 200;
const QUEUE_DEPTH = 100;
/** The same timeout as ROS's diagnostic_aggregator has by default. */
const DIAGNOSTIC_STALE_MS = 5000;
/** Indexed by `DiagnosticStatus.level`. */
const LEVELS = ["ok", "warn", "error", "stale"];

function levelOf({ value: status, ageMs }: Latest<DiagnosticStatus>): string {
  if (!status || ageMs >= DIAGNOSTIC_STALE_MS) return "stale";
  return LEVELS[status.level] ?? "stale";
}

export function Diagnostics({ station }: { readonly station: Station }): VNode {
  const { statuses } = useResource(() => {
    const statuses = new Map<string, Latest<DiagnosticStatus>>();
    const subscription = station.node.createSubscription(
      DiagnosticArray,
      "/diagnostics",
      (array, { publisherGid }) => {
        // Each rover's services report under the same names, so the namespace tells them apart.
        const namespace = station.graph.findEndpoint(publisherGid)?.node.namespace ?? "/";
        for (const status of array.status) {
          const name = namespace === "/" ? status.name : `${namespace} ${status.name}`;
          if (!statuses.has(name) && statuses.size < MAX_STATUSES) statuses.set(name, new Latest());
          statuses.get(name)?.set(status);
        }
      },
      QUEUE_DEPTH,
    );
    return { statuses, destroy: () => subscription.destroy() };
  }, []);
  if (statuses.size === 0)
    return <EmptyState title="No reports">What nodes report on /diagnostics appears here.</EmptyState>;
  return (
    <ul class="entries">
      {[...statuses]
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([name, latest]) => {
          const { value: status, ageMs } = latest;
          const level = levelOf(latest);
          return (
            <li key={name}>
              <details>
                <summary>
                  <span class={`tag ${level}`}>{level}</span> <strong>{name}</strong>{" "}
                  {ageMs >= DIAGNOSTIC_STALE_MS && <StaleTag ageMs={ageMs} />}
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
