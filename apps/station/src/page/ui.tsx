import type { ComponentChildren, VNode } from "preact";
import { formatAge } from "./format.ts";

/** Data that comes at least once a second is old after this. */
export const OLD_MS = 3000;

interface Parent {
  readonly children?: ComponentChildren;
}

export function OldTag({ ageMs }: { readonly ageMs: number }): VNode | null {
  return ageMs >= OLD_MS && Number.isFinite(ageMs) ? (
    <span class="tag old-tag">{formatAge(ageMs)} old</span>
  ) : null;
}

interface CardProps extends Parent {
  readonly title: string;
  /** Its place in the view's grid. */
  readonly area?: string;
  /** Of what it shows. */
  readonly ageMs?: number;
  readonly tools?: ComponentChildren;
}

export function Card({ title, area = "", ageMs = 0, tools, children }: CardProps): VNode {
  const isOld = ageMs >= OLD_MS && Number.isFinite(ageMs);
  return (
    <section class={`card ${area} ${isOld ? "old" : ""}`} aria-label={title}>
      <header>
        <h2>{title}</h2>
        <OldTag ageMs={ageMs} />
        <div class="tools">{tools}</div>
      </header>
      <div class="body">{children}</div>
    </section>
  );
}

export function Empty({ title, children }: Parent & { readonly title: string }): VNode {
  return (
    <div class="empty">
      <strong>{title}</strong>
      <p>{children}</p>
    </div>
  );
}

export function Fact({ name, children }: Parent & { readonly name: string }): VNode {
  return (
    <div class="fact">
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}

export function Problem({ children }: Parent): VNode | null {
  return children ? (
    <p class="problem" role="alert">
      ⚠ {children}
    </p>
  ) : null;
}

interface ChoiceProps {
  readonly label: string;
  readonly value: string;
  readonly options: readonly string[];
  /** The text of a first option, whose value is empty. */
  readonly none?: string;
  onChange(value: string): void;
}

/** A choice that has left the graph stays in the list, so that nothing is chosen behind the user's back. */
export function Choice({ label, value, options, none, onChange }: ChoiceProps): VNode {
  return (
    <select aria-label={label} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
      {none !== undefined && <option value="">{none}</option>}
      {[...new Set([...options, ...(value ? [value] : [])])].map((option) => (
        <option key={option} value={option}>
          {option}
        </option>
      ))}
    </select>
  );
}

export function Check({
  checked,
  onChange,
  children,
}: Parent & { readonly checked: boolean; onChange(checked: boolean): void }): VNode {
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

/** `onSubmit` gets the text of each named field. */
export function Form({
  onSubmit,
  children,
}: Parent & { onSubmit(field: (name: string) => string): void }): VNode {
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

/** The colour that a variable of the style sheet has in the present theme, for what is drawn on a canvas. */
export const themeColour = (name: string): string =>
  getComputedStyle(document.body).getPropertyValue(`--${name}`).trim();
