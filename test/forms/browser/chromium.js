import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

const names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

/** They keep the browser from calling anywhere but the page's own server. */
const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

function findChromium() {
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const path = process.env.CHROMIUM ?? onPath.find((each) => existsSync(each));
  if (path && existsSync(path)) return path;
  throw new Error("Chromium is missing: put it on the PATH, or its path in CHROMIUM. Only the live tests need it.");
}

/** Starts a browser for a test file. Gives a function that opens a page, on which an uncaught error fails the test. */
export function useChromium() {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args });
  });
  afterAll(() => browser?.close());

  return async (url, options) => {
    const page = await browser.newPage(options);
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on(
      "console",
      (message) => /Content Security Policy|Trusted/.test(message.text()) && errors.push(message.text()),
    );
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}

/** The name of the input that has the focus, or the role of another element. */
export function focusOf(page) {
  return page.evaluate(() => document.activeElement.name ?? document.activeElement.role);
}
