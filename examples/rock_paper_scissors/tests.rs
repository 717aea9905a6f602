use super::*;
use game::Scissors;
use well::Well;

fn output(args: &[&str]) -> io::Result<String> {
    let mut out = Vec::new();
    run(&args.iter().map(|&arg| arg.to_owned()).collect::<Vec<_>>(), &mut out)?;
    Ok(String::from_utf8(out).unwrap())
}

#[test]
fn each_pair_has_its_winner_in_either_order() {
    let wins: [(&dyn Shape, &dyn Shape, &str); 6] = [
        (&Paper, &Rock, "Paper wins"),
        (&Scissors, &Paper, "Scissors wins"),
        (&Rock, &Scissors, "Rock wins"),
        (&Well, &Rock, "Well wins"),
        (&Well, &Scissors, "Well wins"),
        (&Paper, &Well, "Paper wins"),
    ];
    for (winner, loser, text) in wins {
        assert_eq!([play(winner, loser), play(loser, winner)], [text, text]);
    }
}

#[test]
fn every_shape_ties_with_itself() {
    assert_eq!(shapes().into_iter().map(|shape| outcome(shape, shape)).collect::<Vec<_>>(), ["Tie, try again"; 4]);
}

#[test]
fn no_call_is_ambiguous_or_unhandled() {
    let report = multidispatch::check();
    report.assert_unambiguous();
    report.assert_complete();
}

#[test]
fn two_shapes_in_any_letter_case_play_one_round() {
    assert_eq!(output(&["rock", "paper"]).unwrap(), "Rock against Paper: Paper wins\n");
    assert_eq!(output(&["WELL", "sCiSsOrS"]).unwrap(), "Well against Scissors: Well wins\n");
}

#[test]
fn no_arguments_show_the_table_some_rounds_and_a_swapped_method() {
    let text = output(&[]).unwrap();
    let table = [
        "          Paper           Rock            Scissors        Well",
        "Paper     Tie, try again  Paper wins      Scissors wins   Paper wins",
        "Rock      Paper wins      Tie, try again  Rock wins       Well wins",
        "Scissors  Scissors wins   Rock wins       Tie, try again  Well wins",
        "Well      Paper wins      Well wins       Well wins       Tie, try again",
    ];
    assert_eq!(text.lines().take(5).collect::<Vec<_>>(), table);
    assert_eq!(text.matches(" against ").count(), RANDOM_ROUNDS);
    assert!(text.contains("play(Paper, Rock) at "), "{text}");
}

#[test]
fn bad_arguments_list_the_shapes_and_exit_with_2() {
    let cases: [(&[&str], &str); 6] = [
        (&["rock", "lizard"], "unknown shape \"lizard\""),
        (&["shape", "rock"], "unknown shape \"shape\""),
        (&["", "rock"], "unknown shape \"\""),
        (&["épée", "rock"], "unknown shape \"épée\""),
        (&["rock"], "a round takes two shapes, not 1"),
        (&["rock", "rock", "rock"], "a round takes two shapes, not 3"),
    ];
    for (args, problem) in cases {
        let mut stderr = Vec::new();
        assert_eq!(support::finish(output(args).map(drop), &mut stderr), ExitCode::from(2));
        let text = String::from_utf8(stderr).unwrap();
        assert!(text.contains(problem) && text.contains("paper, rock, scissors, well"), "{text}");
    }
}

#[test]
fn help_shows_the_usage() {
    assert!(output(&["--help"]).unwrap().contains(USAGE));
}

#[test]
fn a_closed_pipe_is_no_failure_but_a_full_disk_is() {
    let (reader, mut writer) = io::pipe().unwrap();
    drop(reader);
    assert_eq!(support::finish(run(&[], &mut writer), io::sink()), ExitCode::SUCCESS);
    assert_eq!(support::finish(run(&[], &mut [0; 10].as_mut_slice()), io::sink()), ExitCode::FAILURE);
}
