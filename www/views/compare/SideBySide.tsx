import { useRef } from "preact/hooks";
import { Figure } from "../../charts/Figure.tsx";
import type { Piece } from "../../charts/standalone.ts";
import { etaOf, withInfinity } from "../../charts/steps.ts";
import { NumberBox } from "../../controls/NumberBox.tsx";
import { counted, etaText, fixed } from "../../controls/wording.ts";
import { partitionAt } from "../../engine/envelope.ts";
import type { Partition } from "../../engine/records.ts";
import { Legend } from "../../network/Legend.tsx";
import { valueText } from "../../network/labelText.ts";
import { NetworkCanvas } from "../../network/NetworkCanvas.tsx";
import type { NetworkHandle } from "../../network/props.ts";
import { sharesOf } from "../../network/states/shares.ts";
import { listSetting } from "../../state/history/tab-settings.ts";
import { coloursOf } from "../../state/picture/path-colours.ts";
import { numberText, parseNumber, RULES } from "../../state/settings/rules.ts";
import { openInExplore, type Subject } from "./compared-attributes.ts";
import type { Found } from "./comparison.ts";
import { subjectText, type View } from "./view.ts";

const chosen = listSetting("side-etas");
const EXPORTED_WIDTH = 600;

/** The two ends of the path, and the partition nearest to half of the label mixing. */
function fittingEtas(found: Found | undefined): number[] {
  const steps = found ? withInfinity(found.profile.steps, found.envelope) : [];
  if (steps.length < 2) return [0, 1];
  const away = ({ metadata }: { metadata: number }) => Math.abs(metadata - steps[0].metadata / 2);
  const middle = steps.slice(1, -1).sort((a, b) => away(a) - away(b));
  return [steps[0], ...middle.slice(0, 1), steps[steps.length - 1]].map(etaOf);
}

async function pieceOf(handle: NetworkHandle, caption: string, at: number): Promise<Piece> {
  const markup = await (await handle.svg({ caption })).text();
  const svg = new DOMParser().parseFromString(markup, "image/svg+xml").documentElement;
  const ratio = Number(svg.getAttribute("height")) / Number(svg.getAttribute("width"));
  const size = { width: EXPORTED_WIDTH, height: EXPORTED_WIDTH * ratio };
  return { svg, box: { left: at * EXPORTED_WIDTH, top: 0, ...size } };
}

/** The wheel scrolls past the pictures. With Ctrl, which a pinch sets too, it zooms. */
function scrollPage(event: WheelEvent): void {
  if (!event.ctrlKey) event.stopPropagation();
}

/** The paper's Figures 3 and 5. */
export function SideBySide({ view, subject }: { view: View; subject: Subject }) {
  const { scene, plan, comparison } = view;
  const found = comparison.path(plan.network, subject);
  const typed = chosen.now.value?.map(parseNumber).filter(RULES.eta.accepts).slice(0, 3) ?? [];
  const etas = typed.length > 1 ? typed : fittingEtas(found);
  const setEtas = (next: number[]) => chosen.set(next.map(numberText));
  const handles = useRef([0, 1, 2].map(() => ({ current: null as NetworkHandle | null }))).current;
  const shapes = subject.attribute;
  const partitions = etas.map((eta) => found && partitionAt(found.envelope, eta));
  const agreementText = ({ ami, explained }: Partition) =>
    subject.isNumbers ? `share of variance ${fixed(explained[0], 2)}` : `AMI ${fixed(ami[0], 2)}`;
  const texts = partitions.map((partition) =>
    partition ? `${counted(partition.moduleCount, "module")}, ${agreementText(partition)}` : "",
  );
  const rows = () =>
    etas.flatMap((eta, at) =>
      scene.loaded.dataset.ids.map((id, node) => {
        const label = shapes.labels[node] === shapes.unknown ? "" : valueText(shapes, node);
        return { id, label, eta, module: partitions[at]?.modules[node] || undefined };
      }),
    );
  const piece = (eta: number, at: number) =>
    pieceOf(handles[at].current as NetworkHandle, `η = ${etaText(eta)}: ${texts[at]}`, at);
  const resize = () => setEtas(etas.length > 2 ? etas.toSpliced(1, 1) : [...etas, Infinity]);
  return (
    <Figure
      name="side-by-side"
      title={`Side by side: ${subject.caption}`}
      subject={subjectText(view)}
      reading="Each picture shows the modules at one η, with the nodes in the same places. The colour of a node shows its module, the shape shows its label, and the size shows its flow."
      controls={
        <>
          <button type="button" class="button" onClick={resize}>
            {etas.length > 2 ? "Show two" : "Show three"}
          </button>
          <Legend attribute={shapes} />
        </>
      }
      empty={!found}
      rows={rows}
      pieces={() => Promise.all(etas.map(piece))}
    >
      <div class="chart-row">
        {etas.map((eta, at) => (
          <div key={at} class="side">
            <div class="chart-controls">
              <span>
                <span aria-hidden="true">η</span>
                <NumberBox
                  label={`η of picture ${at + 1}`}
                  value={eta}
                  rule={RULES.eta}
                  onCommit={(value) => setEtas(etas.with(at, value))}
                />
              </span>
              <span class="quiet">{texts[at]}</span>
              <button
                type="button"
                class="plain"
                aria-label={`Explore η ${etaText(eta)}`}
                onClick={() => openInExplore(subject, eta)}
              >
                Explore
              </button>
            </div>
            <div class="side-canvas" onWheelCapture={scrollPage}>
              <NetworkCanvas
                bare
                handle={handles[at]}
                graph={scene.graph}
                directed={scene.model.directed}
                flow={scene.model.flow}
                modules={partitions[at]?.modules}
                shares={
                  scene.model.states &&
                  partitions[at]?.states &&
                  sharesOf(partitions[at].states, scene.model.states)
                }
                colours={
                  found && partitions[at] && coloursOf(scene, found.envelope, partitions[at])
                }
                attributes={scene.model.attributes}
                shapes={shapes}
              />
            </div>
          </div>
        ))}
      </div>
    </Figure>
  );
}
