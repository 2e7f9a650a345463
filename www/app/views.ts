// The table of views. A view's name is its value of the address key `view`, and the catalogue's
// message `view-NAME` labels its link.
import type { FunctionComponent } from "preact";
import type { ViewTraits } from "#state/views.ts";
import { Algorithms } from "../features/algorithms/Algorithms.tsx";
import { Atlas } from "../features/atlas/Atlas.tsx";
import { Challenge } from "../features/challenge/Challenge.tsx";
import { Code } from "../features/code/Code.tsx";
import { FixedPoints } from "../features/fixed-points/FixedPoints.tsx";
import { TeacherNotes } from "../features/lesson/TeacherNotes.tsx";
import { Theory } from "../features/theory/Theory.tsx";
import { Worksheet } from "../features/worksheet/Worksheet.tsx";
import { Explore } from "./Explore.tsx";
import { Teach } from "./Teach.tsx";

interface View extends ViewTraits {
  component: FunctionComponent;
  /** Where its link stands, if anywhere. */
  menu?: "main" | "research" | "main-while-shown";
  /** It holds elements that docs/links.md promises, so it stays in the document and hides itself. */
  isKept?: boolean;
}

export const VIEWS: Record<string, View> = {
  explore: { component: Explore, menu: "main", isKept: true },
  theory: { component: Theory, menu: "main-while-shown", isKept: true, papersGameOnly: true },
  challenge: { component: Challenge, menu: "main", hidesQuestion: true, keepsSecret: true },
  code: { component: Code, menu: "main" },
  teach: { component: Teach, menu: "main", hidesQuestion: true, keepsSecret: true },
  "fixed-points": { component: FixedPoints, menu: "research", papersGameOnly: true },
  algorithms: { component: Algorithms, menu: "research", papersGameOnly: true },
  atlas: { component: Atlas, menu: "research", isKept: true, papersGameOnly: true },
  worksheet: { component: Worksheet, keepsSecret: true },
  notes: { component: TeacherNotes, hidesQuestion: true, keepsSecret: true },
};
