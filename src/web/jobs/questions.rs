//! Questions about one circle. Numbers arrive as typed text, so that long ones are read here.

use dashu_int::ops::BitTest;
use wasm_bindgen::prelude::*;

use super::Budget;
use crate::UBig;
use crate::math::cast::to_u64;
use crate::math::eliminated::{eliminated_metered, last_few};
use crate::math::least_step::least_step_metered;
use crate::math::limits;
use crate::math::rank::rank_metered;
use crate::math::work::Meter;
use crate::text::print::printing_work;
use crate::web::api::{Integer, Rules};
use crate::web::arguments::{self, Integer as Argument};
use crate::web::refusal::Thrown;
use crate::web::values::{digits, list};

/// Internal. `question` is one of the following, and `about` is its count, m or seat.
/// With `from_zero`, `about` and the answers count seats from 0; the rules always count from 1.
#[wasm_bindgen(js_name = internalAsk, unchecked_return_type = "string[]")]
pub fn ask(
    budget: &Budget,
    #[wasm_bindgen(unchecked_param_type = "'last' | 'leaver' | 'rank' | 'step'")] question: &str,
    n: &Integer,
    k: u64,
    about: &Integer,
    rules: Option<Rules>,
    from_zero: bool,
) -> Thrown<JsValue> {
    let (n, rules) = (Argument::read("n", n)?, arguments::rules(rules.as_deref())?);
    let about = Argument::read(if question == "leaver" { "m" } else { "seat" }, about)?;
    let shift = u8::from(from_zero);
    budget.spend_on(|meter| {
        meter.require("n", n.work() + about.work())?;
        let n = if question == "last" { n.circle_size(k, meter)? } else { n.value()? };
        let about = about.value()?;
        let plan_printing = |meter: &mut Meter, count: u64| {
            meter.plan("n", count as f64 * printing_work(n.bit_len() as f64))
        };
        let answers: Vec<UBig> = match question {
            "last" => {
                let count = limits::CIRCLE.check("the number who remain", to_u64(&about))?;
                plan_printing(meter, count)?;
                last_few(&n, k, count, &rules, meter)?
                    .into_iter()
                    .map(|seat| seat - shift)
                    .collect()
            }
            "leaver" => {
                plan_printing(meter, 1)?;
                vec![eliminated_metered(&n, k, &about, &rules, meter)? - shift]
            }
            "rank" => {
                plan_printing(meter, 1)?;
                vec![rank_metered(&n, k, &(about + shift), &rules, meter)?]
            }
            _ => vec![least_step_metered(&n, &(about + shift), &rules, meter)?.into()],
        };
        Ok(list(answers.iter().map(digits)))
    })
}
