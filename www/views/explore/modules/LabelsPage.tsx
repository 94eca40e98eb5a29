import { useMemo, useState } from "preact/hooks";
import { counted } from "../../../controls/wording.ts";
import { shapesOf } from "../../../network/labelStyles.ts";
import { byFallingFlow } from "../../../network/ranking.ts";
import { ShapeGlyph } from "../../../network/ShapeGlyph.tsx";
import { labelCounts } from "../../../state/modules/stats.ts";
import { labelText } from "../../../state/modules/titles.ts";
import { shapes } from "../../../state/page.ts";
import type { ShownAttribute } from "../../../state/scene/shown-attributes.ts";
import { PageFrame } from "../PageFrame.tsx";
import type { Listed } from "../panel-state.ts";
import { percent } from "./label-mix.ts";
import { labelSharing, type Sharing } from "./label-sharing.ts";
import { opens, Swatch } from "./ModuleRow.tsx";

const ROWS_AT_ONCE = 30;
const MOST_PARTNERS = 4;
/** A label with a smaller share is a few strays, and no partner. */
const LEAST_SHARE = 0.03;

interface Props {
  listed: Listed;
  attribute: ShownAttribute;
}

function Row({ listed, attribute, sharing }: Props & { sharing: Sharing }) {
  const { label, nodes, company, modules } = sharing;
  const others = company.filter(([other]) => other !== label);
  const partners = others.filter(([, share]) => share >= LEAST_SHARE).slice(0, MOST_PARTNERS);
  const [home, atHome] = modules[0] ?? [];
  return (
    <li data-testid="label-sharing">
      <b>
        <ShapeGlyph shape={shapesOf(attribute).ofLabel[label]} /> {labelText(attribute, label)}
      </b>{" "}
      {partners.length > 0 && "shares modules with "}
      {partners
        .map(([other, share]) => `${labelText(attribute, other)} (${percent(share)})`)
        .join(", ")}
      {partners.length === 0 &&
        home &&
        (others.length > 0
          ? "almost never shares a module with others"
          : "shares no module with others")}
      <div class="aside">
        {home ? (
          <>
            {counted(nodes, "node")} in {counted(modules.length, "module")},{" "}
            {percent(atHome / nodes)} in{" "}
            <button type="button" class="link" {...opens(listed, home)}>
              <Swatch listed={listed} module={home} />
              {listed.modules.title(home)}
            </button>
          </>
        ) : (
          "None of its nodes has a module."
        )}
      </div>
    </li>
  );
}

function Rows({ listed, attribute }: Props) {
  const [count, setCount] = useState(ROWS_AT_ONCE);
  const { modules } = listed;
  const all = useMemo(
    () => labelCounts(byFallingFlow(modules.nodeFlow), attribute).map(([label]) => label),
    [attribute],
  );
  const sharings = useMemo(
    () => labelSharing(modules, attribute, all.slice(0, count)),
    [listed.partition, all, count],
  );
  return (
    <>
      <p class="aside">
        Take a node with the label in bold. A percentage in brackets shows how much of that node’s
        module has the other label, on average.
      </p>
      <ul class="sharing">
        {sharings.map((sharing, at) => (
          <Row key={at} listed={listed} attribute={attribute} sharing={sharing} />
        ))}
      </ul>
      {all.length > count && (
        <button type="button" class="plain more" onClick={() => setCount(4 * count)}>
          {counted(all.length - count, "rarer label")}…
        </button>
      )}
    </>
  );
}

export function LabelsPage({ listed }: { listed: Listed }) {
  return (
    <PageFrame
      heading={`Which ${shapes.value?.numbers ? "quartiles" : "labels"} share modules`}
      testId="labels-page"
    >
      {shapes.value ? <Rows listed={listed} attribute={shapes.value} /> : <p>Pick an attribute.</p>}
    </PageFrame>
  );
}
