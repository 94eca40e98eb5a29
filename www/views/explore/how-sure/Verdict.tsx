import { useEffect } from "preact/hooks";
import { outcomeOf, savingsOf, verdictOf } from "../../../controls/rewiring-words.ts";
import { summedUp } from "../../../controls/stability-words.ts";
import { Working } from "../../../controls/Working.tsx";
import { REWIRINGS, rewiringOf, runRewiring } from "../../../state/jobs/rewiring.ts";
import { dialog } from "../../../state/messages/dialog.ts";
import { repeating, stability } from "../../../state/page.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import { listedEta } from "../panel-state.ts";

/** Runs the test against rewired networks for as long as the component shows. */
function useRewiring(scene: Scene) {
  const { test, wanted, failure } = rewiringOf(scene);
  useEffect(() => runRewiring(scene), [scene]);
  const now = test.value;
  const state = now?.rewirings === REWIRINGS ? "done" : wanted.value ? "running" : "stopped";
  return {
    test: now,
    state,
    failure: failure.value && `The test against noise failed: ${failure.value}`,
    ask(run: boolean) {
      [failure.value, wanted.value] = [undefined, run];
    },
    attributes: {
      "data-testid": "rewiring",
      "data-state": state,
      "data-outcome": now && outcomeOf(now),
      "data-p": now?.p,
    },
  };
}

interface SwitchProps {
  isRunning: boolean;
  /** The button's text while nothing runs. */
  start: string;
  ask(run: boolean): void;
}

function Switch({ isRunning, start, ask }: SwitchProps) {
  return (
    <button
      type="button"
      class="link"
      aria-label={isRunning ? "Stop the test" : undefined}
      onClick={() => ask(!isRunning)}
    >
      {isRunning ? "Stop" : start}
    </button>
  );
}

/** The test against rewired networks alone, with its percentages. */
export function RewiringVerdict({ scene }: { scene: Scene }) {
  const { test, state, failure, ask, attributes } = useRewiring(scene);
  const explain = () => {
    dialog.value = "rewiring";
  };
  const waiting = state === "running" && <Working text="Testing the modules" />;
  const outcome = !failure && test && outcomeOf(test);
  return (
    <span {...attributes}>
      {test && outcome === "noise" && `${savingsOf(test)} `}
      {failure || (test ? verdictOf(test) : waiting)}{" "}
      {test && outcome === "structure" && (
        <b>
          {test.as_much === 0 ? "None" : test.as_much} of the {test.rewirings} random networks did
          as well, so chance alone is unlikely to give such strong modules.{" "}
        </b>
      )}
      {test && (
        <button type="button" class="link" aria-haspopup="dialog" onClick={explain}>
          See the random (rewired) networks
        </button>
      )}{" "}
      {state !== "done" && (
        <Switch
          isRunning={state === "running"}
          start={test ? "Go on" : "Test the modules"}
          ask={ask}
        />
      )}
    </span>
  );
}

/** One line on whether to trust the modules: the test against rewired networks, and stability. */
export function Verdict({ scene }: { scene: Scene }) {
  const rewiring = useRewiring(scene);
  const [repeats, found] = [repeating.value, stability.value];
  const eta = scene.choices.attributes.length > 0 && found ? listedEta.value : 0;
  const { text, warns } = summedUp({ test: rewiring.test, stability: found, eta });
  const states = [rewiring.state, repeats?.state.value];
  const isRunning = rewiring.state === "running" || (states[1] === "running" && !repeats?.isBrief);
  const ask = (run: boolean) => {
    rewiring.ask(run);
    repeats?.ask(run);
  };
  const failure =
    repeats?.failure.value && `The test of stability failed: ${repeats.failure.value}`;
  const waiting = states.includes("running") && <Working text="Testing the modules" />;
  const start = !text ? "Test the modules" : rewiring.state === "done" ? "Test stability" : "Go on";
  const canSwitch = isRunning || states.includes("stopped") || states.includes("failed");
  return (
    <span {...rewiring.attributes} data-stability={found?.stability}>
      <span class={warns ? "warning" : undefined}>
        {rewiring.failure || failure || text || waiting}
      </span>{" "}
      {text && isRunning && <Working text="Testing" />}{" "}
      {canSwitch && <Switch isRunning={isRunning} start={start} ask={ask} />}
    </span>
  );
}
