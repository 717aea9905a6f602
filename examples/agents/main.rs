//! A predator-prey world of grass, sheep and wolves. The dispatched functions are in `species.rs`.
//!
//! ```text
//! cargo run --release --example agents
//! cargo run --release --example agents -- --seed 7 --wolves 0 --svg populations.svg
//! ```
//!
//! The three populations cycle. Sheep multiply and crop the grass, then wolves multiply and thin out the sheep. Scarce
//! sheep are hard to find, so most of the wolves starve before the last one is eaten, and grass and sheep recover.

mod chart;
mod options;
mod species;
mod world;

#[path = "../support/mod.rs"]
mod support;
#[cfg(test)]
mod tests;

use options::{MAX_AGENTS, Options};
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};
use world::{Census, World};

fn main() -> ExitCode {
    let options = Options::parse(env::args_os()).unwrap_or_else(|error| error.exit());
    support::finish(run(&options, MAX_AGENTS as usize, &mut io::stdout()), io::stderr())
}

fn run(options: &Options, max_agents: usize, out: &mut impl Write) -> io::Result<()> {
    let (history, ending) = simulate(options, max_agents);
    // Each of these goes ahead whether or not the other fails.
    let shown = out.write_all(chart::text(&history).as_bytes());
    let saved = options.svg.as_deref().map_or(Ok(()), |path| save(&history, path));
    saved.and(ending).and(shown)
}

/// Gives a census at the start and after each step, and an error if the run was cut short.
fn simulate(options: &Options, max_agents: usize) -> (Vec<Census>, io::Result<()>) {
    let mut world = World::new(options.seed);
    world.populate(options.grass, options.sheep, options.wolves);
    let mut history = vec![world.census()];
    for step in 0..options.steps {
        let agents = world.agent_count();
        if agents > max_agents {
            let message = format!(
                "the population exploded: {agents} agents at step {step}, and the limit is {max_agents}; \
                 start with less grass or fewer animals"
            );
            return (history, Err(io::Error::other(message)));
        }
        world.advance();
        history.push(world.census());
    }
    (history, Ok(()))
}

fn save(history: &[Census], path: &Path) -> io::Result<()> {
    let svg = chart::svg(history).map_err(io::Error::other)?;
    fs::write(path, svg).map_err(|error| io::Error::other(format!("cannot write {}: {error}", path.display())))
}
