import { counted } from "../../../controls/wording.ts";
import { shapesOf } from "../../../network/labelStyles.ts";
import { moduleColour } from "../../../network/palette.ts";
import { ShapeGlyph } from "../../../network/ShapeGlyph.tsx";
import { labelText } from "../../../state/modules/titles.ts";
import { colourBy, openModule, pointedModule, shapes } from "../../../state/page.ts";
import { knownCount, type ShownAttribute } from "../../../state/scene/shown-attributes.ts";
import { StabilityCell } from "../how-sure/ModuleStability.tsx";
import { inLesson } from "../in-lesson.ts";
import type { Listed } from "../panel-state.ts";
import { labelMix, percent } from "./label-mix.ts";

/** Past this many labels, nobody can read a mix from its shapes alone. */
const MOST_SHAPES_READ = 4;

const isWorded = (attribute?: ShownAttribute) =>
  attribute && (attribute.numbers || knownCount(attribute) > MOST_SHAPES_READ);

interface MixProps {
  members: Uint32Array;
  attribute: ShownAttribute;
  title: string;
}

function LabelMix({ members, attribute, title }: MixProps) {
  const { common, rest, text } = labelMix(members, attribute);
  const { ofLabel } = shapesOf(attribute);
  const share = (count: number) => count / members.length;
  const words = common
    .filter(([, count], at) => at === 0 || share(count) >= 0.03)
    .map(([label, count]) => `${percent(share(count))} ${labelText(attribute, label)}`);
  // Where the title is the only label worth a word, a second line would repeat it.
  const isNews =
    attribute.numbers || words.length > 1 || !title.startsWith(labelText(attribute, common[0][0]));
  // In the order of the shapes, so that a label keeps its side of the bar from row to row.
  common.sort((a, b) => ofLabel[a[0]] - ofLabel[b[0]]);
  return (
    <>
      <span class="mix" role="img" aria-label={text} title={text} data-testid="label-mix">
        {/* Keyed by place, so that a drag changes these elements and makes no new ones. */}
        {common.map(([label, count], at) => (
          <span key={at} class={ofLabel[label] % 2 ? "pale" : "full"} style={{ flexGrow: count }}>
            {/* A narrower part would hide them, and they cost a drag time. */}
            {share(count) > 0.08 && (
              <>
                <ShapeGlyph shape={ofLabel[label]} size="0.85em" />
                <span>{count}</span>
              </>
            )}
          </span>
        ))}
        {rest > 0 && <span class="rest" style={{ flexGrow: rest }} />}
      </span>
      {isWorded(attribute) && isNews && (
        <span class="words" aria-hidden="true">
          {attribute.numbers ? text : words.join(", ")}
        </span>
      )}
    </>
  );
}

/** Where the canvas gives its colours another meaning, the list must not use them for modules. */
function listColour({ colours }: Listed, module: number): string {
  return colourBy.value === "module" ? moduleColour(colours, module) : "var(--quiet)";
}

export function Swatch({ listed, module }: { listed: Listed; module: number }) {
  return <span class="swatch" style={{ background: listColour(listed, module) }} />;
}

/** Makes a button open a module, and light it on the canvas while it is pointed at. */
export function opens({ partition }: Listed, module: number) {
  const light = (lit: number) => () => {
    pointedModule.value = lit;
  };
  return {
    onClick: () => openModule(module, partition),
    onPointerEnter: light(module),
    onPointerLeave: light(0),
    // The way back from a page focuses its row, which after a click must not dim the canvas.
    onFocus: (event: FocusEvent) =>
      light((event.target as Element).matches(":focus-visible") ? module : 0)(),
    onBlur: light(0),
  };
}

/** A module with its size and mix of labels. */
export function ModuleRow({ listed, module }: { listed: Listed; module: number }) {
  const { modules } = listed;
  const title = modules.shortTitle(module);
  return (
    <button
      type="button"
      class={isWorded(shapes.value) ? "module-row worded" : "module-row"}
      data-testid="module"
      data-focus={`module-${module}`}
      style={{ "--module": listColour(listed, module) }}
      {...opens(listed, module)}
    >
      <Swatch listed={listed} module={module} />
      <span class="name" title={title}>
        {title}
      </span>
      <span class="size">{counted(modules.size[module], "node")}</span>
      {shapes.value && (
        <LabelMix members={modules.members(module)} attribute={shapes.value} title={title} />
      )}
      {!inLesson.value && <StabilityCell listed={listed} module={module} />}
    </button>
  );
}
