// A job is work that may be slow: any function of the wasm module that takes a budget and a request,
// or one of those below, which combine some. The page and the workers run the same jobs.
import * as wasm from "#wasm";
import type { Budget, GameGraphRequest, GameSetting, PointsRequest, SceneRequest } from "#wasm";
import type { Separator } from "#lib/csv.ts";
import { gameValuesCsv, orderCsv, valuesCsv } from "./csv-files.ts";
import type { Refusal } from "./refusal.ts";

/** A game that is plotted in place of any k. */
export type PlottedGame = Omit<GameGraphRequest, "from" | "to">;
type PointsOfEach = Omit<PointsRequest, "k"> & { ks: bigint[]; other?: PlottedGame };
type OrderFile = { game: GameSetting; names: Record<number, string>; separator: Separator };

const pointsOfEach = (budget: Budget, { ks, other, from, to }: PointsOfEach) =>
  other
    ? [wasm.gamePoints(budget, { ...other, from, to })]
    : ks.map((k) => wasm.points(budget, { k, from, to }));

const COMBINED = {
  pointsOfEach,

  anyScene: (budget: Budget, request: SceneRequest & { other?: PlottedGame }) =>
    request.other
      ? wasm.gameScene(budget, { ...request.other, ...request.window })
      : wasm.scene(budget, request),

  valuesCsv: (budget: Budget, request: PointsOfEach & { separator: Separator }) =>
    request.other
      ? gameValuesCsv(pointsOfEach(budget, request)[0], request.separator)
      : valuesCsv(request.ks, pointsOfEach(budget, request), request.separator),

  orderCsv: (budget: Budget, { game, names, separator }: OrderFile) =>
    orderCsv(wasm.leavingOrder(budget, game), names, separator),
};

const JOBS = { ...wasm, ...COMBINED };

type Jobs = typeof JOBS;
type JobOf<Name extends keyof Jobs> = Extract<
  Jobs[Name],
  (budget: Budget, request: never) => unknown
>;

export type JobName = {
  [Name in keyof Jobs]: JobOf<Name> extends never ? never : Name;
}[keyof Jobs];
export type Request<Name extends JobName> = Parameters<JobOf<Name>>[1];
export type Value<Name extends JobName> = ReturnType<JobOf<Name>>;
export type Job = { name: JobName; request: unknown };
export type Reply = { value?: unknown; refusal?: Refusal; fault?: string };

/** For work that is known to be quick. */
export const UNLIMITED: Budget = { units: Infinity, report() {} };

/** A fault of the program is a reply too, so that its task can end. */
export function runJob({ name, request }: Job, budget: Budget): Reply {
  try {
    return { value: Reflect.apply(JOBS[name], undefined, [budget, request]) };
  } catch (thrown) {
    if (!(thrown instanceof Error)) return { refusal: thrown as Refusal };
    return { refusal: { reason: { code: "fault" } }, fault: `${name}: ${thrown.message}` };
  }
}

export const isOverBudget = ({ refusal }: Reply) =>
  refusal?.reason.code === "over-work-cap" || refusal?.reason.code === "search-stopped";
