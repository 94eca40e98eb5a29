use super::failure::Failure;
use super::messages::tell;
use super::output_file::OutputFile;
use super::progress::Progress;
use super::settings::seed;
use crate::formats::{write_links, write_nodes};
use crate::generate::{Lfr, Planted, School, lfr, planted, school};
use crate::network::{Dataset, counted};
use clap::{Args, Subcommand};
use std::io::{BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

const LINKS_HEADER: &str = "source,target";
const NODES_HEADERS: [&str; 2] = ["id,label,group", "id,grade,school,sex,background"];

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
    /// The LFR benchmark: groups and degrees of unequal size, with "group" and a noisy "label"
    #[command(allow_negative_numbers = true)]
    Lfr {
        /// How many nodes
        #[arg(long, default_value_t = Lfr::default().nodes)]
        nodes: u32,
        /// The share of a node's links that lead out of its group, from 0 to 1
        #[arg(long, default_value_t = Lfr::default().mixing)]
        mixing: f64,
        /// How many links a node has on average
        #[arg(long, default_value_t = Lfr::default().degree)]
        degree: f64,
        /// The chance that a node has another group's label
        #[arg(long, default_value_t = Lfr::default().noise)]
        noise: f64,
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
        /// The preference for one's own school, from 0 to 1
        #[arg(long, default_value_t = School::default().school)]
        school: f64,
        /// The preference for one's own background, from 0 to 1
        #[arg(long, default_value_t = School::default().background)]
        background: f64,
        /// The preference for one's own sex, from 0 to 1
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
    /// The folder for links.csv and nodes.csv
    #[arg(long, short, value_name = "FOLDER")]
    output: PathBuf,
    /// Replace files of those names even if Etascope did not generate them
    #[arg(long)]
    force: bool,
}

impl Generator {
    pub fn run(self) -> Result<(), Failure> {
        let (Self::Planted { shared, .. } | Self::Lfr { shared, .. } | Self::School { shared, .. }) =
            &self;
        shared.check_replaceable()?;
        let progress = Progress::spinner("Generating");
        let (dataset, shared) = match self {
            Self::Planted { nodes, density, delta, noise, blocks, shared } => (
                planted(&Planted { nodes, density, delta, noise, blocks, seed: shared.seed })?,
                shared,
            ),
            Self::Lfr { nodes, mixing, degree, noise, shared } => {
                (lfr(&Lfr { nodes, mixing, degree, noise, seed: shared.seed })?, shared)
            }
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
    fn paths(&self) -> [PathBuf; 2] {
        ["links.csv", "nodes.csv"].map(|name| self.output.join(name))
    }

    /// Many a user's link list has our header, so it counts as ours only beside our node table.
    fn check_replaceable(&self) -> Result<(), Failure> {
        let [links, nodes] = self.paths();
        let nodes_are_ours = has_header(&nodes, &NODES_HEADERS);
        let links_are_ours = nodes_are_ours && has_header(&links, &[LINKS_HEADER]);
        for (path, is_ours) in [(links, links_are_ours), (nodes, nodes_are_ours)] {
            if path.is_file() && !is_ours && !self.force {
                return Err(Failure::Usage(format!(
                    "{} already exists, and Etascope does not seem to have generated it. Nothing was written: choose another folder, or give --force to replace it",
                    path.display()
                )));
            }
        }
        Ok(())
    }

    fn write(&self, dataset: &Dataset) -> Result<String, Failure> {
        let folder = &self.output;
        std::fs::create_dir_all(folder)
            .map_err(|error| Failure::of_file("create", folder, &error))?;
        let list = dataset.network(None)?;
        let [links, nodes] = self.paths();
        let files = [OutputFile::check(&links)?, OutputFile::check(&nodes)?];
        // Neither replaces an old file until both are whole, so that the two still belong together.
        let written = [
            files[0].write(|out| write_links(dataset, list, out))?,
            files[1].write(|out| write_nodes(dataset, out))?,
        ];
        written.into_iter().try_for_each(|file| file.put_in_place())?;
        Ok(format!(
            "Wrote {} to {} and {} to {}.",
            counted(list.sources.len(), "simulated link"),
            links.display(),
            counted(dataset.ids.len(), "node"),
            nodes.display(),
        ))
    }
}

fn has_header(path: &Path, headers: &[&str]) -> bool {
    let Some(Ok(file)) = path.is_file().then(|| std::fs::File::open(path)) else { return false };
    let first = BufReader::new(file.take(200)).lines().next();
    first.is_some_and(|line| line.is_ok_and(|line| headers.contains(&&*line)))
}
