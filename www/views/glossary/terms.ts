// The words of the glossary. docs/model.md has the same formulas for every kind of flow.
import type { VNode } from "preact";
import { fraction, row, squared, sum, under } from "./notation.ts";

export interface Term {
  /** The value of `glossary` in the address, so it cannot change. */
  readonly id: string;
  readonly name: string;
  /** What textbooks and papers call it. */
  readonly also?: string;
  readonly meaning: string;
  /** Left out for a word that names no number and no rule, such as "node". */
  readonly formula?: { readonly math: VNode; readonly symbols: string };
  /** The lesson's id, and the title of the step that teaches it. */
  readonly lesson: readonly [id: string, step: string];
}

const formula = (symbols: string, ...parts: (string | VNode)[]) => ({
  math: row(...parts),
  symbols,
});

const NETWORKS: Term[] = [
  {
    id: "node",
    name: "Node",
    also: "vertex",
    meaning: "A node is one of the things in a network, such as a person or an airport.",
    lesson: ["community", "Many links inside, few between"],
  },
  {
    id: "link",
    name: "Link",
    also: "edge",
    meaning:
      "A link joins two nodes, such as two friends. A link may have a weight, which says how strong the link is.",
    lesson: ["community", "Many links inside, few between"],
  },
  {
    id: "degree",
    name: "Degree",
    meaning: "The degree of a node is the number of its links.",
    formula: formula(
      "A is 1 if the nodes a and b are linked, and 0 if they are not.",
      "k_a =",
      sum("b"),
      "A_a,b",
    ),
    lesson: ["modularity", "Add up modularity by hand"],
  },
  {
    id: "module",
    name: "Module",
    also: "community",
    meaning:
      "A module is a group of nodes with many links inside the group, and few links to other nodes. Each module has its own colour. “Gather” draws the nodes of each module together, in one circle.",
    lesson: ["community", "Many links inside, few between"],
  },
  {
    id: "partition",
    name: "Partition",
    meaning:
      "A partition divides all the nodes into modules, so that each node is in exactly one module.",
    lesson: ["community", "One person, two groups"],
  },
  {
    id: "label",
    name: "Label",
    also: "metadata",
    meaning:
      "A label is a fact about a node, such as “grade 9”. The shape of a node shows its label. “Model-labelled” means that an AI language model, and not a person, chose the labels, so some may be wrong.",
    lesson: ["community", "Communities and labels"],
  },
  {
    id: "attribute",
    name: "Attribute",
    meaning:
      "An attribute is one kind of label, such as “grade”. In a table of nodes, each attribute is one column.",
    lesson: ["your-data", "Ask the class"],
  },
  {
    id: "layer",
    name: "Layer",
    meaning:
      "A layer is one of several networks on the same nodes, such as the contacts during one hour. A node can be in a different module in each layer. Its main module is the one in which it has most of its visits.",
    lesson: ["layers", "All hours together"],
  },
  {
    id: "relax-rate",
    name: "Relax rate",
    meaning:
      "The relax rate is the share of steps at which the walker may follow a link of any layer. At the other steps, the walker follows a link of the layer that it is in.",
    formula: formula(
      "r is the relax rate. Each P is the chance that the walker takes a certain link.",
      "P = ( 1 − r ) P_own~layer + r P_any~layer",
    ),
    lesson: ["layers", "How often the walker changes layer"],
  },
];

