//! A bar chart of the two-argument call and its rivals: a panel for each case.

use crate::calls::OURS;
use crate::row::Row;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use std::error::Error;
use std::path::Path;

const PANEL: (u32, u32) = (440, 200);
const COLUMNS: usize = 2;
const ORANGE: RGBColor = RGBColor(0xd9, 0x5f, 0x02);
const GREY: RGBColor = RGBColor(0x9a, 0xa5, 0xb1);

/// Draws rows that each have a rival. Those of one case must be adjacent.
pub fn draw(rows: &[&Row], path: &Path) -> Result<(), Box<dyn Error>> {
    let cases: Vec<_> = rows.chunk_by(|a, b| a.case == b.case).collect();
    let lines = cases.len().div_ceil(COLUMNS);
    let root = SVGBackend::new(path, (PANEL.0 * COLUMNS as u32, PANEL.1 * lines as u32)).into_drawing_area();
    root.fill(&WHITE)?;
    for (area, case) in root.split_evenly((lines, COLUMNS)).iter().zip(cases) {
        panel(area, case)?;
    }
    Ok(root.present()?)
}

fn panel(area: &DrawingArea<SVGBackend, Shift>, rows: &[&Row]) -> Result<(), Box<dyn Error>> {
    let rivals = rows.iter().filter_map(|row| row.figure.rival.as_ref());
    let mut bars: Vec<_> = rivals.map(|(name, time)| (name.as_str(), *time, GREY)).collect();
    bars.push((OURS, rows[0].figure.ours, ORANGE));
    bars.sort_by(|a, b| b.1.total_cmp(&a.1));

    let title = format!("{} (ns a call)", rows[0].case.replace('/', ", "));
    let mut chart = ChartBuilder::on(area)
        .caption(title, ("sans-serif", 18))
        .margin(10)
        .margin_left(120)
        .margin_right(50)
        .build_cartesian_2d(0.0..bars[0].1, 0.0..bars.len() as f64)?;
    let label = |text: String, at: (f64, f64), side: HPos, offset: i32| {
        let style = TextStyle::from(("sans-serif", 15)).pos(Pos::new(side, VPos::Center));
        EmptyElement::at(at) + Text::new(text, (offset, 0), style)
    };
    for (index, (name, time, colour)) in bars.into_iter().enumerate() {
        let middle = index as f64 + 0.5;
        chart.draw_series([Rectangle::new([(0.0, middle - 0.38), (time, middle + 0.38)], colour.filled())])?;
        chart.draw_series([
            label(name.to_owned(), (0.0, middle), HPos::Right, -6),
            label(format!("{time:.1}"), (time, middle), HPos::Left, 6),
        ])?;
    }
    Ok(())
}
