//! A table with one person a row, read by what its cells hold.

mod bounds;
mod columns;
mod evidence;
mod profile;
mod rows;

use std::ops::Range;

use self::bounds::{Head, find_head, main_table, wide_rows};
use self::columns::{NameColumns, choose};
pub(super) use self::evidence::Evidence;
use self::evidence::weigh;
use self::profile::Profile;
use super::addresses::without_address;
use super::decoration::{is_number, strip_numbering};
use super::headings::is_heading;
use super::kind::Kind;
use super::row::Row;
use crate::text::class_list::lines::{append, clean_lines, with_wide_spaces};
use crate::text::class_list::records::{Record, read_records};

struct Cells {
    texts: Vec<String>,
    kinds: Vec<Kind>,
    width: usize,
    follows_gap: bool,
}

impl Cells {
    fn new(Record { cells, width, follows_gap }: Record) -> Self {
        Self {
            kinds: cells.iter().map(|cell| Kind::of(cell)).collect(),
            texts: cells,
            width,
            follows_gap,
        }
    }

    fn text(&self, column: usize) -> &str {
        self.texts.get(column).map_or("", String::as_str)
    }

    fn kind(&self, column: usize) -> Kind {
        self.kinds.get(column).copied().unwrap_or(Kind::Empty)
    }

    fn filled(&self) -> usize {
        self.kinds.iter().filter(|kind| **kind != Kind::Empty).count()
    }

    fn name(&self, chosen: &[usize], joiner: &str) -> String {
        let has_words =
            chosen.iter().any(|at| self.kind(*at) != Kind::Empty && !is_number(self.text(*at)));
        let mut name = String::new();
        for text in
            chosen.iter().map(|at| self.text(*at)).filter(|text| !has_words || !is_number(text))
        {
            append(&mut name, joiner, text);
        }
        without_address(&name)
    }
}

pub(super) struct Table {
    rows: Vec<Cells>,
    head: Option<Head>,
    body: Range<usize>,
    names: NameColumns,
    pub evidence: Evidence,
}

impl Table {
    /// The text as a table, if it has any separator.
    pub(super) fn find(text: &str, lines: &[String], separator: Option<u8>) -> Option<Self> {
        let usual = separator.and_then(|separator| Self::new(lines, separator));
        if separator == Some(b'\t')
            || lines.first().is_some_and(|line| is_heading(line))
            || usual.as_ref().is_some_and(|table| table.evidence.is_enough())
        {
            return usual;
        }
        // Spreadsheets can also save with spaces or colons. Names have those too, so ask for more.
        let aligned = clean_lines(&with_wide_spaces(text), '\t');
        for (lines, separator) in [(&aligned[..], b'\t'), (lines, b':'), (lines, b' ')] {
            let is_used = |line: &&String| line.as_bytes().contains(&separator);
            let is_quoted = |line: &&String| line.ends_with('"') || line.contains("\" ");
            if lines.iter().filter(is_used).count() > 2
                && let Some(table) = Self::new(lines, separator)
                && let Some(head) = table.head.filter(|head| {
                    head.is_sure
                        && head.row < 4
                        && table.is_grid(head.row + usize::from(separator == b'\t'))
                })
                && table.names.is_sure
                && table.evidence.is_enough()
                && (separator != b' '
                    || (table.evidence == Evidence::Data && table.rows[head.row].filled() > 2)
                    || 2 * lines.iter().filter(is_quoted).count() > lines.len())
            {
                return Some(table);
            }
        }
        usual
    }

    fn new(lines: &[String], separator: u8) -> Option<Self> {
        let rows: Vec<Cells> = read_records(lines, separator).into_iter().map(Cells::new).collect();
        rows.iter().find(|row| row.texts.len() > 1)?;
        let bounds = main_table(&rows);
        let head = find_head(&rows[bounds.clone()]);
        let head = head.map(|head| Head { row: bounds.start + head.row, ..head });
        let is_spaced = |line: &&String| {
            line.as_bytes().windows(2).any(|pair| pair == [separator, b' ']) && !line.contains('"')
        };
        let is_typed = separator != b'|'
            && separator != b'\t'
            && 2 * lines.iter().filter(is_spaced).count() >= wide_rows(&rows).len();
        let mut table = Self {
            body: head.map_or(bounds.start, |head| head.row + 1)..bounds.end,
            names: NameColumns::default(),
            evidence: Evidence::Separators,
            head,
            rows,
        };
        let sample = sample(&table.rows, &table.body, head);
        let columns = Profile::of_all(&sample);
        table.names = choose(head.map(|head| &table.rows[head.row]), &sample, &columns);
        table.evidence = weigh(&table, &columns, is_typed);
        Some(table)
    }

    /// Whether nearly all rows from this one on are as wide as it is.
    fn is_grid(&self, first: usize) -> bool {
        let rows = &self.rows[first..];
        let even = rows.iter().filter(|row| row.width == rows[0].width).count();
        even > 1 && rows[0].width > 1 && 4 * even >= 3 * rows.len()
    }

    pub(super) fn read(self, wanted: Option<&[usize]>) -> Vec<Row> {
        let sample = sample(&self.rows, &self.body, self.head);
        let columns = Profile::of_all(&sample);
        let width = self.rows.iter().map(|row| row.texts.len()).max().unwrap_or(0);
        let mut chosen = Vec::new();
        for column in wanted.unwrap_or(&self.names.columns) {
            if *column < width && !chosen.contains(column) {
                chosen.push(*column);
            }
        }
        let joiner = self.joiner(&chosen, &columns);
        let mut names: Vec<String> =
            self.rows.iter().map(|row| row.name(&chosen, joiner)).collect();
        strip_numbering(&mut names);
        let given = self.names.given.filter(|given| chosen.contains(given) || wanted.is_none());
        let mut rows = Vec::new();
        for (cells, name) in self.rows.iter().zip(names) {
            let given = given.map_or("", |column| cells.text(column)).into();
            rows.push(Row { name, given, is_pupil: false });
        }
        let heading = self.head.map(|head| rows[head.row].name.clone()).unwrap_or_default();
        let body = self.body.clone();
        rows::judge(&mut rows[body.clone()], &self.rows[body], &columns, &chosen, &heading);
        rows
    }

    fn joiner(&self, chosen: &[usize], columns: &[Profile]) -> &'static str {
        let lead = chosen.first().and_then(|at| columns.get(*at));
        // Chinese and Korean family names have one character, and no space after it.
        let is_short =
            |lead: &Profile| lead.is_east_asian() && lead.mostly(|name| name.chars().count() == 1);
        if self.head.is_some() && lead.is_some_and(is_short) { "" } else { " " }
    }
}

/// The rows that show what the columns hold.
fn sample<'a>(rows: &'a [Cells], body: &Range<usize>, head: Option<Head>) -> Vec<&'a Cells> {
    let body = &rows[body.clone()];
    let mut wide = wide_rows(body);
    if 2 * wide.len() < body.len() {
        wide = body.iter().collect();
    }
    wide.retain(|row| head.is_none_or(|head| rows[head.row].texts != row.texts));
    wide
}