const CODE: Term[] = [
  {
    id: "walk",
    name: "Walk",
    also: "random walk",
    meaning:
      "A walker moves from node to node. At each step, the walker picks one of its node’s links at random. A link with a larger weight is picked more often. In Settings, you can also let the walker sometimes jump to a random node (“teleport”).",
    formula: formula(
      "P is the chance of a step from node a to node b, and w is the weight of a link.",
      "P ( a → b ) =",
      fraction("w_a,b", row(sum("c"), "w_a,c")),
    ),
    lesson: ["message", "Tell a friend where the walker is"],
  },
  {
    id: "flow",
    name: "Flow",
    also: "visit rate",
    meaning:
      "The flow of a node is the share (probability) of all the walker’s visits that go to this node. The flow of a module is the sum over its nodes.",
    formula: formula(
      "k is the degree of node a, and m is the number of links. This holds if links have no direction and no weight.",
      "p_a =",
      fraction("k_a", "2 m"),
    ),
    lesson: ["entropy", "Count the visits"],
  },
  {
    id: "word",
    name: "Word",
    also: "codeword",
    meaning:
      "A word is a row of bits (0s and 1s) that names one thing, such as a node. A word that is used often should be short.",
    formula: formula(
      "p is the share of all uses that go to this word.",
      "ideal~length = log_2",
      fraction("1", "p"),
    ),
    lesson: ["entropy", "Entropy is the average length of a word"],
  },
  {
    id: "codebook",
    name: "Codebook",
    meaning:
      "A codebook is a list of words, with the meaning of each word. A Huffman code is the codebook that gives the shortest message with words of whole bits.",
    lesson: ["message", "Some nodes are visited more"],
  },
  {
    id: "entropy",
    name: "Entropy",
    meaning:
      "The entropy of a codebook is the average length of its words, in bits, if every word has its ideal length. No real codebook has a shorter average.",
    formula: formula(
      "p is the share of all uses that go to word j.",
      "H =",
      sum("j"),
      "p_j log_2",
      fraction("1", "p_j"),
    ),
    lesson: ["entropy", "Entropy is the average length of a word"],
  },
  {
    id: "code-length",
    name: "Code length L",
    also: "the map equation",
    meaning:
      "The code length is the number of bits per step that we need to describe the walk, plus η times the bits for the labels. The search looks for the partition with the shortest code length.",
    formula: formula(
      "At η = 0, this is the plain map equation, which ignores the labels.",
      "L = inter + intra + η × label~mixing",
    ),
    lesson: ["entropy", "Add up the three terms"],
  },
  {
    id: "inter",
    name: "Inter",
    also: "the index codebook’s term",
    meaning:
      "Inter is the number of bits per step that name the module which the walker enters. Inter is small if the walker seldom changes module.",
    formula: formula(
      "qᵢ is the share of steps that enter module i, and q is the sum of all qᵢ.",
      "inter =",
      sum("i"),
      "q_i log_2",
      fraction("q", "q_i"),
    ),
    lesson: ["entropy", "Inter: name the module"],
  },
  {
    id: "intra",
    name: "Intra",
    also: "the module codebooks’ term",
    meaning:
      "Intra is the number of bits per step that name the node inside a module, or say that the walker leaves the module. Intra is small if the modules are small.",
    formula: formula(
      "Pᵢ is the flow of module i, eᵢ is the share of steps that leave it, and Hᵢ is the entropy of its codebook.",
      "intra =",
      sum("i"),
      "( P_i + e_i ) H_i",
    ),
    lesson: ["entropy", "Intra: name the node, or the exit"],
  },
  {
    id: "structure-bits",
    name: "Structure bits",
    also: "topological entropy",
    meaning:
      "The structure bits are the part of L that describes the walk without the labels. Few structure bits mean that the modules fit the links well.",
    formula: formula("The unit is bits per step.", "structure~bits = inter + intra"),
    lesson: ["price", "What η costs"],
  },
  {
    id: "label-mixing",
    name: "Label mixing",
    also: "the metadata term",
    meaning:
      "Label mixing is the number of bits per step that name a node’s label, when its module is already known. Label mixing is 0 if all the nodes of each module have the same label.",
    formula: formula(
      "Pᵢ is the flow of module i, and r is the part of that flow which is on nodes with the label u.",
      "label~mixing =",
      sum("i"),
      sum("u"),
      "r_i,u log_2",
      fraction("P_i", "r_i,u"),
    ),
    lesson: ["entropy", "Label mixing: name the label"],
  },
  {
    id: "eta",
    name: "η",
    also: "eta",
    meaning:
      "η says how much the labels count. At η = 0, only the links decide the modules. The higher η is, the more it costs to mix labels in a module. At η = ∞, no module may mix labels.",
    formula: formula(
      "One bit of label mixing counts as much as η structure bits.",
      "L = structure~bits + η × label~mixing",
    ),
    lesson: ["metadata", "η is the price of label mixing"],
  },
  {
    id: "breakpoint",
    name: "Breakpoint",
    meaning:
      "A breakpoint is a value of η at which the best partition found changes. Each tick on the slider is a breakpoint. In the picture, a ring marks each node that has just moved to another module.",
    formula: formula(
      "At this η, the old partition and the new one have the same L.",
      "η =",
      fraction("rise~in~structure~bits", "fall~in~label~mixing"),
    ),
    lesson: ["metadata", "Each node moves at its own η"],
  },
  {
    id: "module-size",
    name: "Module size",
    also: "Markov time",
    meaning:
      "Module size is a setting: a larger value gives fewer and larger modules. It is not a number of nodes. At the value 2, L is computed as if the walker crossed between modules twice as often. Each link between modules then costs more bits, so the search chooses fewer modules. The usual value is 1.",
    formula: formula(
      "t is the module size. qᵢ and eᵢ are the shares of steps that enter and leave module i.",
      "q_i → t q_i , e_i → t e_i",
    ),
    lesson: ["size", "Make each border cost more"],
  },
  {
    id: "hierarchy",
    name: "Hierarchy",
    also: "multilevel map equation",
    meaning:
      "In a hierarchy, a module may contain smaller modules, if that makes the code shorter. Labels count only in the smallest modules. So a high η often gives small modules with one label each, inside large modules that mix labels. A partition without a hierarchy is called two-level: the modules are one level, and the nodes are the other.",
    lesson: ["size", "Module size and η do different things"],
  },
];

