export interface Progress {
  update(done: number, total: number): void;
  end(): void;
}

const REDRAW_MS = 500;
const LOG_LINE_MS = 10_000;

/** Shows a build's progress: one line that is redrawn on a terminal, or else a new line every ten seconds. */
export function startProgress(label: string): Progress {
  const { stderr } = process;
  const startedAt = performance.now();
  let steps = "fetching the sources";
  const draw = (): void => {
    const text = `${label}: ${steps}, ${Math.round((performance.now() - startedAt) / 1000)} s`;
    stderr.write(stderr.isTTY ? `\r${text}\x1b[K` : `${text}\n`);
  };
  const timer = setInterval(draw, stderr.isTTY ? REDRAW_MS : LOG_LINE_MS);
  return {
    update(done, total) {
      const isFirst = steps.startsWith("fetching");
      steps = `step ${done} of ${total}`;
      if (isFirst) draw();
    },
    end() {
      clearInterval(timer);
      if (stderr.isTTY) stderr.write("\r\x1b[K");
    },
  };
}
