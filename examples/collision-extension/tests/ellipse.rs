//! An ellipse lies between two polygons, so parry's answers for those bound the answer for it.

#[path = "../../collision/tests/scenes/mod.rs"]
mod scenes;

use collision::parry2d::math::{Pose, Vector};
use collision::parry2d::query::{DefaultQueryDispatcher, QueryDispatcher};
use collision::parry2d::shape::{Segment, ShapeType, SharedShape, Triangle};
use collision::{Shape, from_parry, intersects};
use collision_extension::Ellipse;
use rand::SeedableRng;
use scenes::{KINDS, Random};
use std::f32::consts::TAU;
use std::process::Command;

const SCENES: usize = 300;

/// A shape, with one of parry's that lies within it and one that holds it.
struct Bracketed {
    inner: SharedShape,
    outer: SharedShape,
    ellipse: Option<Ellipse>,
}

impl Bracketed {
    fn ellipse(random: &mut Random) -> Self {
        let radii = Vector::new(scenes::length(random), scenes::length(random));
        // A regular polygon of 48 corners is within 0.3% of its circle.
        let polygon = |scale: f32| {
            let corners = (0..48u8).map(|corner| Vector::from_angle(TAU * f32::from(corner) / 48.0) * radii * scale);
            SharedShape::convex_polyline_unmodified(corners.collect()).unwrap()
        };
        Self { inner: polygon(0.995), outer: polygon(1.005), ellipse: Some(Ellipse::new(radii.x, radii.y)) }
    }

    fn exact(shape: SharedShape) -> Self {
        Self { inner: shape.clone(), outer: shape, ellipse: None }
    }

    fn shape(&self) -> &dyn Shape {
        match &self.ellipse {
            Some(ellipse) => ellipse,
            None => from_parry(&*self.inner).unwrap(),
        }
    }
}

/// Parry's answer, unless the shapes so nearly touch that the brackets disagree.
fn expected(pose: &Pose, a: &Bracketed, b: &Bracketed) -> Option<bool> {
    let [inner, outer] = [(&a.inner, &b.inner), (&a.outer, &b.outer)]
        .map(|(a, b)| DefaultQueryDispatcher.intersection_test(pose, &**a, &**b).unwrap().intersecting);
    (inner == outer).then_some(inner)
}

fn assert_agrees_in_both_orders(name: &str, make_other: impl Fn(&mut Random) -> Bracketed) {
    let random = &mut Random::seed_from_u64(3);
    let (mut hits, mut misses) = (0, 0);
    for scene in 0..SCENES {
        let (pose, ellipse, other) = (scenes::pose(random), Bracketed::ellipse(random), make_other(random));
        let Some(hit) = expected(&pose, &ellipse, &other) else { continue };
        assert_eq!(intersects(&pose, ellipse.shape(), other.shape()), hit, "{name} second, scene {scene}");
        assert_eq!(intersects(&pose.inverse(), other.shape(), ellipse.shape()), hit, "{name} first, scene {scene}");
        *(if hit { &mut hits } else { &mut misses }) += 1;
    }
    assert!(hits >= 20 && misses >= 20 && hits + misses >= SCENES * 95 / 100, "{name}: {hits} hits, {misses} misses");
}

#[test]
fn an_ellipse_meets_whatever_a_polygon_does() {
    for kind in KINDS.into_iter().filter(|&kind| kind != ShapeType::HeightField) {
        assert_agrees_in_both_orders(&format!("{kind:?}"), |random| Bracketed::exact(scenes::shape(random, kind)));
    }
}

#[test]
fn an_ellipse_meets_another() {
    assert_agrees_in_both_orders("Ellipse", Bracketed::ellipse);
}

#[test]
fn its_own_methods_win_over_the_general_one() {
    let ellipse = Ellipse::new(2.0, 1.0);
    let (segment, triangle) = (Segment::new(Vector::X, Vector::Y), Triangle::new(Vector::ZERO, Vector::X, Vector::Y));
    let signature = |a: &dyn Shape, b: &dyn Shape| intersects::which(a, b).unwrap().signature();
    assert_eq!(signature(&ellipse, &segment), "intersects(Ellipse, Segment)");
    assert_eq!(signature(&ellipse, &triangle), "intersects(Ellipse, Triangle)");
    assert_eq!(signature(&triangle, &ellipse), "intersects(Segment | Triangle, Ellipse)");
    assert_eq!(signature(&ellipse, &ellipse), "intersects(Convex, Convex)");
}

#[test]
fn it_brings_no_ambiguity_and_lacks_only_height_fields() {
    let report = multidispatch::check();
    report.assert_unambiguous();

    let gaps = report.unhandled().iter().map(|gap| gap.argument_types().iter().map(|kind| kind.name()).collect());
    let gaps: Vec<Vec<_>> = gaps.filter(|names: &Vec<_>| names.iter().any(|name| name == "Ellipse")).collect();
    assert_eq!(gaps, [["Ellipse", "HeightField"], ["HeightField", "Ellipse"]]);
}

#[test]
#[should_panic(expected = "positive and finite")]
fn a_flat_ellipse_is_refused() {
    Ellipse::new(1.0, 0.0);
}

#[test]
fn the_demo_draws_each_track() {
    let output = Command::new(env!("CARGO_BIN_EXE_collision-extension")).output().unwrap();
    assert!(output.status.success());
    let expected = "\
An ellipse slides from x = -5 to x = 5, and # marks a hit.

Ball       ............#################............  intersects(Convex, Convex)
Segment    ........#########........................  intersects(Segment | Triangle, Ellipse)
HalfSpace  ................#########################  intersects(HalfSpace, Convex)
Compound   ...###########.............###########...  intersects(Composite, Shape)
Ellipse    ......#############################......  intersects(Convex, Convex)
";
    assert_eq!(String::from_utf8(output.stdout).unwrap(), expected);
}
