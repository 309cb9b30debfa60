import { chromium as playwright } from "playwright-core";
import { chromium, cleanUpLater } from "../support/index.ts";

export const LAPTOP = { viewport: { width: 1366, height: 768 } };
export const TABLET = { viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true };

/** The system's Chromium, which resolves no name and so reaches nothing but loopback. */
export async function startChromium() {
  const browser = await playwright.launch({
    executablePath: chromium(),
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--enable-unsafe-swiftshader"],
  });
  cleanUpLater(() => browser.close());
  return browser;
}

/** `problems` collects the page's uncaught errors and breaches of its policy. */
export async function openPage(browser, address, options = LAPTOP) {
  const context = await browser.newContext(options);
  cleanUpLater(() => context.close());
  const page = await context.newPage();
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.stack));
  page.on("console", (line) => /Content Security Policy/.test(line.text()) && problems.push(line.text()));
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
