import type { VNode } from "preact";
import { StaleTag } from "../ui.tsx";
import type { Frame } from "./frames.ts";

/** A frame and its descendants. Start from a root: frames in a cycle have none, so the recursion always ends. */
export function FrameTree({
  name,
  frames,
}: {
  readonly name: string;
  readonly frames: readonly Frame[];
}): VNode {
  const own = frames.find(({ frame }) => frame === name);
  const children = frames
    .filter(({ parent }) => parent === name)
    .map(({ frame }) => frame)
    .sort();
  return (
    <li>
      {name} {own?.isStatic && <small class="muted">static</small>} <StaleTag ageMs={own?.ageMs ?? 0} />
      {children.length > 0 && (
        <ul>
          {children.map((child) => (
            <FrameTree key={child} name={child} frames={frames} />
          ))}
        </ul>
      )}
    </li>
  );
}
