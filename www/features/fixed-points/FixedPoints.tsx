// The view of fixed and extremal points.
import type { View } from "#state/views.ts";
import "./fixed-points.css";
import { Growth } from "./Growth.tsx";
import { PointList } from "./PointList.tsx";
import { Recurrence } from "./Recurrence.tsx";
import { TableOne } from "./TableOne.tsx";

const FixedPoints = () => (
  <div class="study">
    <TableOne />
    <div class="pair">
      <PointList />
      <Growth />
    </div>
    <Recurrence />
  </div>
);

export const view: View = {
  component: FixedPoints,
  link: { menu: "research", place: 1 },
  papersGameOnly: true,
};
