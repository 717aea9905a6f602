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

/// Whether the values swing widely and with a rhythm. Noise has no rhythm, and neither has a drift or a single boom.
fn cycles(values: &[u32]) -> bool {
    let mean = values.iter().copied().map(f64::from).sum::<f64>() / values.len() as f64;
    let offsets: Vec<f64> = values.iter().map(|&value| f64::from(value) - mean).collect();

    // A swing goes from a tenth of the mean below it to as much above it, or back.
    let far = offsets.iter().filter(|offset| offset.abs() > mean / 10.0);
    let mut sides: Vec<bool> = far.map(|&offset| offset > 0.0).collect();
    sides.dedup();
    let swings = sides.len().saturating_sub(1);

    // The values are unlike themselves half a period later, and alike again after a whole one.
    let overlap = |lag: usize| offsets.iter().zip(&offsets[lag..]).map(|(a, b)| a * b).sum::<f64>();
    let correlation = |lag| overlap(lag) / overlap(0);
    swings >= 8 && (20..=100).any(|half| correlation(half) < -0.4 && correlation(2 * half) > 0.2)
}

#[test]
fn by_default_all_three_populations_coexist_and_cycle() {
    for args in ["", "--seed 2", "--seed 3", "--seed 4"] {
        for chart::Series { name, values, .. } in chart::series(&history(args)) {
            assert!(values.len() > 1000 && !values.contains(&0), "{name} did not last with {args:?}: {values:?}");
            // The first boom is left out, because it comes from the start and would happen in a calm world too.
            assert!(cycles(&values[200..]), "{name} did not cycle with {args:?}: {values:?}");
        }
    }
}

#[test]
fn only_a_wide_and_lasting_wave_is_a_cycle() {
    let around_100 = |offset: &mut dyn FnMut(f64) -> f64| {
        cycles(&(0..800).map(|step| (100.0 + offset(f64::from(step))) as u32).collect::<Vec<_>>())
    };
    let wave = |step: f64| (step / 15.0).sin();
    assert!(around_100(&mut |step| 50.0 * wave(step)));
    assert!(!around_100(&mut |step| 5.0 * wave(step)), "a ripple");
    assert!(!around_100(&mut |step| 50.0 * wave(step) * (-step / 100.0).exp()), "a wave that fades");
    assert!(!around_100(&mut |step| step), "a drift");

    let (mut world, mut noise) = (World::new(0), 0.0);
    for memory in [0.0, 0.9] {
        let mut next = |_| {
            noise = memory * noise + if world.chance(0.5) { 15.0 } else { -15.0 };
            noise
        };
        assert!(!around_100(&mut next), "noise that keeps {memory} of itself");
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
