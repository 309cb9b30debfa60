import { messageOf } from "@bogie/util/errors";
import type { FunctionComponent, VNode } from "preact";
import { useEffect, useErrorBoundary, useState } from "preact/hooks";
import { useGraph, useResource, useTask } from "../hooks.ts";
import { findRovers, Rover } from "../rover.ts";
import { inNamespace, namespacesWith, type Station } from "../station.ts";
import { EmptyState, Select } from "../ui.tsx";
import { Alarms } from "./alarms.tsx";
import { EmergencyStop } from "./emergency-stop.tsx";
import { toggleTheme } from "./theme.ts";
import type { ViewProps } from "./view-props.ts";
import { DRIVE, linkTo, VIEWS, type View } from "./views.ts";

/** The view that the URL's hash names. */
function useView(): View {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const onHashChange = (): void => setHash(location.hash);
    addEventListener("hashchange", onHashChange);
    return () => removeEventListener("hashchange", onHashChange);
  }, []);
  return VIEWS.find((view) => linkTo(view) === hash) ?? DRIVE;
}

/** The namespace in the URL's `rover` parameter, if it is a valid one. */
function roverInUrl(): string | undefined {
  const given = new URLSearchParams(location.search).get("rover");
  if (given === null) return undefined;
  // Passing a name in that namespace through `namespacesWith` validates it, and removes a trailing slash.
  return namespacesWith([inNamespace(given, "rover")], "rover")[0];
}

/**
 * The first rover seen is selected, and stays selected while its radio is down. A rover that the user selects is
 * written to the URL, so that it survives a reload.
 */
function useSelectedRover(present: readonly string[]): [string | undefined, (namespace: string) => void] {
  const [remembered, remember] = useState(roverInUrl);
  const selected = remembered ?? present[0];
  useEffect(() => remember(selected), [selected]);
  const select = (namespace: string): void => {
    const url = new URL(location.href);
    url.searchParams.set("rover", namespace);
    history.replaceState(null, "", url);
    remember(namespace);
  };
  return [selected, select];
}

/** Loads a view and catches its errors, so that the emergency stop and the other views keep working. */
function LoadedView({ view, ...props }: ViewProps & { readonly view: View }): VNode | null {
  const [error] = useErrorBoundary();
  const { result: Loaded, problem, run } = useTask<FunctionComponent<ViewProps>>();
  useEffect(() => run(view.load), [view]);
  if (error || problem)
    return <EmptyState title="This view failed">{problem ?? messageOf(error)} Reload the page.</EmptyState>;
  return Loaded ? <Loaded {...props} /> : null;
}

export function App({ station }: { readonly station: Station }): VNode {
  const view = useView();
  const rovers = useGraph(station.graph, () => findRovers(station.graph));
  const [namespace, selectRover] = useSelectedRover(rovers);
  const rover = useResource(() => (namespace ? new Rover(station, namespace) : undefined), [namespace]);
  const hasOtherRovers = rovers.some((other) => other !== namespace);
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
          {hasOtherRovers && (
            <Select label="Rover" value={namespace ?? ""} options={rovers} onChange={selectRover} />
          )}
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
