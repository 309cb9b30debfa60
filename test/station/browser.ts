import { chromium as playwright } from "playwright-core";
import { chromium, cleanUpLater } from "../support/index.ts";

export const LAPTOP = { viewport: { width: 1366, height: 768 } };
export const TABLET = { viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true };

/** Starts the system's Chromium with name resolution turned off, so that it can reach only loopback. */
export async function startChromium() {
  const browser = await playwright.launch({
    executablePath: chromium(),
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--enable-unsafe-swiftshader"],
  });
  cleanUpLater(() => browser.close());
  return browser;
}

/**
 * Opens a page, and adds helpers to it. `problems` collects its uncaught errors and Content Security Policy violations.
 * `sees` waits for a text to appear.
 */
export async function openPage(browser, address, options = LAPTOP) {
  const context = await browser.newContext(options);
  cleanUpLater(() => context.close());
  const page = await context.newPage();
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.stack));
  page.on("console", (line) => {
    if (line.text().includes("Content Security Policy")) problems.push(line.text());
  });
  page.setDefaultTimeout(20_000);
  await page.goto(address);
  return Object.assign(page, {
    problems,
    sees: (text) =>
      page
        .getByText(text)
        .first()
        .waitFor()
        .catch(async () => {
          throw new Error(`The page never showed ${text}, but:\n${await page.locator("body").innerText()}`);
        }),
    button: (name) => page.getByRole("button", { name, exact: typeof name === "string" }),
    card: (name) => page.getByRole("region", { name, exact: true }),
    open: (view) => page.getByRole("link", { name: view }).click(),
  });
}
