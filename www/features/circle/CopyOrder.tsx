// Copies the whole leaving order, without playing it. The other forms appear once it has been used.
import { signal } from "@preact/signals";
import { UNLIMITED } from "#engine/jobs.ts";
import { limits } from "#engine/limits.ts";
import { OneOffTask } from "#engine/one-off.ts";
import { say } from "#i18n/catalogue.ts";
import { currentRules, nWithin } from "#state/derived.ts";
import { refuseAction } from "#state/notices.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Progress } from "#ui/Progress.tsx";
import { copy } from "#ui/transfer.tsx";
import { leavingOrder } from "#wasm";

type Seats = Pick<Uint32Array, "join">;

const FORMS = {
  spaces: (seats: Seats) => seats.join(" "),
  square: (seats: Seats) => `[${seats.join(", ")}]`,
  angle: (seats: Seats) => `<${seats.join(", ")}>`,
};

type Form = keyof typeof FORMS;

const SAMPLE = [3, 6, 2];

const lastForm = signal<Form | undefined>(undefined);
const longOrder = new OneOffTask("leavingOrder", refuseAction);

function copyAs(form: Form) {
  const n = nWithin("list");
  if (n === undefined) return refuseAction(say("copy-order-too-long", { most: limits.list }));
  lastForm.value = form;
  const game = { n: Number(n), k: state.k, rules: currentRules() };
  const copySeats = (seats: Seats) => copy(FORMS[form](seats), "copied-order");
  // Safari opens the clipboard only during the click itself.
  if (nWithin("circle")) void copySeats(leavingOrder(UNLIMITED, game));
  else longOrder.start(game, copySeats);
}

export const CopyOrder = () => (
  <Button
    id="copy-order"
    class="small"
    message="copy-order"
    hidden={state.predict}
    onClick={() => copyAs(lastForm.value ?? "spaces")}
  />
);

export const OrderForms = () => (
  <div
    id="order-forms"
    class="row"
    role="group"
    aria-labelledby="order-forms-title"
    hidden={!lastForm.value || state.predict}
  >
    <span id="order-forms-title" class="soft">
      {say("order-forms")}
    </span>
    {(Object.keys(FORMS) as Form[]).map((form) => (
      <Button
        id={`copy-order-${form}`}
        class="small"
        aria-pressed={form === lastForm.value}
        onClick={() => copyAs(form)}
      >
        {FORMS[form](SAMPLE)}
      </Button>
    ))}
    <Progress of={[longOrder.task]} />
  </div>
);
