import type { VNode } from "preact";
import { OldTag } from "../ui.tsx";
import type { Frame } from "./frames.ts";

/** A frame and all below it. A loop has no root, and so never gets here. */
export function Branch({
  name,
  frames,
}: {
  readonly name: string;
  readonly frames: readonly Frame[];
}): VNode {
  const own = frames.find(({ frame }) => frame === name);
  const children = frames.flatMap(({ frame, parent }) => (parent === name ? frame : [])).sort();
  return (
    <li>
      {name} {own?.isStatic && <small class="quiet">static</small>} <OldTag ageMs={own?.ageMs ?? 0} />
      {children.length > 0 && (
        <ul>
          {children.map((child) => (
            <Branch key={child} name={child} frames={frames} />
          ))}
        </ul>
      )}
    </li>
  );
}
