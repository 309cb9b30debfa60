#!/usr/bin/env node
import { main } from "./index.ts";

const outputs = [process.stdout, process.stderr];
// A closed pipe must not crash the process. A running app has its own listener, and shuts down in order.
for (const output of outputs) output.on("error", () => {});

const code = await main(process.argv.slice(2));

// Flush the output, and then exit explicitly, so that a forgotten handle cannot keep a stopped service alive.
await Promise.all(outputs.map((output) => new Promise((drained) => output.write("", drained))));
process.exit(code);
