// The way to the homework, as a QR code and as a link. The page shows one at a time.
import type { ComponentChildren } from "preact";
import { encode } from "uqr";
import { attributesOf, say } from "#i18n/catalogue.ts";
import { homeworkLink } from "#state/homework.ts";
import { isLocalCopy } from "#state/links.ts";
import { Note } from "./Card.tsx";
import "./homework-code.css";

/** The blank margin that the standard asks for, in squares. */
const QUIET_ZONE = 4;
/** No phone could read the code of a longer address. */
const LONGEST_LINK = 1000;

function QrCode({ text }: { text: string }) {
  // The least error correction gives the largest squares, for the back row.
  const { size, data } = encode(text, { ecc: "L", boostEcc: true, border: QUIET_ZONE });
  const squares = data.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return (
    <svg
      id="homework-qr"
      xmlns="http://www.w3.org/2000/svg"
      role="img"
      viewBox={`0 0 ${size} ${size}`}
      shape-rendering="crispEdges"
      {...attributesOf("homework-qr")}
    >
      <rect width={size} height={size} fill="white" />
      <path d={squares.join("")} fill="black" />
    </svg>
  );
}

/** Its children introduce the link. */
export function HomeworkCode({ children }: { children: ComponentChildren }) {
  const link = homeworkLink();
  const [site, fragment] = link.split("#");
  return (
    <div class="homework-code">
      {link.length <= LONGEST_LINK && <QrCode text={link} />}
      <div>
        {children}
        <a id="homework-link" href={link} translate={false}>
          {site}
          <wbr />#{fragment}
        </a>
        <Note id="homework-local">{isLocalCopy() && say("homework-local")}</Note>
      </div>
    </div>
  );
}
