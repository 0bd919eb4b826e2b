import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { buildPage } from "../../src/cli/web/build-page.ts";
import { launchChromium } from "./chromium.ts";

export const ROOT = new URL("../../", import.meta.url);

/**
 * Call it once in a test file. It returns `open`, which opens the saved page from the disk, offline.
 * A test fails if its page throws, breaks the security policy or asks the network for anything.
 */
export function usePage() {
  let browser: Browser;
  let folder: string;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "rasterscope-"));
    writeFileSync(join(folder, "page.html"), await buildPage(ROOT));
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });
  return async (hash = "", options: BrowserContextOptions = {}): Promise<Page> => {
    const viewport = { width: 1440, height: 900 };
    const context = await browser.newContext({ viewport, offline: true, ...options });
    context.setDefaultTimeout(15_000);
    const page = await context.newPage();
    const trouble: string[] = [];
    page.on("pageerror", (error) => trouble.push(String(error)));
    page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
    page.on("request", (request) => {
      if (!/^(file|blob|data):/.test(request.url())) trouble.push(`asked for ${request.url()}`);
    });
    onTestFinished(async () => {
      await context.close();
      expect(trouble).toEqual([]);
    });
    await page.goto(pathToFileURL(join(folder, "page.html")).href + hash);
    return page;
  };
}

export function button(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true });
}

/** What axe-core finds serious or critical in the page as it is now. */
export async function seriousFindings(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
}
