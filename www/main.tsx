// Loads the words and the engine, reads the address, and renders the page.
import "./app/base.css";
import { render } from "preact";
import { loadEngine } from "#engine/load.ts";
import { setWorkerStarter } from "#engine/task.ts";
import { runInWorker } from "#engine/workers.ts";
import { startFrames, whenReady } from "#lib/frame.ts";
import { followAddress } from "#state/store.ts";
import { setViews } from "#state/views.ts";
import { App } from "./app/App.tsx";
import { failureInWords, Loading } from "./app/Loading.tsx";
import { keepOffline } from "./app/offline.ts";
import "./app/screens.css";
import * as views from "./app/views.ts";
import { showFirstLanguage } from "./features/language/language.ts";

const root = document.getElementById("page") as HTMLElement;

function showBusy(isBusy: boolean) {
  document.documentElement.dataset.state = isBusy ? "busy" : "ready";
}

async function start() {
  const engine = loadEngine();
  // The page has its words while the engine is still loading.
  const worded = showFirstLanguage().then(() => {
    root.replaceChildren();
    render(<Loading />, root);
  });
  await engine.finally(() => worded);
  setViews(views);
  setWorkerStarter(runInWorker);
  followAddress(window);
  startFrames(window, showBusy);
  render(<App />, root);
  whenReady(keepOffline);
}

start().catch((error) => {
  render(<Loading failure={failureInWords(error)} />, root);
  document.documentElement.dataset.failed = "";
  showBusy(false);
});
