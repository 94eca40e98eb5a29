import { useResult } from "../../../controls/use-result.ts";
import type { MixingMatrix } from "../../../engine/analyses.ts";
import type { Partition } from "../../../engine/records.ts";
import type { Labelling } from "../../../network/types.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import { NO_LINKS } from "./homophily-state.ts";
import { type Measure, Measures } from "./Measures.tsx";
import { MixingTable } from "./MixingTable.tsx";
import "./mixing.css";

/** More rows and columns could not be read. */
const MOST_LABELS = 12;

interface Props {
  scene: Scene;
  attribute: Labelling;
  partition?: Partition;
  asked?: readonly Measure[];
  /** The lit links, as `homophily` in the address names them. */
  choice: string;
  onChoose(choice: string): void;
}

/** With its attribute, so that the last table can stay while a drawing is edited. */
function useMatrix({ explorer }: Scene, attribute: Labelling) {
  return useResult<{ matrix: MixingMatrix; attribute: Labelling }>(
    [explorer, attribute],
    async () => {
      const { name, unknown } = attribute;
      const values = attribute.values.map((text, label) => (label === unknown ? "" : text));
      const record = { name, values, labels: Uint32Array.from(attribute.labels) };
      const matrix = await explorer.call((engine) => engine.mixingMatrix(record, MOST_LABELS));
      return { matrix, attribute };
    },
  );
}

/** An attribute's mixing matrix and its measures of homophily, for the panel and for a lesson. */
export function Mixing({ scene, attribute, partition, asked = [], choice, onChoose }: Props) {
  const { model } = scene;
  const { latest, fault } = useMatrix(scene, attribute);
  const at = model.attributes.findIndex(({ name }) => name === attribute.name);
  if (!model.homophily[at]) return <p>No link joins two nodes whose {attribute.name} is known.</p>;
  const onToggle = (links: string) => onChoose(links === choice ? NO_LINKS : links);
  const showsChance = !asked.includes("by-chance");
  const labels = latest?.matrix.linked_labels ?? 0;
  return (
    <div class="mixing">
      {fault && <p role="alert">The mixing matrix could not be computed: {fault}</p>}
      {!fault && !latest && <p role="status">Counting the links…</p>}
      {!fault && latest && <MixingTable {...latest} {...{ choice, onToggle, showsChance }} />}
      <p class="mixing-key">
        A cell counts the links between two {attribute.numbers ? "ranges" : "labels"}
        {showsChance && ". Its small number is the count to expect if links were random"}. Press a
        cell to highlight its links.
        {labels > MOST_LABELS &&
          ` The table shows the ${MOST_LABELS} labels with most links. The numbers below the table use all ${labels} labels.`}
      </p>
      <Measures {...{ model, at, partition, asked, choice, onToggle }} />
    </div>
  );
}
