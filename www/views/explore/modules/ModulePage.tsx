import { useMemo } from "preact/hooks";
import { captionOf } from "../../../controls/DataPicker.tsx";
import { counted } from "../../../controls/wording.ts";
import { shapesOf } from "../../../network/labelStyles.ts";
import { ShapeGlyph } from "../../../network/ShapeGlyph.tsx";
import { closestModule, disjoint, labelCounts, parentOf } from "../../../state/modules/stats.ts";
import { openedMembers, openModule, shapes } from "../../../state/page.ts";
import type { ShownAttribute } from "../../../state/scene/shown-attributes.ts";
import { StabilitySentence } from "../how-sure/ModuleStability.tsx";
import { ModuleLayers } from "../layers/ModuleLayers.tsx";
import { NodeTable } from "../nodes/NodeTable.tsx";
import { PageFrame } from "../PageFrame.tsx";
import type { Listed } from "../panel-state.ts";
import { percent, rangeText } from "./label-mix.ts";
import { Swatch } from "./ModuleRow.tsx";
import { ModuleTree } from "./ModuleTree.tsx";
import { moduleLinks } from "./module-links.ts";
import { NameField } from "./NameField.tsx";
import { Shares } from "./Shares.tsx";

interface Props {
  listed: Listed;
  module: number;
}

export function ModuleLink({ listed, module }: Props) {
  return (
    <button type="button" class="link what" onClick={() => openModule(module, listed.partition)}>
      <Swatch listed={listed} module={module} />
      {listed.modules.title(module)}
    </button>
  );
}

function Labels({ listed, module, attribute }: Props & { attribute: ShownAttribute }) {
  const members = listed.modules.members(module);
  const [caption, { numbers }] = [captionOf(listed.scene, attribute.name), attribute];
  return (
    <Shares
      heading={
        numbers ? `Range of ${caption}: ${rangeText(members, numbers)}` : `Mix of ${caption}`
      }
      testId="module-labels"
      items={labelCounts(members, attribute)}
      row={([label, count]) => ({
        what: (
          <span class="what" title={attribute.values[label]}>
            <ShapeGlyph shape={shapesOf(attribute).ofLabel[label]} /> {attribute.values[label]}
          </span>
        ),
        amount: counted(count, "node"),
        share: count / members.length,
      })}
    />
  );
}

/** One module: its name, size, flow, labels, strongest links and members. */
export function ModulePage({ listed }: { listed: Listed }) {
  const { scene, modules, partition } = listed;
  const nodes = openedMembers.value;
  const module = useMemo(() => closestModule(disjoint(modules), nodes).module, [partition, nodes]);
  const { inside, outside, total } = useMemo(
    () => moduleLinks(disjoint(modules), scene.model.states ?? scene.graph, module),
    [partition, module],
  );
  const members = useMemo(() => modules.members(module), [partition, module]);
  if (!module) return null;
  const [parent, children] = [parentOf(partition, module), modules.children(module)];
  const heading = (
    <>
      <Swatch listed={listed} module={module} />
      {modules.title(module)}
    </>
  );
  return (
    // Keyed, so that another module starts with nothing typed, filtered or unfolded.
    <PageFrame key={nodes} heading={heading} testId="module-page">
      <p data-testid="module-facts">
        {counted(members.length, "node")}, with {percent(modules.flow[module])} of the walk’s visits
        (flow).{" "}
        {total > 0 &&
          `${percent(inside.weight / total)} of the weight of their links is inside the module.`}{" "}
        <StabilitySentence listed={listed} module={module} />
        {parent > 0 && (
          <>
            Part of <ModuleLink listed={listed} module={parent} />
          </>
        )}
      </p>
      <NameField modules={modules} module={module} />
      {shapes.value && <Labels listed={listed} module={module} attribute={shapes.value} />}
      {scene.model.states && (
        <ModuleLayers listed={listed} states={scene.model.states} module={module} />
      )}
      {outside.length > 0 && (
        <Shares
          heading="Strongest links to other modules"
          testId="module-links"
          items={outside}
          row={(tie) => ({
            what: <ModuleLink listed={listed} module={tie.module} />,
            amount: counted(tie.links, "link"),
            share: tie.weight / (total - inside.weight),
          })}
        />
      )}
      {children.length > 0 && (
        <div>
          <h3>{counted(children.length, "module")} inside</h3>
          <ModuleTree listed={listed} modules={children} />
        </div>
      )}
      <h3>Members</h3>
      <NodeTable listed={listed} nodes={members} name="members" withModule={children.length > 0} />
    </PageFrame>
  );
}