const LABELS: Term[] = [
  {
    id: "ami",
    name: "Agreement (AMI)",
    also: "adjusted mutual information",
    meaning:
      "Agreement says how well the modules match the labels. It is 1 if they are the same groups, and about 0 if they match no better than by chance. With layers, each node counts only in its main module.",
    formula: formula(
      "I is the mutual information: the bits that a node’s module tells us about its label. E[I] is its average for shuffled labels. H is an entropy.",
      "AMI =",
      fraction("I − E [ I ]", "max ( H_modules , H_labels ) − E [ I ]"),
    ),
    lesson: ["price", "What we gain with η"],
  },
  {
    id: "variance",
    name: "Share of variance between modules",
    meaning:
      "If the labels are numbers, this share takes the place of agreement. It is 1 if the numbers inside each module are equal, and 0 if all modules have the same mean.",
    formula: formula(
      "Each node counts as much as its flow.",
      "1 −",
      fraction("variance~inside~modules", "variance~of~all~nodes"),
    ),
    lesson: ["homophily", "Homophily in numbers"],
  },
  {
    id: "homophily",
    name: "Homophily",
    meaning:
      "Homophily means that nodes with the same label are linked more often than they would be by chance.",
    formula: formula(
      "s is the share of links that join two nodes with the same label. aᵤ is the share of all link ends that belong to nodes with the label u.",
      "s >",
      sum("u"),
      "a_u^2",
    ),
    lesson: ["homophily", "Compare with chance"],
  },
  {
    id: "assortativity",
    name: "Assortativity",
    meaning:
      "Assortativity measures homophily. It is 1 if every link joins two nodes with the same label, and 0 if the links ignore the labels.",
    formula: formula(
      "s is the share of links that join two nodes with the same label, and c is the share that chance would give.",
      "r =",
      fraction("s − c", "1 − c"),
    ),
    lesson: ["homophily", "Assortativity by hand"],
  },
  {
    id: "mixing-matrix",
    name: "Mixing matrix",
    meaning:
      "The mixing matrix is a table that counts the links between each pair of labels. It needs no modules, and it is not the same thing as label mixing.",
    lesson: ["homophily", "Count the links within a label"],
  },
  {
    id: "shuffle-test",
    name: "Shuffle test",
    also: "permutation test",
    meaning:
      "The shuffle test gives the labels to the nodes at random, many times. If the real labels give a shorter code than nearly all the shuffled ones, then the labels are related to the links.",
    formula: formula(
      "n is the number of shuffles, and k of them do at least as well as the real labels.",
      "p =",
      fraction("k + 1", "n + 1"),
    ),
    lesson: ["price", "Agreement alone proves nothing"],
  },
  {
    id: "guess",
    name: "Unknown label, and guess",
    meaning:
      "A node with an unknown label is drawn as a question mark, and adds no label mixing. Its guess is the known label that has the most flow in its module.",
    formula: formula(
      "r is the flow of the nodes in module i that have the label u.",
      "guess =",
      under("arg max", "u"),
      "r_i,u",
    ),
    lesson: ["guess", "A module suggests a label"],
  },
  {
    id: "suggested-eta",
    name: "Suggested η",
    meaning:
      "We hide some labels, and let the modules guess them at several values of η. The suggested η is the smallest value whose score is about as good as the best score. This is one way to choose η, and other ways can give other values.",
    formula: formula(
      "Every known label is hidden once.",
      "score =",
      fraction("correct~guesses", "hidden~labels"),
    ),
    lesson: ["which-eta", "Hide some labels, and guess them"],
  },
];

