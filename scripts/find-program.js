// Finds the browsers and drivers that tests need: from a setting, or else on PATH.
import { existsSync } from "node:fs";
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
};

export const CHROMIUM_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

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
    .find(existsSync);
  if (!found) throw new Error(`${program} was not found. Put it on PATH or set ${setting}.`);
  return found;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const program of process.argv.slice(2)) console.log(findProgram(program));
}
