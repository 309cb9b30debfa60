import type { FunctionComponent } from "preact";
import { DriveView } from "../drive/view.tsx";
import type { ViewProps } from "./view-props.ts";

export interface View {
  readonly name: string;
  load(): Promise<FunctionComponent<ViewProps>>;
}

/** The default view. It is in the main bundle, and the others load when they are first opened. */
export const DRIVE: View = { name: "Drive", load: async () => DriveView };

export const VIEWS: readonly View[] = [
  DRIVE,
  { name: "Chair", load: async () => (await import("../chair/view.tsx")).ChairView },
  { name: "Graph", load: async () => (await import("../graph/view.tsx")).GraphView },
  { name: "Plot", load: async () => (await import("../plot/view.tsx")).PlotView },
  { name: "Scene", load: async () => (await import("../scene/view.tsx")).SceneView },
  { name: "Turtles", load: async () => (await import("../turtles/view.tsx")).TurtlesView },
];

export const linkTo = ({ name }: View): string => `#${name.toLowerCase()}`;
