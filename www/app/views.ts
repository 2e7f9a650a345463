// The views. Each is exported under its value of the address key `view`, and the catalogue's message
// `view-NAME` labels its link.
export { view as explore } from "./Explore.tsx";
export { view as theory } from "../features/theory/Theory.tsx";
export { view as challenge } from "../features/challenge/Challenge.tsx";
export { view as code } from "../features/code/Code.tsx";
export { view as teach } from "./Teach.tsx";
export { view as worksheet } from "../features/worksheet/Worksheet.tsx";
export { view as notes } from "../features/lesson/TeacherNotes.tsx";
export { view as "fixed-points" } from "../features/fixed-points/FixedPoints.tsx";
export { view as algorithms } from "../features/algorithms/Algorithms.tsx";
export { view as atlas } from "../features/atlas/Atlas.tsx";
