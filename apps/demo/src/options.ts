import { CONTROLLER_PARAMETERS, FIRMWARE_PARAMETERS } from "@bogie/drive";
import { DEFAULT_AIM_PARAMETERS } from "@bogie/pantilt";
import { parseFlags, UsageError } from "@bogie/service";

export interface DemoOptions {
  readonly scripted: boolean;
  /** Each is `name:=value`. */
  readonly parameters: Record<"control" | "firmware" | "pantilt", string[]>;
}

const KNOWN = {
  control: Object.keys(CONTROLLER_PARAMETERS),
  firmware: Object.keys(FIRMWARE_PARAMETERS),
  pantilt: Object.keys(DEFAULT_AIM_PARAMETERS),
};

/** Only known parameters pass: an address, a file or a remapping could point the demo at a real rover. */
export function readOptions(args: readonly string[]): DemoOptions {
  const split = args.includes("--ros-args") ? args.indexOf("--ros-args") : args.length;
  const { scripted } = parseFlags(args.slice(0, split), { scripted: { type: "boolean", default: false } });
  const known = new Set(Object.values(KNOWN).flat());
  const given: { name: string; text: string }[] = [];
  const rest = args.slice(split + 1).values();
  for (const flag of rest) {
    if (flag !== "-p" && flag !== "--param") {
      throw new UsageError(
        `after --ros-args the demo takes only -p name:=value, not ${JSON.stringify(flag)}.`,
      );
    }
    const text = rest.next().value ?? "";
    const name = /^(\w+):=/.exec(text)?.[1] ?? "";
    if (!known.has(name)) {
      throw new UsageError(`the demo cannot set ${JSON.stringify(text)}. It takes ${[...known].join(", ")}.`);
    }
    given.push({ name, text });
  }
  const among = (names: string[]) => given.filter(({ name }) => names.includes(name)).map(({ text }) => text);
  return {
    scripted,
    parameters: {
      control: among(KNOWN.control),
      firmware: among(KNOWN.firmware),
      pantilt: among(KNOWN.pantilt),
    },
  };
}
