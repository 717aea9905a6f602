//! The kinds of agent, and all that they do. Nothing here, or anywhere else, asks an agent what kind it is.

use crate::world::{Census, World};
use multidispatch::{Type, abstract_type, dispatch, method, subtype};

/// The energy that an animal spends on each step.
const STEP_COST: f64 = 0.5;

#[abstract_type]
pub trait Agent {}

#[abstract_type]
pub trait Plant: Agent {
    fn grow(&mut self);
}

#[abstract_type]
pub trait Animal: Agent {
    fn vitals(&mut self) -> &mut Vitals;
}

#[derive(Clone, Debug, PartialEq)]
pub struct Vitals {
    pub energy: f64,
    /// ΔE: the energy gained from each unit of food.
    pub gain: f64,
    pub chance_to_reproduce: f64,
    /// The chance when there is food on every patch. It falls as the food gets scarcer.
    pub chance_to_find_food: f64,
}

#[subtype(Agent)]
pub struct Grass {
    pub size: u32,
    pub max_size: u32,
}

#[subtype(Agent)]
#[derive(Clone)]
pub struct Sheep(pub Vitals);

#[subtype(Agent)]
#[derive(Clone)]
pub struct Wolf(pub Vitals);

impl Grass {
    pub const DEFAULT_MAX_SIZE: u32 = 10;

    pub fn new(size: u32) -> Self {
        Self { size, max_size: Self::DEFAULT_MAX_SIZE }
    }
}

impl Default for Sheep {
    fn default() -> Self {
        Self(Vitals { energy: 4.0, gain: 0.2, chance_to_reproduce: 0.1, chance_to_find_food: 0.9 })
    }
}

impl Default for Wolf {
    fn default() -> Self {
        Self(Vitals { energy: 10.0, gain: 1.0, chance_to_reproduce: 0.08, chance_to_find_food: 0.7 })
    }
}

#[subtype]
impl Plant for Grass {
    fn grow(&mut self) {
        self.size = self.max_size.min(self.size + 1);
    }
}

#[subtype(T in [Sheep, Wolf])]
impl<T> Animal for T {
    fn vitals(&mut self) -> &mut Vitals {
        &mut self.0
    }
}

/// What becomes of an agent that takes a step, or is eaten.
#[must_use]
#[derive(Debug, PartialEq)]
pub enum Fate {
    Lives,
    Dies,
}

/// Gives an agent its turn.
#[dispatch]
pub fn step(agent: &mut dyn Agent, world: &mut World) -> Fate;

#[method]
fn step(plant: &mut dyn Plant, _: &mut World) -> Fate {
    plant.grow();
    Fate::Lives
}

#[method]
fn step(animal: &mut dyn Animal, world: &mut World) -> Fate {
    animal.vitals().energy -= STEP_COST;
    let kind = diet(animal);
    if world.chance(animal.vitals().chance_to_find_food * world.density(kind)) {
        world.meet(kind, |food| eat(animal, food));
    }
    if animal.vitals().energy <= 0.0 {
        return Fate::Dies;
    }
    if world.chance(animal.vitals().chance_to_reproduce) {
        reproduce(animal, world);
    }
    Fate::Lives
}

/// The kind of agent that an animal looks for.
#[dispatch]
pub fn diet(animal: &dyn Animal) -> Type;

#[method]
fn diet(_: &Sheep) -> Type {
    Type::of::<Grass>().erase()
}

#[method]
fn diet(_: &Wolf) -> Type {
    Type::of::<Sheep>().erase()
}

/// Feeds one agent on another, and gives the fate of the food. Most pairs have no method: grass eats no sheep.
#[dispatch]
pub fn eat(eater: &mut dyn Agent, food: &mut dyn Agent) -> Fate;

#[method]
fn eat(Sheep(sheep): &mut Sheep, grass: &mut Grass) -> Fate {
    sheep.energy += f64::from(grass.size) * sheep.gain;
    grass.size = 0;
    Fate::Lives
}

#[method]
fn eat(Wolf(wolf): &mut Wolf, Sheep(sheep): &mut Sheep) -> Fate {
    wolf.energy += sheep.energy * wolf.gain;
    Fate::Dies
}

