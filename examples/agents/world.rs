//! Where the agents live.

use crate::species::{Agent, Fate, Grass, Sheep, Wolf, count, step};
use multidispatch::{Type, type_of};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use std::collections::{BTreeMap, HashMap};

type Id = u64;

pub struct World {
    /// Ordered, so that the agents take their turns alike in every run.
    agents: BTreeMap<Id, Box<dyn Agent>>,
    /// The ids of each kind of agent, to pick from. Those of the dead are dropped when they are noticed.
    kinds: HashMap<Type, Vec<Id>>,
    next_id: Id,
    /// Unlike `StdRng`, a named generator gives the same numbers on every platform.
    rng: Xoshiro256PlusPlus,
}

/// The three populations. Grass never dies, so it counts by size.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Census {
    pub grass: u32,
    pub sheep: u32,
    pub wolves: u32,
}

impl World {
    pub fn new(seed: u64) -> Self {
        let rng = Xoshiro256PlusPlus::seed_from_u64(seed);
        Self { agents: BTreeMap::new(), kinds: HashMap::new(), next_id: 0, rng }
    }

    /// Adds patches of grass, each of a random size, and animals.
    pub fn populate(&mut self, grass: u32, sheep: u32, wolves: u32) {
        for _ in 0..grass {
            let size = self.rng.random_range(1..=Grass::DEFAULT_MAX_SIZE);
            self.add(Grass::new(size));
        }
        (0..sheep).for_each(|_| self.add(Sheep::default()));
        (0..wolves).for_each(|_| self.add(Wolf::default()));
    }

    /// Adds an agent under a new id.
    pub fn add(&mut self, agent: impl Agent) {
        self.kinds.entry(type_of(&agent).erase()).or_default().push(self.next_id);
        self.agents.insert(self.next_id, Box::new(agent));
        self.next_id += 1;
    }

    /// Gives each agent a turn, oldest first. Those born on the way wait for the next step.
    pub fn advance(&mut self) {
        let ids: Vec<Id> = self.agents.keys().copied().collect();
        for id in ids {
            // The agent leaves the map for its turn, so that it can change both itself and the world.
            if let Some(mut agent) = self.agents.remove(&id)
                && step(&mut *agent, self) == Fate::Lives
            {
                self.agents.insert(id, agent);
            }
        }
        for ids in self.kinds.values_mut() {
            ids.retain(|id| self.agents.contains_key(id));
        }
    }

    /// Lets `encounter` decide the fate of a random agent of this kind, if there is one.
    pub fn meet(&mut self, kind: Type, encounter: impl FnOnce(&mut dyn Agent) -> Fate) {
        let ids = self.kinds.entry(kind).or_default();
        while !ids.is_empty() {
            let index = self.rng.random_range(0..ids.len());
            if let Some(agent) = self.agents.get_mut(&ids[index]) {
                if encounter(&mut **agent) == Fate::Dies {
                    self.agents.remove(&ids[index]);
                }
                return;
            }
            ids.swap_remove(index);
        }
    }

    /// The agents of this kind for each patch of grass, up to 1. Some that died in this step may still count.
    pub fn density(&self, kind: Type) -> f64 {
        let number = |kind| self.kinds.get(&kind).map_or(0, Vec::len) as f64;
        (number(kind) / number(Type::of::<Grass>().erase()).max(1.0)).min(1.0)
    }

    /// Is true with this probability.
    pub fn chance(&mut self, probability: f64) -> bool {
        self.rng.random_bool(probability)
    }

    pub fn agent_count(&self) -> usize {
        self.agents.len()
    }

    pub fn census(&self) -> Census {
        let mut census = Census::default();
        self.agents.values().for_each(|agent| count(&**agent, &mut census));
        census
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_agent_of_a_kind_dies_once_and_no_other_is_met() {
        let mut world = World::new(0);
        world.populate(0, 3, 2);
        let mut met = Vec::new();
        for _ in 0..5 {
            world.meet(Type::of::<Sheep>().erase(), |agent| {
                met.push(type_of(agent).name());
                Fate::Dies
            });
        }
        assert_eq!(met, ["Sheep"; 3]);
        assert_eq!(world.census(), Census { grass: 0, sheep: 0, wolves: 2 });
    }

    #[test]
    fn density_is_agents_for_each_patch_up_to_one() {
        for (grass, sheep, density) in [(8, 2, 0.25), (8, 0, 0.0), (2, 8, 1.0), (0, 2, 1.0), (0, 0, 0.0)] {
            let mut world = World::new(0);
            world.populate(grass, sheep, 1);
            assert_eq!(world.density(Type::of::<Sheep>().erase()), density, "{sheep} sheep on {grass} patches");
        }
    }

    #[test]
    fn animals_without_food_die_out_and_are_forgotten() {
        let mut world = World::new(0);
        world.populate(0, 20, 0);
        (0..8).for_each(|_| world.advance());
        assert_eq!((world.agent_count(), world.kinds.values().flatten().count()), (0, 0));
    }
}
