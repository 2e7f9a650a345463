// Serves dist/ on this machine only. PORT chooses the port; a busy one moves it up.
import { preview } from "vite";

const server = await preview({
  configFile: false,
  appType: "mpa",
  logLevel: "warn",
  preview: { host: "127.0.0.1", port: Number(process.env.PORT ?? 8080) },
});
console.log(`Josephus is at ${server.resolvedUrls?.local[0]} (Ctrl+C stops it)`);
