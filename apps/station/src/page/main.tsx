import { render } from "preact";
import { messageOf } from "./format.ts";
import { App } from "./shell/app.tsx";
import { applyTheme } from "./shell/theme.ts";
import { joinStation } from "./station.ts";
import { Empty } from "./ui.tsx";

const RETRY_MS = 1000;

async function start(): Promise<void> {
  try {
    render(<App station={await joinStation()} />, document.body);
  } catch (error) {
    render(<Empty title="The station cannot be opened">{messageOf(error)}</Empty>, document.body);
    setTimeout(start, RETRY_MS);
  }
}

applyTheme();
void start();
