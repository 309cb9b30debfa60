/** Exits outright, so that a forgotten handle cannot keep a stopped service alive. It first lets the output drain. */
export async function exitWith(code: number): Promise<never> {
  const outputs = [process.stdout, process.stderr];
  await Promise.all(
    outputs.map((output) => {
      // A reader that has left is no error.
      output.on("error", () => {});
      return new Promise((drained) => output.write("", drained));
    }),
  );
  process.exit(code);
}
