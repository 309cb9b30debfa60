import { parseFlags, UsageError } from "@bogie/service";

export interface DemoOptions {
  readonly scripted: boolean;
  /** For the launch file. */
  readonly arguments: ReadonlyMap<string, string>;
}

/** Only the launch file's arguments pass: an address, a file or a remapping could point the demo at a real robot. */
export function readOptions(args: readonly string[], known: readonly string[]): DemoOptions {
  const split = args.includes("--ros-args") ? args.indexOf("--ros-args") : args.length;
  const [own, isAssignment] = [args.slice(0, split), (word: string): boolean => word.includes(":=")];
  const flags = own.filter((word) => !isAssignment(word));
  const { scripted } = parseFlags(flags, { scripted: { type: "boolean", default: false } });
  const given = new Map<string, string>();
  const rest = [
    ...own.filter(isAssignment).flatMap((word) => ["-p", word]),
    ...args.slice(split + 1),
  ].values();
  for (const flag of rest) {
    if (flag !== "-p" && flag !== "--param") {
      throw new UsageError(
        `after --ros-args the demo takes only -p name:=value, not ${JSON.stringify(flag)}.`,
      );
    }
    const text = rest.next().value ?? "";
    const [, name = "", value = ""] = /^(\w+):=(.+)$/s.exec(text) ?? [];
    if (!known.includes(name)) {
      throw new UsageError(`the demo cannot set ${JSON.stringify(text)}. It takes ${known.join(", ")}.`);
    }
    given.set(name, value);
  }
  return { scripted, arguments: given };
}
