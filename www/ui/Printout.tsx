// A view that is meant for paper, under its Print button.
import type { ComponentChildren } from "preact";
import { say } from "#i18n/catalogue.ts";
import { Button } from "./Button.tsx";
import { Link } from "./Link.tsx";
import "./printout.css";

interface PrintoutProps {
  /** Controls that change what is printed. */
  options?: ComponentChildren;
  children: ComponentChildren;
}

export const Printout = ({ options, children }: PrintoutProps) => (
  <div class="study printout">
    <div class="row no-print">
      <Button id="print" class="primary" message="print" onClick={() => print()} />
      {options}
      <Link id="back-to-teach" class="button" to={{ view: "teach" }}>
        {say("back-to-teach")}
      </Link>
    </div>
    {children}
  </div>
);
