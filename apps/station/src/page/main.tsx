import { messageOf } from "@bogie/util/errors";
import { render } from "preact";
import { App } from "./shell/app.tsx";
import { applyTheme } from "./shell/theme.ts";
import { connectStation } from "./station.ts";
import { EmptyState } from "./ui.tsx";

const RETRY_MS = 1000;

async function start(): Promise<void> {
  try {
    render(<App station={await connectStation()} />, document.body);
  } catch (error) {
    render(<EmptyState title="The station cannot be opened">{messageOf(error)}</EmptyState>, document.body);
    setTimeout(start, RETRY_MS);
  }
}

applyTheme();
void start();
