import type { DeclaredArgument } from "@bogie/launch/plan";

const quoted = (text: string): string => `'${text}'`;

function describe({
  name,
  description,
  choices,
  conditional,
  default: fallback,
}: DeclaredArgument): string[] {
  const valid = choices && `Valid choices are: [${choices.map(quoted).join(", ")}]`;
  const text = [description, valid].filter(Boolean).join(description?.endsWith(".") ? " " : ". ");
  return [
    "",
    `    ${quoted(name)}:${conditional ? "*" : ""}`,
    `        ${text || "no description given"}`,
    ...(fallback === undefined ? [] : [`        (default: ${quoted(fallback)})`]),
  ];
}

/** In the layout of `ros2 launch --show-args`. */
export function describeArguments(declared: readonly DeclaredArgument[]): string {
  return [
    "Arguments (pass arguments as '<name>:=<value>'):",
    ...(declared.length > 0 ? declared.flatMap(describe) : ["", "  No arguments."]),
    ...(declared.some(({ conditional }) => conditional) ? ["", "* declared only under a condition"] : []),
  ].join("\n");
}