const TRUST: Term[] = [
  {
    id: "p-value",
    name: "p",
    also: "p-value",
    meaning:
      "p says how often chance alone would do as well as the real data. The smaller p is, the stronger the evidence. We count the real data as one of the tries, so p is never 0.",
    formula: formula(
      "n is the number of random tries, and k of them do at least as well as the real data.",
      "p =",
      fraction("k + 1", "n + 1"),
    ),
    lesson: ["noise", "Ask what chance would save"],
  },
  {
    id: "standard-error",
    name: "Standard error",
    meaning:
      "The standard error says how uncertain a measured mean is. If we measured again, the mean would typically change by about this much. Our charts show it as a band around the line.",
    formula: formula("s² is the variance of the n measurements.", "SE^2 =", fraction("s^2", "n")),
    lesson: ["which-eta", "Hide some labels, and guess them"],
  },
  {
    id: "seed",
    name: "Seed",
    meaning:
      "A search makes random choices, and the seed is the number that decides them. The same seed gives the same result. Another seed may give slightly different modules.",
    lesson: ["algorithms", "One descent is not enough"],
  },
  {
    id: "rewiring",
    name: "Rewiring",
    also: "configuration model",
    meaning:
      "To rewire a network, we let its links swap their ends at random. Each node keeps its degree, but all groups are lost. Modules are more than noise if they save clearly more bits than modules in the rewired networks do.",
    formula: formula(
      "n is the number of rewired networks, and k of them save at least as much as the real network.",
      "p =",
      fraction("k + 1", "n + 1"),
    ),
    lesson: ["noise", "Ask what chance would save"],
  },
  {
    id: "stability",
    name: "Stability",
    meaning:
      "We drop a tenth of the links at random and search again, 20 times. Stability says how well a module comes back: 1 means always with the same nodes. From 0.75 up, we call the module stable.",
    formula: formula(
      "M is the module, and R is the most similar module of one repeat. Stability is the mean of J, the Jaccard index, over the repeats.",
      "J =",
      fraction("| M ∩ R |", "| M ∪ R |"),
    ),
    lesson: ["which-eta", "Do the modules come back?"],
  },
  {
    id: "margin",
    name: "Margin",
    meaning:
      "The margin says how firmly a node belongs to its module. It is the smallest rise in L that we get if we move only this node. In the View menu, you can colour the nodes by margin. A node that the walker visits more often tends to have a larger margin. So the colours show the margin divided by the node’s share of the visits.",
    formula: formula(
      "Lᵢ is the code length after the node has moved to another module i.",
      "margin =",
      under("min", "i"),
      "L_i − L",
    ),
    lesson: ["modules", "Beat the optimizer"],
  },
  {
    id: "planted",
    name: "Planted groups",
    also: "planted partition model",
    meaning:
      "Planted groups are groups that we build into a random network, to test whether a method finds them. The larger Δ (delta) is, the easier the groups are to find.",
    formula: formula(
      "The two p are the chances of a link inside a group and between two groups.",
      "Δ = p_in − p_out",
    ),
    lesson: ["detectability", "Weak groups are not found"],
  },
  {
    id: "detectability-limit",
    name: "Detectability limit",
    meaning:
      "If planted groups are weaker than this limit, no method can find them from the links of a very large network. The search at η 0 needs even stronger groups. The strength from which it finds them is the selection threshold.",
    formula: formula(
      "Δ is the strength of two equal groups at the limit. N is the number of nodes. ρ (rho) is the density: the share of all pairs of nodes that are linked.",
      "Δ^2 =",
      fraction("4 ρ ( 1 − ρ )", "N"),
    ),
    lesson: ["detectability", "Weak groups are not found"],
  },
  {
    id: "lfr",
    name: "LFR benchmark",
    meaning:
      "The LFR benchmark is a random network with planted groups of many sizes. The higher its mixing μ (mu) is, the harder the groups are to find.",
    formula: formula(
      "This μ is about links. It is not label mixing.",
      "μ =",
      fraction("links~that~leave~the~node’s~group", "all~links~of~the~node"),
    ),
    lesson: ["detectability", "The standard benchmark"],
  },
];

