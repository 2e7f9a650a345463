import { useLayoutEffect, useRef } from "preact/hooks";
import { clamp } from "#lib/lists.ts";
import type { Spot } from "#wasm";

const GAP_PX = 14;

interface TooltipProps {
  id: string;
  /** Within the stage that holds it. Without one it is hidden. */
  at: Spot | undefined;
  /** It keeps the spot's whole column clear, if there is room. */
  beside?: boolean;
  /** Of the thing that it points at. */
  radius?: number;
  children: string;
}

/** Above the spot if there is room, or else below it. */
export function Tooltip({ id, at, beside, radius = 0, children }: TooltipProps) {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const [tooltip, stage] = [ref.current, ref.current?.parentElement];
    if (!tooltip || !stage || !at) return;
    const { offsetWidth: width, offsetHeight: height } = tooltip;
    const gap = GAP_PX + radius;
    const clear = (place: number, size: number) =>
      place > size + gap ? place - size - gap : place + gap;
    const isBeside = beside && clear(at.x, width) + width <= stage.clientWidth;
    const [left, top] = isBeside
      ? [clear(at.x, width), at.y - height / 2]
      : [at.x - width / 2, clear(at.y, height)];
    tooltip.style.left = `${clamp(left, 0, Math.max(0, stage.clientWidth - width))}px`;
    tooltip.style.top = `${clamp(top, 0, Math.max(0, stage.clientHeight - height))}px`;
  });
  return (
    <div id={id} class="tooltip" ref={ref} hidden={!at}>
      {at && children}
    </div>
  );
}