/// Halves an animal's energy, and adds a copy of it to the world.
#[dispatch]
pub fn reproduce(parent: &mut dyn Animal, world: &mut World);

#[method(T in [Sheep, Wolf])]
fn reproduce<T>(parent: &mut T, world: &mut World) {
    parent.vitals().energy /= 2.0;
    world.add(parent.clone());
}

/// Adds an agent to a census.
#[dispatch]
pub fn count(agent: &dyn Agent, census: &mut Census);

#[method]
fn count(grass: &Grass, census: &mut Census) {
    census.grass += grass.size;
}

#[method]
fn count(_: &Sheep, census: &mut Census) {
    census.sheep += 1;
}

#[method]
fn count(_: &Wolf, census: &mut Census) {
    census.wolves += 1;
}

#[cfg(test)]
mod tests {
    use super::*;
    use multidispatch::ErrorKind;

    /// A sheep that is sure to find food or sure not to, and likewise to reproduce.
    fn sheep(energy: f64, chance_to_find_food: f64, chance_to_reproduce: f64) -> Sheep {
        Sheep(Vitals { energy, chance_to_find_food, chance_to_reproduce, ..Sheep::default().0 })
    }

    #[test]
    fn grass_grows_to_its_maximum() {
        let (mut grass, mut world) = (Grass::new(8), World::new(0));
        let sizes = [(); 3].map(|()| (step(&mut grass, &mut world), grass.size));
        assert_eq!(sizes, [(Fate::Lives, 9), (Fate::Lives, 10), (Fate::Lives, 10)]);
    }

    #[test]
    fn a_sheep_crops_the_grass() {
        let (mut sheep, mut grass) = (Sheep::default(), Grass::new(5));
        assert_eq!(eat(&mut sheep, &mut grass), Fate::Lives);
        assert_eq!((sheep.0.energy, grass.size), (4.0 + 5.0 * 0.2, 0));
    }

    #[test]
    fn a_wolf_kills_the_sheep() {
        let mut wolf = Wolf::default();
        assert_eq!(eat(&mut wolf, &mut Sheep::default()), Fate::Dies);
        assert_eq!(wolf.0.energy, 10.0 + 4.0 * 1.0);
    }

    #[test]
    fn grass_eats_no_sheep() {
        let error = eat::try_call(&mut Grass::new(1), &mut Sheep::default()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::NoMethod);
    }

    #[test]
    fn a_parent_shares_its_energy_with_a_copy() {
        let (mut parent, mut world) = (Wolf::default(), World::new(0));
        reproduce(&mut parent, &mut world);
        assert_eq!((parent.0.energy, world.census().wolves), (5.0, 1));

        let mut parent = Sheep::default();
        reproduce(&mut parent, &mut world);
        let mut wolf = Wolf::default();
        world.meet(diet(&wolf), |lamb| eat(&mut wolf, lamb));
        assert_eq!((parent.0.energy, wolf.0.energy), (2.0, 10.0 + 2.0 * 1.0));
    }

    #[test]
    fn steps_cost_energy_and_an_animal_dies_at_zero() {
        let (mut sheep, mut world) = (sheep(2.0 * STEP_COST, 0.0, 0.0), World::new(0));
        assert_eq!([(); 2].map(|()| step(&mut sheep, &mut world)), [Fate::Lives, Fate::Dies]);
    }

    #[test]
    fn a_lucky_animal_eats_and_then_reproduces() {
        let (mut sheep, mut world) = (sheep(STEP_COST, 1.0, 1.0), World::new(0));
        world.add(Grass::new(10));
        assert_eq!(step(&mut sheep, &mut world), Fate::Lives);
        assert_eq!((sheep.0.energy, world.census()), (1.0, Census { grass: 0, sheep: 1, wolves: 0 }));
    }

    #[test]
    fn no_call_is_ambiguous_and_only_eating_has_gaps() {
        multidispatch::check().assert_unambiguous();
        for report in [step::check(), diet::check(), reproduce::check(), count::check()] {
            report.assert_complete();
        }
    }
}
