use crate::failure::Failure;
use crate::output::{tell, write_file};
use crate::progress::Progress;
use crate::settings::seed;
use clap::{Args, Subcommand};
use etascope::formats::{write_links, write_nodes};
use etascope::generate::{Planted, School, planted, school};
use etascope::network::{Dataset, counted};
use std::path::PathBuf;

#[derive(Subcommand)]
pub enum Generator {
    /// The planted partition model, with the true "group" and a noisy "label" for each node
    #[command(allow_negative_numbers = true)]
    Planted {
        /// How many nodes
        #[arg(long, default_value_t = Planted::default().nodes)]
        nodes: u32,
        /// The mean chance of a link between two nodes
        #[arg(long, default_value_t = Planted::default().density)]
        density: f64,
        /// How much likelier a link is inside a block than between blocks
        #[arg(long, default_value_t = Planted::default().delta)]
        delta: f64,
        /// The chance that a node has another block's label
        #[arg(long, default_value_t = Planted::default().noise)]
        noise: f64,
        /// How many blocks
        #[arg(long, default_value_t = Planted::default().blocks)]
        blocks: u32,
        #[command(flatten)]
        shared: Shared,
    },
    /// Friendships among simulated students, with grade, school, sex and background
    #[command(allow_negative_numbers = true)]
    School {
        /// How many students
        #[arg(long, default_value_t = School::default().students)]
        students: u32,
        /// How many friends a student has on average
        #[arg(long, default_value_t = School::default().friends)]
        friends: u32,
        /// The preference for one's own grade, from 0 to 1
        #[arg(long, default_value_t = School::default().grade)]
        grade: f64,
        /// The same for one's own school
        #[arg(long, default_value_t = School::default().school)]
        school: f64,
        /// The same for one's own background
        #[arg(long, default_value_t = School::default().background)]
        background: f64,
        /// The same for one's own sex
        #[arg(long, default_value_t = School::default().sex)]
        sex: f64,
        #[command(flatten)]
        shared: Shared,
    },
}

#[derive(Args)]
pub struct Shared {
    /// The same seed gives the same network on every machine
    #[arg(long, default_value_t = Planted::default().seed, value_parser = seed)]
    seed: u64,
    /// The folder for links.csv and nodes.csv, which replace any that are there
    #[arg(long, short, value_name = "FOLDER")]
    output: PathBuf,
}

impl Generator {
    pub fn run(self) -> Result<(), Failure> {
        let progress = Progress::spinner("Generating");
        let (dataset, shared) = match self {
            Self::Planted { nodes, density, delta, noise, blocks, shared } => (
                planted(&Planted { nodes, density, delta, noise, blocks, seed: shared.seed })?,
                shared,
            ),
            Self::School { students, friends, grade, school: own, background, sex, shared } => {
                let seed = shared.seed;
                (
                    school(&School {
                        students,
                        friends,
                        grade,
                        school: own,
                        background,
                        sex,
                        seed,
                    })?,
                    shared,
                )
            }
        };
        let written = shared.write(&dataset)?;
        progress.finish();
        tell("note", &written);
        Ok(())
    }
}

impl Shared {
    fn write(&self, dataset: &Dataset) -> Result<String, Failure> {
        let folder = &self.output;
        std::fs::create_dir_all(folder)
            .map_err(|error| Failure::of_file("create", folder, &error))?;
        let list = dataset.network(None)?;
        let (links, nodes) = (folder.join("links.csv"), folder.join("nodes.csv"));
        write_file(&links, |out| write_links(dataset, list, out))?;
        write_file(&nodes, |out| write_nodes(dataset, out))?;
        Ok(format!(
            "Wrote {} to {} and {} to {}.",
            counted(list.sources.len(), "simulated link"),
            links.display(),
            counted(dataset.ids.len(), "node"),
            nodes.display(),
        ))
    }
}
