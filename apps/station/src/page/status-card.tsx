import type { ComponentChildren, VNode } from "preact";

export interface Headline {
  /** Also the card's CSS class. */
  readonly state: "armed" | "stopped" | "unknown";
  readonly title: string;
  readonly detail: string;
}

/** The strip at the top of a vehicle's view, which says whether it can move. Its children are `Readout`s. */
export function StatusCard({
  state,
  title,
  detail,
  children,
}: Headline & { readonly children: ComponentChildren }): VNode {
  return (
    <section class={`card status-strip ${state}`} aria-label="Status">
      <div class="headline" role="status">
        <strong>{title}</strong>
        <span>{detail}</span>
      </div>
      <dl>{children}</dl>
    </section>
  );
}
