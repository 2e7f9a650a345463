// The view of fixed and extremal points.
import "./fixed-points.css";
import { Growth } from "./Growth.tsx";
import { PointList } from "./PointList.tsx";
import { Recurrence } from "./Recurrence.tsx";
import { TableOne } from "./TableOne.tsx";

export const FixedPoints = () => (
  <div class="study">
    <TableOne />
    <div class="pair">
      <PointList />
      <Growth />
    </div>
    <Recurrence />
  </div>
);
