// Finds the browsers, drivers and spreadsheet that tests need: from a setting, or else on PATH.
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** @type {Record<string, { setting: string, names: string[] }>} */
const PROGRAMS = {
  chromium: {
    setting: "CHROMIUM",
    names: [
      "chromium",
      "google-chrome",
      "chromium-browser",
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ],
  },
  chromedriver: { setting: "CHROMEDRIVER", names: ["chromedriver"] },
  firefox: {
    setting: "FIREFOX",
    names: ["firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox"],
  },
  webkitdriver: { setting: "WEBKITDRIVER", names: ["WebKitWebDriver"] },
  xvfb: { setting: "XVFB_RUN", names: ["xvfb-run"] },
  libreoffice: {
    setting: "LIBREOFFICE",
    // localc is installed with Calc, and soffice with any part of the suite.
    names: ["localc", "oocalc", "/Applications/LibreOffice.app/Contents/MacOS/soffice"],
  },
};

const LONGEST_STUB_BYTES = 20_000;

/** Ubuntu's rule that denies Chromium's sandbox to any browser that it did not package. */
const SANDBOX_BAN = "/proc/sys/kernel/apparmor_restrict_unprivileged_userns";
const canSandbox =
  process.getuid?.() !== 0 &&
  !(existsSync(SANDBOX_BAN) && readFileSync(SANDBOX_BAN, "utf8").trim() === "1");

export const CHROMIUM_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Each new window would load its address bar's pop-ups, which costs more than most tests.
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess",
  ...(canSandbox ? [] : ["--no-sandbox"]),
];

/**
 * Ubuntu's browsers are snaps, or scripts that call one. A snap has its own /tmp, so it cannot share
 * profiles and downloads with the tests.
 * @param {string} path
 */
const isSnap = (path) =>
  realpathSync(path).endsWith("/snap") ||
  (statSync(path).size < LONGEST_STUB_BYTES && readFileSync(path, "utf8").includes("/snap/bin/"));

/**
 * @param {string} program a key of PROGRAMS
 * @returns {string} its full path
 */
export function findProgram(program) {
  const { setting, names } = PROGRAMS[program];
  const chosen = process.env[setting];
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = (chosen ? [chosen] : names)
    .flatMap((name) => folders.map((folder) => resolve(folder, name)))
    .find((path) => existsSync(path) && statSync(path).isFile() && (chosen || !isSnap(path)));
  if (!found) throw new Error(`${program} was not found. Put it on PATH or set ${setting}.`);
  return found;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const program of process.argv.slice(2)) console.log(findProgram(program));
}
