import { captionOf } from "../../../controls/DataPicker.tsx";
import { NumberBox } from "../../../controls/NumberBox.tsx";
import { Select } from "../../../controls/Select.tsx";
import { fixed } from "../../../controls/wording.ts";
import type { AttributeChoice } from "../../../engine/records.ts";
import { roundedText } from "../../../network/labelText.ts";
import { hasOnlyNumbers, MISSING } from "../../../state/drawing/drawn-network.ts";
import { choose, requested, shapes } from "../../../state/page.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import {
  type NumbersAs,
  takenAs,
  withAttributes,
} from "../../../state/settings/attribute-choices.ts";
import { attributeChoice } from "../../../state/settings/choices.ts";
import { RULES } from "../../../state/settings/rules.ts";
import { listed } from "../panel-state.ts";
import { Field } from "./Field.tsx";

/** Edits the newest list, which an edit that is still loading may have changed. */
function edit(scene: Scene, change: (list: readonly AttributeChoice[]) => AttributeChoice[]) {
  const { attributes = scene.choices.attributes, numbers } = requested.peek() ?? scene.choices;
  return choose(withAttributes({ attributes, numbers }, change(attributes), scene.model.binnable));
}

function Share({ weight, index }: { weight: number; index: number }) {
  const partition = listed.value?.partition;
  if (!partition) return null;
  const bits = weight * partition.terms[index];
  const { metadata } = partition.codelength;
  return (
    <span class="quiet" data-testid="share">
      {fixed(bits, 3)} bits{metadata > 0 && `, ${fixed((100 * bits) / metadata, 0)}%`} of the label
      mixing
    </span>
  );
}

const WAYS = [
  ["numbers", "As numbers"],
  ["bins", "In quantile bins"],
  ["categories", "Each number a label"],
] as const;

/** How an attribute of numbers is taken, with its precision or its bins. Nothing for one with text. */
function NumberFields(props: { scene: Scene; index: number; onBins(bins: number): void }) {
  const { choices, model, loaded } = props.scene;
  const { name, bins } = choices.attributes[props.index];
  const { numbers } = model.attributes[props.index];
  if (!loaded.dataset.attributes.some((each) => each.name === name && hasOnlyNumbers(each)))
    return null;
  const canBin = model.binnable.includes(name);
  const how = numbers ? "numbers" : bins && canBin ? "bins" : "categories";
  const precision = choices.numbers?.find((each) => each.name === name)?.precision ?? undefined;
  const take = (way: NumbersAs, precision?: number) =>
    choose(takenAs({ ...choices, ...requested.peek() }, name, way, precision));
  return (
    <>
      <div class="row">
        <Select
          label={`How to read the numbers of ${name}`}
          value={how}
          options={WAYS.filter(([way]) => way !== "bins" || canBin)}
          onPick={take}
        />
        {how === "bins" && (
          <NumberBox
            label={`Bins of ${name}`}
            rule={RULES.bins}
            value={bins}
            onCommit={props.onBins}
          />
        )}
      </div>
      {numbers && (
        <Field
          name="Precision"
          meaning="Two numbers that differ by less than this count as almost equal. The default is half the standard deviation."
        >
          {precision && (
            <button type="button" class="link" onClick={() => take("numbers")}>
              Use the default
            </button>
          )}
          <NumberBox
            label={`Precision of ${name}`}
            rule={RULES.precision}
            value={precision}
            placeholder={roundedText(numbers.precision)}
            onCommit={(value) => take("numbers", value)}
          />
        </Field>
      )}
    </>
  );
}

function Row({ scene, index }: { scene: Scene; index: number }) {
  const { name, weight } = scene.choices.attributes[index];
  const set = (change: Partial<AttributeChoice>) =>
    edit(scene, (list) => list.map((each) => (each.name === name ? { ...each, ...change } : each)));
  return (
    <div class="attribute">
      <div class="row">
        <b>{captionOf(scene, name)}</b>
        <span aria-hidden="true">weight</span>
        <NumberBox
          label={`Weight of ${name}`}
          rule={RULES.weight}
          value={weight}
          onCommit={(value) => set({ weight: value })}
        />
        <button
          type="button"
          class="plain"
          aria-label={`Remove ${name}`}
          onClick={() => edit(scene, (list) => list.filter((each) => each.name !== name))}
        >
          ×
        </button>
      </div>
      <NumberFields scene={scene} index={index} onBins={(bins) => set({ bins })} />
      <Share weight={weight} index={index} />
    </div>
  );
}

/** The attributes in label mixing, each with its weight, its bins and its share. */
export function Attributes({ scene }: { scene: Scene }) {
  const chosen = scene.choices.attributes;
  const all = scene.loaded.dataset.attributes;
  const unused = all.filter(({ name }) => chosen.every((each) => each.name !== name));
  const option = ({ name }: { name: string }) => [name, captionOf(scene, name)] as const;
  return (
    <>
      {chosen.map(({ name }, index) => (
        <Row key={name} scene={scene} index={index} />
      ))}
      {unused.length > 0 && (
        <Select
          key={unused.length}
          label="Add an attribute"
          value=""
          options={[["", "Add an attribute…"], ...unused.map(option)]}
          onPick={(name) => edit(scene, (list) => [...list, attributeChoice(name)])}
        />
      )}
      {all.some(({ values }) => values.includes(MISSING)) && (
        <Field
          name="An empty cell is"
          meaning="An unknown label costs no bits, so only the links decide the module of that node."
        >
          <Select
            label="An empty cell is"
            value={scene.choices.missing ?? "label"}
            options={[
              ["unknown", "an unknown label"],
              ["label", "the label “missing”"],
            ]}
            onPick={(missing) => choose({ missing })}
          />
        </Field>
      )}
      {scene.model.attributes.length > 1 && shapes.value && (
        <Field name="Shapes show">
          <Select
            label="Shapes show"
            value={shapes.value.name}
            options={scene.model.attributes.map(option)}
            onPick={(name) => choose({ shapes: name })}
          />
        </Field>
      )}
    </>
  );
}
