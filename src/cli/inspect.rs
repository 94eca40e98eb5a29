use crate::failure::Failure;
use crate::input::Input;
use crate::output::{Output, write_json};
use crate::settings::ModelOptions;
use crate::text_table::{first_few, write_table};
use clap::{Args, ValueEnum};
use etascope::network::counted;
use etascope::report::Inspection;
use std::io::{self, Write};

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// A summary for people
    Text,
    Json,
}

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    model: ModelOptions,
    /// What to write
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    output: Output,
}

impl Arguments {
    pub fn run(self) -> Result<(), Failure> {
        let mut dataset = self.input.read()?;
        let settings = self.model.settings(&mut dataset)?;
        let inspection = Inspection::new(&dataset, &settings, self.model.bins)?;
        self.output.write(&inspection.notes, |out| match self.format {
            Format::Text => write_text(&inspection, out),
            Format::Json => write_json(&inspection, out),
        })
    }
}

fn write_text(inspection: &Inspection, out: &mut dyn Write) -> io::Result<()> {
    let (nodes, links) = (counted(inspection.nodes, "node"), counted(inspection.links, "link"));
    writeln!(out, "{nodes} and {links}\n")?;
    let yes_or_no = |yes: bool| if yes { "yes" } else { "no" }.to_string();
    let networks = inspection.networks.iter().map(|each| {
        vec![
            each.name.clone(),
            each.links.to_string(),
            yes_or_no(each.weighted),
            yes_or_no(each.directed),
        ]
    });
    write_table(&["network", "links", "weighted", "declared directed"], networks, out)?;
    writeln!(out)?;
    if inspection.attributes.is_empty() {
        return writeln!(out, "No attributes. Add a node table to give the nodes labels.");
    }
    let attributes = inspection.attributes.iter().map(|each| {
        let examples = first_few(each.examples.iter().cloned(), each.values);
        vec![each.name.clone(), each.values.to_string(), examples]
    });
    write_table(&["attribute", "values", "labels"], attributes, out)
}
