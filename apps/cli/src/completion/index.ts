import { operands, toggle } from "@bogie/service/command/inputs";
import { describeUnknown } from "@bogie/service/command/unknown-name";
import { createMain, defineVerb } from "@bogie/service/command/verb";
import { UsageError } from "@bogie/service/errors";
import type { CommandEntry, CommandModule } from "../command-entry.ts";
import { candidates } from "./candidates.ts";
import { SCRIPTS } from "./scripts.ts";

const SHELLS = [...SCRIPTS.keys()];

/** `bogie completion`, for the given table of commands, of which it is itself a row. */
export function createCompletion(commands: readonly CommandEntry[]): CommandModule {
  const command = defineVerb({
    description: `Prints the script with which Tab completes commands, flags and the names on the graph.

  eval "$(bogie completion bash)"   in ~/.bashrc
  eval "$(bogie completion zsh)"    in ~/.zshrc
  bogie completion fish | source    in ~/.config/fish/config.fish`,
    inputs: {
      given: operands("SHELL", SHELLS.join(", "), { complete: SHELLS }),
      words: toggle("For the scripts: complete the last of the words after --", { hidden: true }),
    },
    async run({ given, words }, run) {
      if (words) {
        for (const word of await candidates(commands, given, run)) run.print(word);
        return;
      }
      const [shell] = given;
      if (shell === undefined || given.length > 1)
        throw new UsageError(`name one shell: ${SHELLS.join(", ")}.`);
      const script = SCRIPTS.get(shell);
      if (!script) throw new UsageError(describeUnknown("shell", shell, SHELLS));
      run.print(script);
    },
  });
  return { command, main: createMain("bogie completion", command) };
}
