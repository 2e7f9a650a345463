import type { ComponentChildren } from "preact";

interface TableProps {
  headings: ComponentChildren[];
  /** The first cell of each row heads it. */
  rows: ComponentChildren[][];
  caption?: string;
  /** The index of a row to mark as the current step. */
  current?: number;
  /** Words that go across the table before a row. */
  noteBefore?: (row: number) => string | false | undefined;
  style?: Record<string, string>;
}

export const Table = ({ headings, rows, caption, current, noteBefore, style }: TableProps) => (
  <table style={style}>
    {caption && <caption>{caption}</caption>}
    <thead>
      <tr>
        {headings.map((heading) => (
          <th scope="col">{heading}</th>
        ))}
      </tr>
    </thead>
    <tbody>
      {rows.map(([first, ...rest], row) => (
        <>
          {noteBefore?.(row) && (
            <tr>
              <td class="reason" colspan={headings.length}>
                {noteBefore(row)}
              </td>
            </tr>
          )}
          <tr aria-current={row === current ? "step" : undefined}>
            <th scope="row">{first}</th>
            {rest.map((cell) => (
              <td>{cell}</td>
            ))}
          </tr>
        </>
      ))}
    </tbody>
  </table>
);
