#!/usr/bin/env node
import { main } from "./index.ts";

const outputs = [process.stdout, process.stderr];
// A reader that has left is no error. A running app hears of it too, and stops in order.
for (const output of outputs) output.on("error", () => {});

const code = await main(process.argv.slice(2));

// Exiting outright keeps a forgotten handle from leaving a stopped service alive; but first, let the output drain.
await Promise.all(outputs.map((output) => new Promise((drained) => output.write("", drained))));
process.exit(code);
