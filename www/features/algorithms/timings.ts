// The experiment's times as rows of a table, for a paper, and in full.
import { localSeparator, integersCsv } from "#lib/csv.ts";
import { latexTable, latexText } from "#lib/latex.ts";
import { say } from "#i18n/catalogue.ts";
import type { Entry, Timed } from "#wasm";

export type Row = Omit<Timed, "times">;

const row = (entry: Entry, min: number, mean: number, max: number, deviation: number): Row => ({
  entry,
  summary: { min, mean, max, deviation },
});

/** The paper's Table 2. */
export const PUBLISHED = [
  row("euler", 0.000813209, 0.00120984, 0.00161632, 0.000231202),
  row("knuth", 0.000659197, 0.00101147, 0.00137245, 0.00019701),
  row("uchiyama", 7.234e-5, 0.000518487, 0.0010305, 0.000246989),
  row("extremal", 7.6873e-5, 0.000367613, 0.000633953, 0.000144699),
];

const FIGURES = ["min", "mean", "max", "deviation"] as const;

const microseconds = (seconds: number) => (seconds * 1e6).toFixed(seconds < 1e-4 ? 1 : 0);

export const nameOf = ({ entry }: Row) => say("picture-method", { entry });

export const headings = () => ["method", ...FIGURES].map((heading) => say(`times-${heading}`));

export const figures = ({ summary }: Row) => FIGURES.map((figure) => microseconds(summary[figure]));

export const timesLatex = (rows: Row[], problems: number): string =>
  latexTable(
    say("times-exported", { problems }),
    headings().map(latexText),
    rows.map((timed) => [latexText(nameOf(timed)), ...figures(timed)]),
  );

/** In whole nanoseconds, which no spreadsheet's decimal mark can spoil. */
export const timesCsv = (entries: Timed[], problems: [bigint, bigint][]): string =>
  integersCsv(
    ["n", "k", ...entries.map(({ entry }) => `${entry}_ns`)],
    problems.map((problem, at) => [
      ...problem,
      ...entries.map(({ times }) => Math.round(times[at] * 1e9)),
    ]),
    localSeparator(),
  );
