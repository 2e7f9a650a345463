// Has the site kept for use with no network, where the browser allows it.
import { isSingleFile } from "#engine/load.ts";

/** A sandboxed frame throws, and plain HTTP has no service workers. The page works without one. */
export async function keepOffline() {
  if (isSingleFile) return;
  try {
    await navigator.serviceWorker.register("./service-worker.js");
  } catch {
    // It then needs the network at each visit.
  }
}
