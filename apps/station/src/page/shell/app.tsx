import type { FunctionComponent, VNode } from "preact";
import { useEffect, useErrorBoundary, useState } from "preact/hooks";
import { messageOf } from "../format.ts";
import { useGraph, useOwned, useTask } from "../hooks.ts";
import { findRovers, Rover } from "../rover.ts";
import { namespacesWith, type Station } from "../station.ts";
import { Choice, Empty } from "../ui.tsx";
import { Alarms } from "./alarms.tsx";
import { EmergencyStop } from "./emergency-stop.tsx";
import { toggleTheme } from "./theme.ts";
import { DRIVE, linkTo, VIEWS, type View, type ViewProps } from "./views.ts";

function useView(): View {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = (): void => setHash(location.hash);
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return VIEWS.find((view) => linkTo(view) === hash) ?? DRIVE;
}

/** The first rover that is seen stays chosen, also while its radio is down. The address keeps it over a reload. */
function useChosenRover(present: readonly string[]): [string | undefined, (namespace: string) => void] {
  const address = new URL(location.href);
  const given = address.searchParams.get("rover")?.replace(/\/?$/, "/rover");
  const [chosen = present[0], setChosen] = useState(namespacesWith(given ? [given] : [], "rover")[0]);
  useEffect(() => setChosen(chosen), [chosen]);
  const choose = (namespace: string): void => {
    address.searchParams.set("rover", namespace);
    address.hash = location.hash;
    history.replaceState(null, "", address);
    setChosen(namespace);
  };
  return [chosen, choose];
}

/** A view that fails takes neither the emergency stop nor the other views with it. */
function LoadedView({ view, ...props }: ViewProps & { readonly view: View }): VNode | null {
  const [error] = useErrorBoundary();
  const { result: Loaded, problem, run } = useTask<FunctionComponent<ViewProps>>();
  useEffect(() => run(view.load), [view]);
  if (error || problem)
    return <Empty title="This view failed">{problem ?? messageOf(error)} Reload the page.</Empty>;
  return Loaded ? <Loaded {...props} /> : null;
}

export function App({ station }: { readonly station: Station }): VNode {
  const view = useView();
  const rovers = useGraph(station.graph, () => findRovers(station.graph));
  const [namespace, choose] = useChosenRover(rovers);
  const rover = useOwned(() => (namespace ? new Rover(station, namespace) : undefined), [namespace]);
  const hasChoice = rovers.some((other) => other !== namespace);
  return (
    <>
      <header class="top">
        <h1>
          <img src="/icon.svg" alt="" />
          Bogie
        </h1>
        <nav>
          {VIEWS.map((each) => (
            <a key={each.name} href={linkTo(each)} aria-current={each === view ? "page" : undefined}>
              {each.name}
            </a>
          ))}
        </nav>
        <div class="tools">
          {hasChoice && <Choice label="Rover" value={namespace ?? ""} options={rovers} onChange={choose} />}
          <button
            type="button"
            onClick={toggleTheme}
            aria-label="Switch between light and dark"
            title="Light or dark"
          >
            ◐
          </button>
        </div>
        <EmergencyStop station={station} rover={rover} />
      </header>
      <Alarms station={station} rover={rover} />
      <main class={view.name.toLowerCase()}>
        <LoadedView key={view.name} view={view} station={station} rover={rover} />
      </main>
    </>
  );
}
