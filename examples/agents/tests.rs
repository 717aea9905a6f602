use super::*;
use std::process;

const LIMIT: usize = MAX_AGENTS as usize;

fn parse(args: &str) -> Result<Options, clap::Error> {
    Options::parse(["agents"].into_iter().chain(args.split_whitespace()))
}

fn history(args: &str) -> Vec<Census> {
    let (history, ending) = simulate(&parse(args).unwrap(), LIMIT);
    ending.unwrap();
    history
}

/// The exit code, stdout and stderr of a run.
fn outcome(options: &Options, max_agents: usize) -> (ExitCode, String, String) {
    let (mut stdout, mut stderr) = (Vec::new(), Vec::new());
    let code = support::finish(run(options, max_agents, &mut stdout), &mut stderr);
    (code, String::from_utf8(stdout).unwrap(), String::from_utf8(stderr).unwrap())
}

/// Whether some value is over twice an earlier one, and over twice a later one.
fn rises_and_falls(values: &[u32]) -> bool {
    let is_peak = |index: usize| {
        let far_below = |&value: &u32| 2 * value < values[index];
        values[..index].iter().any(far_below) && values[index..].iter().any(far_below)
    };
    (0..values.len()).any(is_peak)
}

#[test]
fn by_default_all_three_populations_rise_and_fall() {
    for args in ["", "--seed 2", "--seed 3"] {
        for series in chart::series(&history(args)) {
            assert!(rises_and_falls(&series.values), "{} with {args:?}: {:?}", series.name, series.values);
        }
    }
}

#[test]
fn the_seed_decides_the_run() {
    let with_seed = |seed| history(&format!("--steps 15 --grass 200 --sheep 20 --wolves 4 --seed {seed}"));
    assert_eq!(with_seed(7), with_seed(7));
    assert_ne!(with_seed(7), with_seed(8));
}

#[test]
fn the_options_set_the_start_and_the_length() {
    let history = history("--steps 3 --grass 0 --sheep 5 --wolves 2");
    assert_eq!((history[0], history.len()), (Census { grass: 0, sheep: 5, wolves: 2 }, 4));
}

#[test]
fn bad_options_are_named_and_exit_with_2() {
    for args in ["--steps many", "--steps 100001", "--sheep -1", "--grass 1000001", "--seed 1.5", "--svg", "--foxes 3"]
    {
        let error = parse(args).unwrap_err();
        assert_eq!(error.exit_code(), 2, "{args}");
        assert!(error.to_string().contains(args.split(' ').next().unwrap()), "{error}");
    }
    assert_eq!(parse("--help").unwrap_err().exit_code(), 0);
}

#[test]
fn an_explosion_stops_the_run_and_the_chart_shows_how() {
    let (code, stdout, stderr) = outcome(&parse("--grass 100 --sheep 100 --wolves 0").unwrap(), 210);
    assert_eq!(code, ExitCode::FAILURE);
    assert!(stdout.ends_with(" step 1\n"), "{stdout}");
    assert!(stderr.contains("the population exploded"), "{stderr}");
}

#[test]
fn both_charts_have_three_panels_even_for_an_empty_world() {
    let path = env::temp_dir().join(format!("multidispatch-agents-{}.svg", process::id()));
    for args in ["--steps 5 --grass 50", "--steps 0 --grass 0 --sheep 0 --wolves 0"] {
        let (code, stdout, _) = outcome(&Options { svg: Some(path.clone()), ..parse(args).unwrap() }, LIMIT);
        let svg = fs::read_to_string(&path).unwrap();
        fs::remove_file(&path).unwrap();
        assert_eq!(code, ExitCode::SUCCESS);
        assert!(svg.starts_with("<svg") && svg.trim_end().ends_with("</svg>"), "{svg}");
        for name in ["Grass", "Sheep", "Wolves"] {
            assert!(stdout.contains(name) && svg.contains(name), "{name} is missing with {args}");
        }
    }
}

#[test]
fn an_unwritable_file_is_named() {
    let (code, _, stderr) = outcome(&parse("--steps 0 --svg no/such/folder.svg").unwrap(), LIMIT);
    assert_eq!(code, ExitCode::FAILURE);
    assert!(stderr.starts_with("error: cannot write no/such/folder.svg: "), "{stderr}");
}
