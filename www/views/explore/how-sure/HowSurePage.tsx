import { stabilityText, stableText } from "../../../controls/stability-words.ts";
import { etaText } from "../../../controls/wording.ts";
import { STABLE } from "../../../network/palette.ts";
import { type FoundStability, RESAMPLES } from "../../../state/jobs/stability.ts";
import { colourBy, repeating, setColourBy, stability } from "../../../state/page.ts";
import { comparedWith, compareWith } from "../../../state/picture/compared-with.ts";
import { MethodsLink } from "../MethodsLink.tsx";
import { ModuleLink } from "../modules/ModulePage.tsx";
import { Shares } from "../modules/Shares.tsx";
import { PageFrame } from "../PageFrame.tsx";
import { type Listed, listedEta } from "../panel-state.ts";
import { TrialsStatus } from "../TrialsStatus.tsx";
import { RewiringVerdict } from "./Verdict.tsx";

function Found({ listed, found }: { listed: Listed; found: FoundStability }) {
  const measured = [...found.modules.keys()].filter((at) => !Number.isNaN(found.modules[at]));
  return (
    <>
      <p data-testid="stability">
        <b>
          At η {etaText(listedEta.value)}, {stableText(found)}.
        </b>{" "}
        The whole partition has stability {stabilityText(found.stability)}. That is the mean over
        the modules, where a module with more visits counts more.
      </p>
      <Shares
        heading={found.partition.parents.length > 0 ? "The innermost modules" : "Each module"}
        testId="module-stabilities"
        items={measured}
        row={(at) => ({
          what: <ModuleLink listed={listed} module={at + 1} />,
          amount: found.modules[at] >= STABLE ? "stable" : "not stable",
          share: found.modules[at],
          shareText: stabilityText(found.modules[at]),
        })}
      />
    </>
  );
}

function ColourSwitch() {
  const isOn = colourBy.value === "stability";
  return (
    <label>
      <input
        type="checkbox"
        checked={isOn}
        onChange={() => {
          // Two partitions side by side have colours of their own.
          if (comparedWith.value) compareWith(undefined);
          setColourBy(isOn ? "module" : "stability");
        }}
      />{" "}
      Colour each node by its stability
    </label>
  );
}

/** The evidence behind the line on whether to trust the modules. */
export function HowSurePage({ listed }: { listed: Listed }) {
  const [repeats, found] = [repeating.value, stability.value];
  return (
    <PageFrame heading="Can I trust these modules?" testId="how-sure-page">
      <h3>Are the modules stronger than in random networks?</h3>
      <p>
        A search finds modules even in a random network. Such modules are made by chance, and we
        call them noise. So we compare this network with random ones. Modules are stronger if they
        make the code length L shorter, compared with no modules.{" "}
        <RewiringVerdict scene={listed.scene} />
      </p>
      <h3>Do the same modules come back?</h3>
      <p>
        We drop a tenth of the links at random and search again. We do this {RESAMPLES} times. A
        module’s <b>stability</b> is 1 if it always comes back with the same nodes. A module with{" "}
        {STABLE} or more is called stable.
      </p>
      {found?.partition === listed.partition ? (
        <Found listed={listed} found={found} />
      ) : (
        <p role="status">
          {repeats?.failure.value && `The test of stability failed: ${repeats.failure.value} `}
          {repeats && repeats.state.value !== "done" && (
            <TrialsStatus trials={repeats} running="Searching again" start="Test stability" />
          )}
        </p>
      )}
      <ColourSwitch />
      {listed.scene.choices.attributes.length > 0 && (
        <p>
          <b>Do not choose η by stability.</b> The test drops links, but never labels. So at a high
          η, where modules follow the labels, they come back every time. That happens even with
          random labels.
        </p>
      )}
      <MethodsLink />
    </PageFrame>
  );
}
