// The wheel board's side of its serial protocol. It shares no code with the host's codec, so that each checks the other.

const MAX_COMMAND_LENGTH = 256;
const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?`;
/** What stands between a command's angle brackets: the right wheel's speed, a tab, and the left wheel's. */
const COMMAND = new RegExp(String.raw`^(${NUMBER}) *\t *(${NUMBER})$`);

/** What the board's processor prints when it starts. */
export const BOOT_TEXT = "rst:0x1 (POWERON_RESET),boot:0x13\r\n";

/** Wheel speeds in rad/s. */
export interface Command {
  readonly right: number;
  readonly left: number;
}

function parseCommand(text: string): Command | undefined {
  const match = COMMAND.exec(text.trim());
  if (!match) return undefined;
  const right = Number(match[1]);
  const left = Number(match[2]);
  return Number.isFinite(right) && Number.isFinite(left) ? { right, left } : undefined;
}

/** Finds the commands in text that may be split anywhere. Everything else is ignored. */
export class CommandReader {
  /** The text since the last `<`. Undefined between commands. */
  #partial: string | undefined;

  push(text: string): Command[] {
    const commands: Command[] = [];
    for (const character of text) {
      if (character === "<") {
        this.#partial = "";
      } else if (this.#partial !== undefined) {
        const command = character === ">" ? parseCommand(this.#partial) : undefined;
        if (command) commands.push(command);
        const hasEnded = ">\r\n".includes(character) || this.#partial.length >= MAX_COMMAND_LENGTH;
        this.#partial = hasEnded ? undefined : this.#partial + character;
      }
    }
    return commands;
  }
}

function twoDecimals(value: number): string {
  const text = value.toFixed(2);
  return text === "-0.00" ? "0.00" : text;
}

/** One report: the wheels' speeds in rad/s, right wheel first, and then roll, pitch and yaw in degrees. */
export function formatReport(speeds: readonly number[], angles: readonly number[]): string {
  const fields = (values: readonly number[]): string => values.map(twoDecimals).join("\t");
  return `<state:${fields(speeds)}>\r\n<imu:${fields(angles)}>\r\n`;
}
