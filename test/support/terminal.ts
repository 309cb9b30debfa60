import { python } from "./needs.ts";
import { BOGIE_BIN, startProcess, type TestProcess } from "./process.ts";

// Runs its arguments on a pseudo-terminal, and exits with their code.
const TERMINAL = "import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))";

/** Starts the built `bogie` command on a pseudo-terminal. Write to `stdin` to press keys. It needs Python. */
export function startBogieInTerminal(
  args: readonly string[],
  env: Record<string, string>,
  bin: string = BOGIE_BIN,
): TestProcess {
  return startProcess(python(), ["-c", TERMINAL, process.execPath, bin, ...args], {
    env,
    stdin: "pipe",
  });
}
