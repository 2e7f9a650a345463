//! What one view of the page needs: proofs, traces, worked examples, Table 1 and the paper's experiment.

pub(crate) mod challenge;
pub(crate) mod experiment;
pub(crate) mod growth;
pub(crate) mod hull;
pub(crate) mod laps;
pub(crate) mod programs;
pub(crate) mod proof;
pub(crate) mod recurrence;
pub(crate) mod statistics;
pub(crate) mod table_one;
pub(crate) mod trace;
pub(crate) mod worked_example;
