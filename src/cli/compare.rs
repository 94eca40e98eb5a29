use super::arguments::Common;
use super::comparison::{Comparison, Table, Work};
use super::comparison_text::write_text;
use super::failure::Failure;
use super::flat_records::{Record, write_csv};
use super::output::write_json;
use super::progress::Progress;
use super::settings::{ModuleCount, SearchOptions, eta};
use crate::run::{Compared, MOST_SHUFFLES};
use clap::{Args, ValueEnum};
use serde_json::json;
use std::sync::atomic::{AtomicUsize, Ordering};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    /// A summary for people
    Text,
    Json,
    Csv,
}

#[derive(Args)]
#[command(
    mut_arg("attributes", |flag| flag.value_name("NAME").help("An attribute to compare. Repeat it for several [default: every attribute in which several nodes have the same label]")),
    mut_arg("network", |flag| flag.help("Which network, where the files hold several [default: all]")),
)]
pub struct Arguments {
    #[command(flatten)]
    common: Common<Format>,
    #[command(flatten)]
    count: ModuleCount,
    #[command(flatten)]
    search: SearchOptions,
    /// The eta at which the summary shows the AMI matrix. It always shows eta 0 too
    #[arg(long, default_value = "1", allow_hyphen_values = true, value_parser = eta)]
    eta: f64,
    /// How often the shuffle test shuffles each attribute, or 0 for no test
    #[arg(long, value_name = "N", default_value_t = crate::run::SHUFFLES, allow_negative_numbers = true, value_parser = clap::value_parser!(u32).range(0..=i64::from(MOST_SHUFFLES)))]
    shuffles: u32,
    /// Shuffle labels only among nodes with the same label in this attribute. Repeat it for several
    #[arg(long, value_name = "NAME")]
    within: Vec<String>,
    /// Write this table as CSV [default with --format csv: entropies]
    #[arg(long, value_enum)]
    table: Option<Table>,
}

impl Arguments {
    pub fn run(self) -> Result<(), Failure> {
        let table = self.table.or((self.common.format == Format::Csv).then_some(Table::Entropies));
        if self.table.is_some() && self.common.format == Format::Json {
            return Err(Failure::Usage("--table writes CSV, and JSON has every table".into()));
        }
        let tests =
            table.is_none_or(|table| [Table::Shuffles, Table::Holm, Table::Band].contains(&table));
        if tests && table.is_some() && self.shuffles == 0 {
            return Err(Failure::Usage(
                "that table comes from the shuffle test, so --shuffles must be 1 or more".into(),
            ));
        }
        let (reading, mut options, destination) =
            self.common.open_to_search(&self.search, &self.count, false)?;
        options.within.clone_from(&self.within);
        let compared = Compared::new(reading.dataset, &options, self.common.model.bins)?;
        let shuffles = if tests { self.shuffles } else { 0 };
        let each = if shuffles > 0 { shuffles as usize + 2 } else { 1 };
        let paths = (compared.model_count() * each) as f64;
        let (progress, done) = (Progress::bar("Comparing"), AtomicUsize::new(1));
        let on_path = || progress.set(done.fetch_add(1, Ordering::Relaxed) as f64 / paths);
        let work = Work {
            seed: options.seed,
            effort: options.effort,
            shuffles,
            groups: &compared.groups,
            on_path: &on_path,
        };
        let (found, notes) =
            compared.map_networks(|network, models| Comparison::new(network, models, &work))?;
        drop(progress);

        let rows = |table| found.iter().flat_map(|each| each.rows(table)).collect::<Vec<_>>();
        destination.write(&notes, |out| match table {
            Some(table) => write_csv(&rows(table), out),
            None if self.common.format == Format::Json => {
                let tables = Table::value_variants().iter().filter_map(|&table| {
                    Some((table.to_possible_value()?.get_name().to_string(), json!(rows(table))))
                });
                let mut tables: Record = tables.collect();
                // A CSV table keeps its columns, but in JSON each test can hold its corrected p.
                for (at, row) in rows(Table::Holm).iter().enumerate() {
                    tables["shuffles"][at]["holm"] = row["holm"].clone();
                }
                let mut settings = json!(compared.options.record());
                settings["shuffles"] = json!(shuffles);
                let rest = [("notes".into(), json!(notes)), ("settings".into(), settings)];
                write_json(&tables.into_iter().chain(rest).collect::<Record>(), out)
            }
            None => write_text(&found, self.eta, out),
        })
    }
}
