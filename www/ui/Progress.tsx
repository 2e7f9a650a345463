// A progress bar with Cancel, for work that runs in a worker.
import { useComputed } from "@preact/signals";
import type { Work } from "#engine/task.ts";
import { say } from "#i18n/catalogue.ts";

interface ProgressProps {
  /** They must be the same ones for as long as it is mounted. */
  of: Work[];
  id?: string;
  class?: string;
}

export function Progress({ of: tasks, ...rest }: ProgressProps) {
  const having = (status: Work["status"]) => tasks.filter((task) => task.status === status);
  const shown = useComputed(() =>
    (["running", "cancelled"] as const).find((status) => having(status).length > 0),
  ).value;
  // One button does both, so that it keeps the focus.
  const cancelOrRetry = () =>
    shown === "running"
      ? having("running").forEach((task) => task.cancel())
      : having("cancelled").forEach((task) => task.retry());
  return (
    <div {...rest}>
      {shown && (
        <div class="work">
          <span class="soft">{say(`work-${shown}`)}</span>
          <progress
            aria-label={say("work-progress")}
            hidden={shown !== "running"}
            value={Math.min(1, ...having("running").map((task) => task.progress.value))}
          />
          <button class="small" onClick={cancelOrRetry}>
            {say(`work-${shown}.button`)}
          </button>
        </div>
      )}
    </div>
  );
}
