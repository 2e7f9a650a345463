//! The table of causes. Layouts and real buggy programs are tested through the page's module, in
//! `tests/unit/output-check.test.js`.

use super::variant::Slip;
use super::*;

const TEN_BY_THREE: Setup = Setup {
    n: 10,
    k: 3,
    skips: false,
    start: 1,
    start_leaves: false,
    reverse: false,
    from_zero: false,
    remain: 1,
    as_turns: false,
};

fn verdict(text: &str, setup: Setup) -> Verdict {
    check(text, setup, None, &mut Meter::capped()).unwrap().verdict
}

#[test]
fn each_cause_is_found_and_each_other_game_makes_its_output_right() {
    let slip = |slip| Cause::Slip { slip };
    let table = [
        (Cause::FromZero, "2 5 8 1 6 0 7 4 9 3"),
        (Cause::Passes, "4 8 2 7 3 10 9 1 6 5"),
        (Cause::StartLeaves, "1 4 7 10 5 9 6 3 8 2"),
        (Cause::OtherStart { seat: 2, is_one_late: true }, "4 7 10 3 8 2 9 6 1 5"),
        (Cause::OtherWay, "9 6 3 10 5 1 4 7 2 8"),
        (Cause::Turns, "6 4 1 10 8 2 5 7 3 9"),
        (Cause::StopsEarly { remain: 2 }, "3 6 9 2 7 1 8 5 4 10"),
        (Cause::OtherCount { count: 2 }, "2 4 6 8 10 3 7 1 9 5"),
        (Cause::OtherSize { size: 9 }, "3 6 9 4 8 5 2 7 1"),
        (slip(Slip::MovesOn), "3 7 1 6 2 9 8 10 5 4"),
        (slip(Slip::LeaverCounts), "3 5 7 9 1 4 8 2 10 6"),
        (slip(Slip::LastAsZero), "3 6 9 2 7 1 8 5 0 4"),
        (slip(Slip::RemovesInForEach), "3 7 1 6 2 9 8 10 4 5"),
        (slip(Slip::CountsEmptySeats), "3 6 9 2 5 8 1 4 7 10"),
        (slip(Slip::RestartsAtHead), "3 4 5 6 7 8 9 10 1 2"),
        (slip(Slip::ResetsIndex), "3 6 9 1 5 10 2 8 4 7"),
        (slip(Slip::PrintsIndex), "2 4 6 1 3 0 2 1 1 0"),
    ];
    for (cause, text) in table {
        let Verdict::NotRight { explanations, .. } = verdict(text, TEN_BY_THREE) else {
            panic!("{cause:?} is not called wrong")
        };
        assert_eq!(explanations[0].causes, [cause]);
        match explanations[0].setup {
            Some(setup) => assert!(matches!(verdict(text, setup), Verdict::Right(_)), "{cause:?}"),
            None => assert!(matches!(cause, Cause::Slip { .. })),
        }
    }
}

#[test]
fn the_largest_numbers_do_not_overflow() {
    let most = 10u64.pow(18);
    for (n, k) in [(1, 1), (1, most), (2, most), (10, most), (most, 1), (most, 2)] {
        for text in [
            "0",
            "-9999999999999999999",
            "9223372036854775806 1 2",
            "-9223372036854775806 1 2",
            "1 -1 1",
            "2 2 2",
        ] {
            let setup = Setup { n, k, ..TEN_BY_THREE };
            assert!(!matches!(verdict(text, setup), Verdict::Right(_)), "{n} {k} {text}");
        }
    }
}
