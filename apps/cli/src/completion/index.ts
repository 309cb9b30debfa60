import { operands, toggle } from "@bogie/service/command/inputs";
import { describeUnknown } from "@bogie/service/command/unknown-name";
import { createMain, defineVerb, type Main, type Verb } from "@bogie/service/command/verb";
import { UsageError } from "@bogie/service/errors";
import { candidates } from "./candidates.ts";
import { SCRIPTS } from "./scripts.ts";

const SHELLS = [...SCRIPTS.keys()];

export const command: Verb = defineVerb({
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
      for (const word of await candidates(given, run)) run.print(word);
      return;
    }
    if (given.length !== 1) throw new UsageError(`name one shell: ${SHELLS.join(", ")}.`);
    const script = SCRIPTS.get(given.join());
    if (!script) throw new UsageError(describeUnknown("shell", given.join(), SHELLS));
    run.print(script);
  },
});

export const main: Main = createMain("bogie completion", command);
