use super::file::FileRecord;
use super::view::ViewRecord;
use super::write::Positions;
use crate::formats::{self, Preview, ReadError, ReadOptions, Reader, Workspace};
use crate::wasm::dataset::DatasetRecord;
use crate::wasm::{all_from_js, to_js};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Empty for node tables alone, since their links may still come.
#[derive(Default, Serialize, Tsify)]
#[serde(default)]
pub struct Reading {
    dataset: Option<DatasetRecord>,
    title: Option<String>,
    view: Option<ViewRecord>,
    preview: Option<Box<Preview>>,
    /// Where the files draw the nodes. One that they do not draw has NaN.
    positions: Option<Positions>,
}

/// Reads files, in any order, into one dataset.
#[wasm_bindgen]
pub fn read(records: Vec<Ts<FileRecord>>, review: bool) -> Result<Ts<Reading>, JsError> {
    let (mut files, mut options) = (Vec::new(), ReadOptions { review, ..ReadOptions::page() });
    // A dropped folder holds what an archive would.
    let in_folder = |name: &str| name.contains('/');
    for record in all_from_js(records)? {
        if !(in_folder(&record.name) && formats::is_clutter(&record.name)) {
            files.push(record.file());
            options.tables.extend(record.tables);
        }
    }
    if let [file] = &files[..]
        && let Some(Workspace { title, dataset, view }) = Workspace::read(file, options.limits)?
    {
        let (dataset, view) = (Some(dataset.into()), view.map(ViewRecord::from));
        return to_js(&Reading { dataset, title: Some(title), view, ..Reading::default() });
    }
    let reader = files.chunks(1).fold(Reader::new(options), |reader, one| {
        if in_folder(&one[0].name) { reader.folder(one) } else { reader.files(one) }
    });
    to_js(&match reader.read() {
        Err(ReadError::OnlyNodes { .. }) => Reading::default(),
        Err(ReadError::Columns(preview)) => {
            Reading { preview: Some(preview), ..Reading::default() }
        }
        result => {
            let formats::Reading { dataset, positions, .. } = result?;
            let flat: Vec<_> =
                positions.iter().flat_map(|at| at.unwrap_or([f32::NAN; 2])).collect();
            let positions = (!flat.is_empty()).then(|| Positions(flat[..].into()));
            Reading { dataset: Some(dataset.into()), positions, ..Reading::default() }
        }
    })
}
