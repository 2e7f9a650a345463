// Builds dist/: the site, and the same product as the single file josephus.html.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { CATALOGUES, catalogueSource, fixedMessage } from "./catalogues.js";
import { BUILD_TARGET } from "./oldest-browsers.js";
import { run } from "./wasm.js";

const INSTALL_TAGS = `<link rel="manifest" href="./manifest.webmanifest">
<link rel="apple-touch-icon" href="./icon-192.png">`;

/** @param {Record<string, string>} sources */
const policy = (sources) =>
  Object.entries({
    "default-src": "'none'",
    "worker-src": "blob:",
    "img-src": "data:",
    ...sources,
    "base-uri": "'none'",
    "form-action": "'none'",
  })
    .map((pair) => pair.join(" "))
    .join("; ");

/** @param {string} language */
const catalogueOf = (language) => catalogueSource(language).replace(/^#.*\n|^\n/gm, "");

/**
 * In the page, `{ key }` is a message that must be there before any script runs.
 * @type {import("vite").Plugin}
 */
const firstWords = {
  name: "first-words",
  transformIndexHtml: {
    order: "pre",
    handler: (html) => html.replace(/\{ ([a-z-]+) \}/g, (_, key) => fixedMessage("en", key)),
  },
};

/**
 * The site loads as modules. The single file needs one classic script.
 * @type {(folder: string, format: "es" | "iife") => Promise<string>}
 */
async function bundle(folder, format) {
  await build({
    root: "www",
    base: "./",
    configFile: false,
    logLevel: "warn",
    plugins: [firstWords],
    // The single file fetches nothing, so it has no use for its own address.
    define: format === "iife" ? { "import.meta": "{}" } : {},
    worker: { format: "iife" },
    build: {
      target: BUILD_TARGET,
      outDir: `../${folder}`,
      emptyOutDir: true,
      modulePreload: false,
      cssCodeSplit: false,
      rolldownOptions: { checks: { pluginTimings: false }, output: { format } },
    },
  });
  return readFileSync(`${folder}/index.html`, "utf8")
    .replaceAll(" crossorigin", "")
    .replace(/\n\s+/g, "\n");
}

/** @type {(folder: string, pattern: RegExp) => string} */
const assetPath = (folder, pattern) =>
  `assets/${readdirSync(`${folder}/assets`).find((name) => pattern.test(name))}`;

/** @param {string} text */
const hashSource = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** @param {string} text */
function inlined(text) {
  if (/<\/(script|style)|<!--/i.test(text)) throw new Error("A part cannot be inlined as it is.");
  return text;
}

/** @param {string} language */
const heldCatalogue = (language) =>
  `<script id="catalogue-${language}" type="text/plain">${inlined(catalogueOf(language))}</script>`;

/**
 * Its file is `.txt`, which hosts compress.
 * @param {string} language
 */
function linkedCatalogue(language) {
  const source = catalogueOf(language);
  const path = `assets/${language}-${createHash("sha256").update(source).digest("hex").slice(0, 8)}.txt`;
  writeFileSync(`dist/${path}`, source);
  return `<script id="catalogue-${language}" type="text/plain" data-src="${path}"></script>`;
}

async function site() {
  const page = await bundle("dist", "es");
  const fallBack = readFileSync("www/fall-back.js", "utf8").replace(/^\/\/.*\n/gm, "");
  const sources = {
    "script-src": `'self' ${hashSource(fallBack)} 'wasm-unsafe-eval'`,
    "style-src": "'self'",
    "connect-src": "'self'",
    "manifest-src": "'self'",
    "worker-src": "'self' blob:",
    "img-src": "'self' data:",
  };
  const preload = `<link rel="preload" href="./${assetPath("dist", /\.wasm$/)}" as="fetch" crossorigin>`;
  const catalogues = CATALOGUES.map((language) =>
    language === "en" ? heldCatalogue(language) : linkedCatalogue(language),
  );
  const failures = CATALOGUES.map(
    (language) => `data-${language}="${fixedMessage(language, "failure-files")}"`,
  );
  const head = [INSTALL_TAGS, preload, `<script>${fallBack}</script>`];
  return page
    .replace("POLICY", policy(sources))
    .replace('<script type="module"', (tag) => [...head, tag].join("\n"))
    .replace('id="alert"', (id) => [id, ...failures].join(" "))
    .replace("<!-- catalogues -->", () => catalogues.join("\n"));
}

async function singleFile() {
  const folder = "target/single-file";
  const page = await bundle(folder, "iife");
  const [script, style] = [/\.js$/, /\.css$/].map((pattern) =>
    inlined(readFileSync(`${folder}/${assetPath(folder, pattern)}`, "utf8")),
  );
  const sources = {
    "script-src": `${hashSource(script)} 'wasm-unsafe-eval'`,
    "style-src": hashSource(style),
  };
  const wasm = gzipSync(readFileSync("target/page/josephus_bg.wasm"), { level: 9 }).toString(
    "base64",
  );
  const parts = [
    ...CATALOGUES.map(heldCatalogue),
    `<script id="inline-wasm" type="application/gzip">${wasm}</script>`,
    `<script>${script}</script>`,
  ];
  return page
    .replace("POLICY", policy(sources))
    .replace(/<script [^>]* src=[^>]*><\/script>/, "")
    .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${style}</style>`)
    .replace("<!-- catalogues -->", () => parts.join("\n"));
}

writeFileSync("dist/index.html", await site());
writeFileSync("dist/josephus.html", await singleFile());
run(process.execPath, ["scripts/build-offline.js", "dist"]);
