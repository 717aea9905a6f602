//! The populations over time, as text and as SVG. Each has its own panel, because their scales differ.

use crate::world::Census;
use plotters::prelude::*;
use std::error::Error;

const COLUMNS: usize = 70;
const ROWS: u32 = 6;
/// A cell that is 0 to 8 eighths full.
const BLOCKS: [char; 9] = [' ', '▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];

/// One population, from the start to the last step.
pub struct Series {
    pub name: &'static str,
    pub color: RGBColor,
    pub values: Vec<u32>,
}

pub fn series(history: &[Census]) -> [Series; 3] {
    let of =
        |name, color, value: fn(&Census) -> u32| Series { name, color, values: history.iter().map(value).collect() };
    [
        of("Grass (total size)", RGBColor(46, 139, 87), |census| census.grass),
        of("Sheep", RGBColor(65, 105, 225), |census| census.sheep),
        of("Wolves", RGBColor(178, 34, 34), |census| census.wolves),
    ]
}

pub fn text(history: &[Census]) -> String {
    series(history).map(|series| text_panel(&series)).join("\n")
}

fn text_panel(Series { name, values, .. }: &Series) -> String {
    let (top, last) = (peak(values), values.len() - 1);
    let eighths: Vec<u32> = columns(values).map(|value| (value * ROWS * 8).div_ceil(top.max(1))).collect();

    let mut panel = format!("{name}: {} at the start, {top} at most, {} at the end\n", values[0], values[last]);
    for row in (0..ROWS).rev() {
        let label = if row == ROWS - 1 { top.to_string() } else { String::new() };
        let cells: String =
            eighths.iter().map(|height| BLOCKS[height.saturating_sub(row * 8).min(8) as usize]).collect();
        panel += &format!("{label:>8} │{}\n", cells.trim_end());
    }
    panel + &format!("{:>8} └{:─>COLUMNS$}\n", 0, format!(" step {last}"))
}

/// Stretches or squeezes the values to the chart's width. A column shows the highest of those that it covers.
fn columns(values: &[u32]) -> impl Iterator<Item = u32> {
    let start = |column| column * values.len() / COLUMNS;
    (0..COLUMNS).map(move |column| peak(&values[start(column)..start(column + 1).max(start(column) + 1)]))
}

fn peak(values: &[u32]) -> u32 {
    values.iter().copied().max().unwrap_or(0)
}

pub fn svg(history: &[Census]) -> Result<String, Box<dyn Error + Send + Sync>> {
    let mut svg = String::new();
    draw(SVGBackend::with_string(&mut svg, (900, 720)), history)?;
    Ok(svg)
}

fn draw(backend: SVGBackend, history: &[Census]) -> Result<(), Box<dyn Error + Send + Sync>> {
    let page = backend.into_drawing_area();
    page.fill(&WHITE)?;
    for (panel, Series { name, color, values }) in page.split_evenly((3, 1)).iter().zip(series(history)) {
        let top = peak(&values);
        let mut chart = ChartBuilder::on(panel)
            .caption(name, ("sans-serif", 20))
            .margin(10)
            .margin_right(30)
            .x_label_area_size(35)
            .y_label_area_size(60)
            .build_cartesian_2d(0..(values.len() - 1).max(1), 0..top + top / 20 + 1)?;
        chart
            .configure_mesh()
            .light_line_style(TRANSPARENT)
            .y_labels(6)
            .label_style(("sans-serif", 14))
            .x_desc("Step")
            .draw()?;
        chart.draw_series(LineSeries::new(values.into_iter().enumerate(), color.stroke_width(2)))?;
    }
    Ok(page.present()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_column_is_as_high_as_its_share_of_the_peak() {
        let mut values = vec![0; COLUMNS];
        values[..4].copy_from_slice(&[1, 12, 48, 24]);
        let panel = text_panel(&Series { name: "Sheep", color: BLUE, values });
        let expected = [
            "Sheep: 1 at the start, 48 at most, 0 at the end",
            "      48 │  █",
            "         │  █",
            "         │  █",
            "         │  ██",
            "         │ ▄██",
            "         │▁███",
        ];
        assert_eq!(panel.lines().take(7).collect::<Vec<_>>(), expected);
        assert!(panel.ends_with("─ step 69\n"), "{panel}");
    }

    #[test]
    fn no_peak_is_lost_at_any_length() {
        for length in [1, 2, COLUMNS - 1, COLUMNS + 1, 3 * COLUMNS + 2] {
            for place in 0..length {
                let values: Vec<_> = (0..length).map(|index| u32::from(index == place)).collect();
                assert_eq!(columns(&values).max(), Some(1), "at {place} of {length}");
            }
        }
    }
}
