import { readStored, store } from "../stored.ts";

const systemIsDark = (): boolean => matchMedia("(prefers-color-scheme: dark)").matches;

export const isDark = (): boolean => document.documentElement.dataset.theme === "dark";

/** Applies the stored theme, or else the system's. */
export function applyTheme(): void {
  const { dark = systemIsDark() } = readStored("theme");
  document.documentElement.dataset.theme = dark ? "dark" : "light";
}

export function toggleTheme(): void {
  const dark = !isDark();
  document.documentElement.dataset.theme = dark ? "dark" : "light";
  store("theme", { dark });
}
