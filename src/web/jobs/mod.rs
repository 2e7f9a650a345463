//! The page's computations. Each takes a budget, so that the page can try it at once and move it
//! to a worker if it is refused. Results are plain data, with long numbers as decimal digits.

pub(super) mod graph;
mod questions;
mod study;

use wasm_bindgen::prelude::*;

use super::refusal::Thrown;
use crate::math::work::Meter;

#[wasm_bindgen(typescript_custom_section)]
const TYPE: &str = r#"
/** Internal. A unit of work is about a nanosecond. `report` is told the fraction done. */
export interface InternalBudget { units: number; report(fraction: number): void }
"#;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "InternalBudget")]
    pub type Budget;
    #[wasm_bindgen(method, getter)]
    fn units(this: &Budget) -> f64;
    #[wasm_bindgen(method)]
    fn report(this: &Budget, fraction: f64);
}

impl Budget {
    fn spend_on<T>(&self, job: impl FnOnce(&mut Meter) -> Thrown<T>) -> Thrown<T> {
        job(&mut Meter::new(self.units(), Some(&|fraction| self.report(fraction))))
    }
}
