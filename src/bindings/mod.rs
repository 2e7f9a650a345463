//! The only code that touches JavaScript. `api` is the public contract, and `page` serves this
//! project's site alone.

#[cfg(feature = "api")]
mod api;
#[cfg(feature = "bench")]
mod bench;
#[cfg(feature = "page")]
pub(crate) mod page;
