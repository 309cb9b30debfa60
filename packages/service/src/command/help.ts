import type { Input } from "./inputs.ts";
import type { Verb, VerbGroup } from "./verb.ts";

const MAX_COLUMN = 30;

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(0, ...rows.map(([term]) => term.length).filter((length) => length <= MAX_COLUMN));
  const pad = (term: string): string =>
    term.length > width ? `${term}\n  ${"".padEnd(width)}` : term.padEnd(width);
  return rows.map(([term, meaning]) => `  ${pad(term)}  ${meaning}`).join("\n");
}

const shapeOf = ({ takes, label }: Input): string =>
  ({ none: "", one: label, optional: `[${label}]`, many: `${label}...`, any: `[${label}...]` })[takes];

export function verbHelp(name: string, { description, inputs }: Verb): string {
  const shown = Object.entries(inputs).filter(([, input]) => !input.hidden);
  const operands = shown.flatMap(([, input]) => (input.isOperand ? [input] : []));
  const flags = shown.filter(([, input]) => !input.isOperand);
  const rows = [
    ...operands.map(({ label, help }) => [label, help] as const),
    ...flags.map(([key, input]) => {
      const term = `${input.short ? `-${input.short}, ` : ""}--${key} ${shapeOf(input)}`;
      return [term.trimEnd(), input.help] as const;
    }),
  ];
  const usage = [name, ...operands.map(shapeOf), ...(flags.length > 0 ? ["[options]"] : [])].join(" ");
  return `Usage: ${usage}\n\n${description}\n\n${table(rows)}`.trimEnd();
}

export function groupHelp(name: string, { verbs }: VerbGroup): string {
  const rows = Object.entries(verbs).map(([word, { summary }]) => [word, summary] as const);
  return `Usage: ${name} <verb> [arguments]\n\n${table(rows)}\n\n${name} <verb> --help describes a verb.`;
}
