// Drives WebKitGTK over WebDriver, with the few methods of puppeteer that the tests need.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { findProgram } from "../../scripts/find-program.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function launchWebKit() {
  const port = await freePort();
  const driver = spawn(
    findProgram("xvfb"),
    ["-a", "-s", "-screen 0 1400x900x24", findProgram("webkitdriver"), `--port=${port}`],
    { detached: true, stdio: "ignore" },
  );
  const stop = () => process.kill(-driver.pid);

  async function send(path, body = {}, method = "POST") {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }

  let session;
  for (let tries = 100; !session; tries--) {
    await sleep(200);
    session = await send("/session", {
      capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } },
    }).catch((error) => {
      if (tries > 0 && error instanceof TypeError) return undefined;
      stop();
      throw error;
    });
  }
  const command = (path, ...rest) => send(`/session/${session.sessionId}${path}`, ...rest);
  const element = async (value) =>
    `/element/${Object.values(await command("/element", { using: "css selector", value }))[0]}`;
  const page = {
    setViewport: (size) => command("/window/rect", size),
    goto: (url) => command("/url", { url }),
    evaluate: (work, ...args) =>
      command("/execute/sync", { script: `return (${work})(...arguments)`, args }),
    click: async (selector) => command(`${await element(selector)}/click`),
    type: async (selector, text) =>
      command(`${await element(selector)}/value`, { text: text.replace("\n", "\uE007") }),
  };
  return { newPage: async () => page, close: () => command("", {}, "DELETE").finally(stop) };
}
