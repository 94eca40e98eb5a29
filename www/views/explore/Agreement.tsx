import { captionOf } from "../../controls/DataPicker.tsx";
import { counted, fixed } from "../../controls/wording.ts";
import type { Partition } from "../../engine/records.ts";
import { shapes } from "../../state/page.ts";
import type { Scene } from "../../state/scene/scene-types.ts";
import { linksOnly } from "./in-lesson.ts";

interface Props {
  scene: Scene;
  partition: Partition;
}

interface MeterProps {
  name: string;
  /** How much of the gauge is filled. */
  share: number;
  text: string;
}

export function Meter({ name, share, text, ...forScripts }: MeterProps) {
  return (
    <div class="meter" {...forScripts}>
      <span>{name}</span>
      <span class="gauge" aria-hidden="true">
        <span style={{ width: `${share > 0 ? 100 * share : 0}%` }} />
      </span>
      <b>{text}</b>
    </div>
  );
}

/** Agreement with each chosen attribute, and with the others where there are few or on request. */
export function Agreement({ scene, partition }: Props) {
  const { attributes } = scene.model;
  const all = attributes.map(({ name, numbers }, index) => {
    const value = (numbers ? partition.explained : partition.ami)[index];
    const measure = numbers ? "Share of variance between modules" : "Agreement (AMI)";
    return (
      <Meter
        key={name}
        name={
          attributes.length === 1
            ? measure
            : `${measure}${numbers ? ":" : " with"} ${captionOf(scene, name)}`
        }
        share={value}
        text={fixed(value, 2)}
        data-testid={numbers ? "explained" : "ami"}
        data-attribute={name}
      />
    );
  });
  const rows = linksOnly.value ? all.filter((_, at) => attributes[at] === shapes.value) : all;
  if (rows.length === 0) return null;
  const inView = rows.length <= 2 ? rows.length : Math.max(1, scene.choices.attributes.length);
  return (
    <div data-control="ami">
      {rows.slice(0, inView)}
      {rows.length > inView && (
        <details>
          <summary class="more-attributes">
            {counted(rows.length - inView, "more attribute")}
          </summary>
          {rows.slice(inView)}
        </details>
      )}
    </div>
  );
}
