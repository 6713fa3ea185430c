//! How the recovery strategies cope with seeded slips. Prints the table in `docs/recovery.md`.

#[allow(dead_code, reason = "shared with the tests, which use the rest")]
#[path = "../tests/support/mod.rs"]
mod support;

use slanglab::unstable::Recovery;
use support::slips::{corpus, score};

const PROGRAMS: usize = 1000;

fn main() {
    for slips in [1, 3] {
        let corpus = corpus(PROGRAMS, slips);
        println!(
            "\n| Slips: {slips} | As many errors as slips | Messages a slip | Original restored |\n|---|---|---|---|"
        );
        for recovery in Recovery::ALL {
            let score = score(&corpus, slips, recovery);
            println!(
                "| `{}` | {:.1}% | {:.2} | {:.1}% |",
                recovery.name(),
                score.exact,
                score.messages_per_slip,
                score.restored
            );
        }
    }
}
