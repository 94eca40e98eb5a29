// A row for each name or label that may be a slip, with the answers to it.
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Select } from "../../controls/Select.tsx";
import type { Dataset } from "../../engine/records.ts";
import type { DataEdit } from "../../state/data-edits/record.ts";
import type { LabelSlip, NameSlip } from "../../state/data-edits/slips.ts";
import { MISSING } from "../../state/drawing/drawn-network.ts";
import { namesById } from "./wording.ts";

export type Add = (edit: DataEdit) => void;

/** More near matches than these are no help, and any two names can be merged further down. */
const MOST_NEAR = 3;
const MOST_NAMERS = 3;

type Answer = readonly [text: string, edit: DataEdit, isSuggested?: boolean];

interface RowProps {
  typed: string;
  about: ComponentChildren;
  answers: readonly Answer[];
  add: Add;
  /** A further way to answer. */
  children?: ComponentChildren;
}

function Row({ typed, about, answers, add, children }: RowProps) {
  return (
    <li>
      <span>
        “{typed}” <span class="quiet">{about}</span>
      </span>
      <span class="row">
        {children}
        {answers.map(([text, edit, isSuggested]) => (
          <button
            key={JSON.stringify(edit)}
            type="button"
            class={isSuggested ? "button suggested" : "button"}
            aria-label={`${typed}: ${text}`}
            onClick={() => add(edit)}
          >
            {text}
          </button>
        ))}
      </span>
    </li>
  );
}

/** Who is linked to a name often tells who was meant. */
function linkedIds({ ids, networks }: Dataset, id: string): string[] {
  const node = ids.indexOf(id);
  const ends = networks.flatMap(({ sources, targets }) => [
    ...sources.filter((_, row) => targets[row] === node),
    ...targets.filter((_, row) => sources[row] === node),
  ]);
  return [...new Set(ends)].map((end) => ids[end]);
}

interface NameProps {
  dataset: Dataset;
  add: Add;
}

function NameRow({ slip, dataset, add }: NameProps & { slip: NameSlip }) {
  const { id, near, isNoAnswer } = slip;
  const [picked, setPicked] = useState("");
  const name = namesById(dataset);
  const linked = linkedIds(dataset, id).map(name);
  const first =
    linked.slice(0, MOST_NAMERS).join(", ") + (linked.length > MOST_NAMERS ? ", …" : "");
  const targets = dataset.ids.includes(picked) ? [picked] : near.slice(0, MOST_NEAR);
  const merges = targets.map(
    (into): Answer => [
      `Merge into ${name(into)}`,
      { kind: "merge-node", id, into },
      near.length === 1,
    ],
  );
  const others = dataset.ids.filter((each) => each !== id);
  return (
    <Row
      typed={name(id)}
      about={isNoAnswer ? "does not look like a name" : first && `is linked to ${first}`}
      answers={[
        ...merges,
        ["Keep", { kind: "keep-node", id }],
        ["Drop", { kind: "drop-node", id }, isNoAnswer],
      ]}
      add={add}
    >
      {near.length === 0 && !isNoAnswer && (
        <Select
          label={`Who was meant by ${name(id)}?`}
          value={picked}
          options={[["", "Who was meant?"], ...others.map((each) => [each, name(each)] as const)]}
          onPick={setPicked}
        />
      )}
    </Row>
  );
}

export function NameSlips({ slips, ...rest }: NameProps & { slips: readonly NameSlip[] }) {
  if (slips.length === 0) return null;
  return (
    <section>
      <h3>Names to check</h3>
      <p class="quiet">
        If a name has a typing mistake, merge it into the correct name. If it is a real person who
        did not answer, keep it. If it is not a name, drop it.
      </p>
      <ul>
        {slips.map((slip) => (
          <NameRow key={slip.id} slip={slip} {...rest} />
        ))}
      </ul>
    </section>
  );
}

interface LabelProps {
  slips: readonly LabelSlip[];
  /** By the name that the files give each attribute, its name now. */
  attributes: ReadonlyMap<string, string>;
  add: Add;
}

export function LabelSlips({ slips, attributes, add }: LabelProps) {
  if (slips.length === 0) return null;
  return (
    <section>
      <h3>Labels to check</h3>
      <ul>
        {slips.map(({ attribute, label, into }) => (
          <Row
            key={JSON.stringify([attribute, label])}
            typed={label}
            about={`in ${attributes.get(attribute)}`}
            answers={[
              [
                into === MISSING ? "Count as no answer" : `Merge into ${into}`,
                { kind: "merge-label", attribute, label, into },
                true,
              ],
              ["Keep", { kind: "keep-label", attribute, label }],
            ]}
            add={add}
          />
        ))}
      </ul>
    </section>
  );
}