const METHODS: Term[] = [
  {
    id: "modularity",
    name: "Modularity",
    meaning:
      "Modularity is another score for a partition. It is the share of links that lie inside modules, minus the share that would lie there by chance. Higher is better.",
    formula: formula(
      "m is the number of links, mᵢ is the number inside module i, and kᵢ is the sum of the degrees in module i.",
      "Q =",
      sum("i"),
      fraction("m_i", "m"),
      "−",
      sum("i"),
      fraction("k_i^2", squared("2 m")),
    ),
    lesson: ["modularity", "Add up modularity by hand"],
  },
  {
    id: "louvain",
    name: "Louvain’s method",
    meaning:
      "Louvain’s method searches for a high modularity. It moves one node at a time to the module that raises modularity most. Then it moves whole groups of nodes in the same way.",
    lesson: ["algorithms", "Move one node at a time"],
  },
  {
    id: "betweenness",
    name: "Betweenness",
    meaning:
      "The betweenness of a link is the number of shortest paths between two nodes that use this link.",
    formula: formula(
      "σ is the number of shortest paths between the nodes a and b, and σ(e) counts those that use the link e.",
      "B ( e ) =",
      sum("a < b"),
      fraction("σ_a,b ( e )", "σ_a,b"),
    ),
    lesson: ["algorithms", "Count the shortest paths"],
  },
  {
    id: "girvan-newman",
    name: "Girvan and Newman’s method",
    meaning:
      "This method removes the link with the highest betweenness, again and again. The network falls into pieces, and the pieces are the modules.",
    lesson: ["algorithms", "Remove the busiest link"],
  },
  {
    id: "local-optimum",
    name: "Local optimum",
    meaning:
      "A local optimum is a partition that no single move improves, although a better partition may exist. A search can stop there, so the page says “best found” and not “best”.",
    lesson: ["algorithms", "One descent is not enough"],
  },
];

export const SECTIONS: readonly { readonly title: string; readonly terms: readonly Term[] }[] = [
  { title: "Networks", terms: NETWORKS },
  { title: "The walk and its code", terms: CODE },
  { title: "Do labels go with links?", terms: LABELS },
  { title: "Can I trust the modules?", terms: TRUST },
  { title: "Other methods", terms: METHODS },
];
