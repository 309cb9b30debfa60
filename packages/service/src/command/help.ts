// The text of `--help`, generated from a command's definition.
import type { Verb, VerbGroup } from "./definition.ts";
import type { Input } from "./inputs.ts";

type Row = readonly [term: string, meaning: string];

/** A longer term has its meaning on the next line, so that it does not widen the whole table. */
const MAX_TERM_WIDTH = 30;

function table(rows: readonly Row[]): string {
  const widths = rows.map(([term]) => term.length).filter((length) => length <= MAX_TERM_WIDTH);
  const width = Math.max(0, ...widths);
  const lines = rows.map(([term, meaning]) => {
    if (term.length > width) return `  ${term}\n  ${" ".repeat(width)}  ${meaning}`;
    return `  ${term.padEnd(width)}  ${meaning}`;
  });
  return lines.join("\n");
}

function paragraphs(...texts: (string | undefined)[]): string {
  return texts.filter(Boolean).join("\n\n").trimEnd();
}

/** How an input's words are written in the help, such as `[TOPIC...]`. */
function placeholder({ takes, label }: Input): string {
  switch (takes) {
    case "none":
      return "";
    case "one":
      return label;
    case "optional":
      return `[${label}]`;
    case "many":
      return `${label}...`;
    case "any":
    case "remainder":
      return `[${label}...]`;
  }
}

function flagRow(key: string, input: Input): Row {
  const short = input.short ? `-${input.short}, ` : "";
  return [`${short}--${key} ${placeholder(input)}`.trimEnd(), input.help];
}

export function verbHelp(name: string, { description, epilogue, inputs, usage }: Verb): string {
  const shown = Object.entries(inputs).filter(([, input]) => !input.hidden);
  const operands = shown.map(([, input]) => input).filter((input) => input.isOperand);
  const flags = shown.filter(([, input]) => !input.isOperand);
  const rows = [
    ...operands.map(({ label, help }): Row => [label, help]),
    ...flags.map(([key, input]) => flagRow(key, input)),
  ];
  const words = [name, ...operands.map(placeholder)];
  if (flags.length > 0) words.push("[options]");
  const usageLines = usage ?? [words.join(" ")];
  return paragraphs(`Usage: ${usageLines.join("\n       ")}`, description, table(rows), epilogue);
}

/** With a default verb, that verb's help comes first. */
export function groupHelp(name: string, { verbs, epilogue }: VerbGroup, defaultVerb?: Verb): string {
  const prefix = defaultVerb ? `${name} ` : "";
  const rows = Object.entries(verbs).map(([word, { summary }]): Row => [prefix + word, summary]);
  const opening = defaultVerb ? verbHelp(name, defaultVerb) : `Usage: ${name} <verb> [arguments]`;
  return paragraphs(opening, table(rows), epilogue, `${name} <verb> --help describes a verb.`);
}
