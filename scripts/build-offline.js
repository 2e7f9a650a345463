// Adds to a built site what lets the site be installed and work with no network. Its argument is
// the site's folder.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "vite";
import { fixedMessage } from "./catalogues.js";
import { BUILD_TARGET } from "./oldest-browsers.js";

/** `--page` of www/ui/theme.css. */
const PAGE_COLOUR = "#f8f6f1";

/** @param {string} folder */
function writeManifest(folder) {
  const icons = [192, 512].flatMap((side) =>
    ["any", "maskable"].map((purpose) => ({
      src: `icon-${side}.png`,
      sizes: `${side}x${side}`,
      type: "image/png",
      purpose,
    })),
  );
  const manifest = {
    name: "Josephus",
    short_name: "Josephus",
    description: fixedMessage("en", "page-description"),
    start_url: "./",
    scope: "./",
    display: "standalone",
    background_color: PAGE_COLOUR,
    theme_color: PAGE_COLOUR,
    icons,
  };
  writeFileSync(`${folder}/manifest.webmanifest`, JSON.stringify(manifest));
}

/** @param {string | Buffer} content */
const hashOf = (content) => createHash("sha256").update(content).digest("base64");

/**
 * Each file is stored only if it has this very content. The name of an asset has its revision.
 * @param {string} folder
 */
function filesToKeep(folder) {
  const assets = readdirSync(`${folder}/assets`).map((name) => `assets/${name}`);
  return ["index.html", "manifest.webmanifest", "icon-192.png", ...assets].map((url) => {
    const hash = hashOf(readFileSync(`${folder}/${url}`));
    return { url, revision: assets.includes(url) ? null : hash, integrity: `sha256-${hash}` };
  });
}

const folder = process.argv[2];
writeManifest(folder);
const files = filesToKeep(folder);
await build({
  configFile: false,
  logLevel: "warn",
  publicDir: false,
  define: {
    "process.env.NODE_ENV": '"production"',
    FILES: JSON.stringify(files),
    BUILD: JSON.stringify(hashOf(JSON.stringify(files))),
  },
  build: {
    target: BUILD_TARGET,
    outDir: folder,
    emptyOutDir: false,
    rolldownOptions: {
      input: "www/offline/service-worker.ts",
      checks: { pluginTimings: false },
      output: { format: "iife", entryFileNames: "service-worker.js" },
    },
  },
});
