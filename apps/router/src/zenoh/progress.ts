export interface Progress {
  update(done: number, total: number): void;
  end(): void;
}

/** One line that is redrawn on a terminal; elsewhere, a line every ten seconds. */
export function startProgress(label: string): Progress {
  const { stderr } = process;
  const startedAt = performance.now();
  let steps = "fetching the sources";
  const draw = (): void => {
    const text = `${label}: ${steps}, ${Math.round((performance.now() - startedAt) / 1000)} s`;
    stderr.write(stderr.isTTY ? `\r${text}\x1b[K` : `${text}\n`);
  };
  const timer = setInterval(draw, stderr.isTTY ? 500 : 10_000);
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
