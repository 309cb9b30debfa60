// The small components that all views share.
import type { ComponentChildren, VNode } from "preact";
import { formatAge } from "./format.ts";

/** Data that should arrive at least once a second is shown as stale after this long. */
export const STALE_MS = 3000;

/** Data that never arrived has an infinite age. It is missing, not stale. */
export const isStale = (ageMs: number): boolean => ageMs >= STALE_MS && Number.isFinite(ageMs);

interface WithChildren {
  readonly children?: ComponentChildren;
}

export function StaleTag({ ageMs }: { readonly ageMs: number }): VNode | null {
  if (!isStale(ageMs)) return null;
  return <span class="tag stale-tag">{formatAge(ageMs)} old</span>;
}

interface CardProps extends WithChildren {
  readonly title: string;
  /** The CSS class that places the card in the view's grid. */
  readonly area?: string;
  /** The age of the data shown. The card is greyed out when that is stale. */
  readonly ageMs?: number;
  /** Controls for the card's header. */
  readonly tools?: ComponentChildren;
}

export function Card({ title, area = "", ageMs = 0, tools, children }: CardProps): VNode {
  return (
    <section class={`card ${area} ${isStale(ageMs) ? "stale" : ""}`} aria-label={title}>
      <header>
        <h2>{title}</h2>
        <StaleTag ageMs={ageMs} />
        <div class="tools">{tools}</div>
      </header>
      <div class="body">{children}</div>
    </section>
  );
}

export function EmptyState({ title, children }: WithChildren & { readonly title: string }): VNode {
  return (
    <div class="empty">
      <strong>{title}</strong>
      <p>{children}</p>
    </div>
  );
}

export function Readout({ name, children }: WithChildren & { readonly name: string }): VNode {
  return (
    <div class="readout">
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}

/** An error message. Renders nothing if it has no content. */
export function Problem({ children }: WithChildren): VNode | null {
  return children ? (
    <p class="problem" role="alert">
      ⚠ {children}
    </p>
  ) : null;
}

interface SelectProps {
  readonly label: string;
  readonly value: string;
  readonly options: readonly string[];
  /** The text of a first option, whose value is empty. */
  readonly placeholder?: string;
  onChange(value: string): void;
}

/** The current value stays in the list after it has left `options`, so that the selection never changes by itself. */
export function Select({ label, value, options, placeholder, onChange }: SelectProps): VNode {
  const listed = new Set(options);
  if (value) listed.add(value);
  return (
    <select aria-label={label} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
      {placeholder !== undefined && <option value="">{placeholder}</option>}
      {[...listed].map((option) => (
        <option key={option} value={option}>
          {option}
        </option>
      ))}
    </select>
  );
}

export function Checkbox({
  checked,
  onChange,
  children,
}: WithChildren & { readonly checked: boolean; onChange(checked: boolean): void }): VNode {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={checked}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      <span>{children}</span>
    </label>
  );
}

/** `onSubmit` is given a function that returns the text of a field, by the field's name. */
export function Form({
  onSubmit,
  children,
}: WithChildren & { onSubmit(field: (name: string) => string): void }): VNode {
  return (
    <form
      class="row"
      onSubmit={(event) => {
        event.preventDefault();
        const data = new FormData(event.currentTarget);
        onSubmit((name) => String(data.get(name) ?? ""));
      }}
    >
      {children}
    </form>
  );
}

/** The number of `--line-N` colours in base.css. */
export const LINE_COLOUR_COUNT = 6;

/** Returns the value of a CSS colour variable in the current theme, for drawing on a canvas. */
export const themeColour = (name: string): string =>
  getComputedStyle(document.body).getPropertyValue(`--${name}`).trim();
