//! The page's words, numerals and text widths, for the pictures.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::draw::localizer::{Label, Localizer};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface Localizer {
  say(label: Label): string;
  numeral(plain: string): string;
  ems(text: string): number;
}
"#;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Localizer")]
    pub type PageLocalizer;
    #[wasm_bindgen(method, js_name = say)]
    fn page_say(this: &PageLocalizer, label: JsValue) -> String;
    #[wasm_bindgen(method, js_name = numeral)]
    fn page_numeral(this: &PageLocalizer, plain: &str) -> String;
    #[wasm_bindgen(method, js_name = ems)]
    fn page_ems(this: &PageLocalizer, text: &str) -> f64;
}

impl Localizer for PageLocalizer {
    fn say(&self, label: &Label) -> String {
        Ts::from_rust(label).map(|label| self.page_say(label.into())).unwrap_or_default()
    }

    fn numeral(&self, plain: &str) -> String {
        self.page_numeral(plain)
    }

    fn ems(&self, text: &str) -> f64 {
        self.page_ems(text)
    }
}
