// Runs jobs off the page's thread. The first message brings the wasm bytes.
import { initSync } from "#wasm";
import { runJob } from "./jobs.ts";

const report = (progress: number) => postMessage({ progress });

addEventListener("message", ({ data }) => {
  if (data instanceof ArrayBuffer) {
    initSync({ module: data });
  } else {
    report(0);
    postMessage({ reply: runJob(data, { units: Infinity, report }) });
  }
});
