// The set-up script's choices on pretend machines, and the terminal that CI runs the tests in.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { pretendMachine } from "../support/machine.js";

const OFFLINE = { OFFLINE: "1" };
const CHROMIUM = { chromium: "", chromedriver: "" };
const SNAP_STUB = 'exec /snap/bin/chromium "$@"';

function succeeds(machine, stage) {
  const { status, output, log } = machine.setUp(stage);
  assert.equal(status, 0, output);
  return log;
}

function fails(machine, stage) {
  const { status, output } = machine.setUp(stage);
  assert.equal(status, 1, output);
  return output;
}

test("each stage installs only what it lacks", (context) => {
  const machine = pretendMachine(context);
  assert.match(succeeds(machine, "run"), /^npm ci\n$/);
  assert.match(succeeds(machine, "bindgen"), /^cargo install wasm-bindgen-cli .*\n$/);
  assert.match(succeeds(machine, "build"), /^cargo install wasm-pack .*\n$/);
  assert.equal(succeeds(machine, "build"), "");
  assert.match(fails(machine, "rnu"), /unknown stage 'rnu'/);
});

for (const [name, options] of Object.entries({
  "an old system Rust first on PATH": { rust: "1.63.0", from: "system" },
  "an old system Rust and no rustup": {
    rust: "1.75.0",
    from: "system",
    programs: { rustup: null },
  },
  "a new system Rust without wasm32": { from: "system", wasm: false, system: "macos" },
  "no Rust": { rust: null, programs: { rustup: null } },
  "Rust 1.88": { rust: "1.88.0" },
  "Rust 1.90": { rust: "1.90.0" },
})) {
  test(`with ${name}, the project gets a Rust of its own`, (context) => {
    const machine = pretendMachine(context, options);
    const log = succeeds(machine, "build");
    assert.match(log, /cargo install wasm-pack with rustc 1\.95\.0/);
    assert.doesNotMatch(log, /rustup (default|update)/);
    assert.match(machine.withTools("rustc", "--print", "sysroot"), /toolchains\/1\.95\.0$/);
    assert.equal(succeeds(machine, "build"), "");
  });
}

test("rustup's Rust 1.95 is kept, and given the wasm32 target", (context) => {
  const log = succeeds(pretendMachine(context, { rust: "1.95.0", wasm: false }), "build");
  assert.match(log, /rustup target add wasm32.*wasm-pack with rustc 1\.95\.0/s);
});

test("where rustup cannot download, Debian turns to its own Rust and others are told", (context) => {
  const env = { ...OFFLINE, JOSEPHUS_NO_SYSTEM_INSTALL: "1" };
  const on = (system) => fails(pretendMachine(context, { system, rust: "1.88.0", env }), "run");
  assert.match(on("debian"), /sudo sh -c .*apt-get install .* rustc-web/);
  assert.match(on("ubuntu"), /could not install Rust 1\.95 or later.*Check the network/);
});

test("browsers are downloaded where that works, and snaps are passed over", (context) => {
  const programs = { WebKitWebDriver: "", "xvfb-run": "", localc: "", javac: "" };
  for (const name of ["chromium-browser", "chromedriver", "firefox"]) programs[name] = SNAP_STUB;
  for (const system of ["debian", "ubuntu", "macos"]) {
    const machine = pretendMachine(context, { system, programs });
    assert.doesNotMatch(succeeds(machine, "browsers"), /apt-get/);
    const start = (program) =>
      machine.withTools(machine.withTools("node", "scripts/find-program.js", program));
    assert.deepEqual(["chromium", "chromedriver", "firefox"].map(start), [
      "downloaded chrome",
      "downloaded chromedriver",
      "downloaded firefox",
    ]);
    assert.equal(succeeds(machine, "browsers"), "");
  }
});

test("Debian's packages stand in for a download that fails or does not start", (context) => {
  for (const env of [OFFLINE, { NO_LIBRARIES: "1" }]) {
    const machine = pretendMachine(context, { env });
    assert.match(
      succeeds(machine, "browsers"),
      /install chrome@.* chromium-driver.* firefox-esr.* webkit2gtk-driver.* libreoffice-calc/s,
    );
    assert.match(machine.withTools("node", "scripts/find-program.js", "chromium"), /not found/);
  }
});

test("other systems get advice of their own", (context) => {
  const browsers = { ...CHROMIUM, firefox: "" };
  for (const [system, programs, advice, env = OFFLINE] of [
    ["ubuntu", {}, /chrome-for-testing.*set CHROMIUM and CHROMEDRIVER/],
    ["ubuntu", {}, /apt-get satisfy .*deb\.deps/, { NO_LIBRARIES: "1" }],
    ["mint", CHROMIUM, /Mozilla's \.deb package/],
    ["ubuntu", { cc: null }, /sudo apt-get install build-essential/],
    ["macos", {}, /chrome-for-testing/],
    ["macos", browsers, /Linux only/],
    ["fedora", {}, /sudo dnf install chromium chromedriver/],
    [
      "fedora",
      { ...browsers, WebKitWebDriver: "", "xvfb-run": "" },
      /dnf install libreoffice-calc/,
    ],
    ["arch", {}, /with your package manager/],
  ]) {
    const output = fails(pretendMachine(context, { system, programs, env }), "browsers");
    assert.match(output, advice);
    assert.doesNotMatch(output, /firefox-esr|--cask .*chromedriver/);
  }
});

test("only the benchmarks need gmpy2, and it is installed once", (context) => {
  const python3 = `case "$*" in
    *"pip install"*) echo "pip install gmpy2" >>"$HOME/log"; touch "$HOME/gmpy2" ;;
    -c*) [ -f "$HOME/gmpy2" ] ;;
  esac`;
  const env = 'shift; exec "$@"';
  const machine = pretendMachine(context, { programs: { ...CHROMIUM, python3, env } });
  assert.doesNotMatch(succeeds(machine, "test"), /gmpy2/);
  assert.equal(succeeds(machine, "bench"), "pip install gmpy2\n");
  assert.equal(succeeds(machine, "bench"), "");
});

test("CI's terminal shows colour, and passes a failure on", () => {
  const { status, stdout } = spawnSync(
    "bash",
    ["scripts/in-terminal.sh", process.execPath, "-e", "console.log(31n); process.exitCode = 3"],
    { encoding: "utf8", env: { PATH: process.env.PATH, CI: "true", TERM: "dumb" } },
  );
  assert.equal(status, 3);
  assert.ok(stdout.includes("\x1b[33m31n"), stdout);
});
