import type { ComponentChildren } from "preact";
import { Progress } from "../../charts/Progress.tsx";
import { NumberBox } from "../../controls/NumberBox.tsx";
import { ScaleReset } from "../../controls/ScaleReset.tsx";
import { counted } from "../../controls/wording.ts";
import { numberSetting } from "../../state/history/tab-settings.ts";
import { parameterRule } from "../../state/settings/rules.ts";
import type { ExperimentState } from "./experiment.ts";

export const trials = numberSetting(parameterRule("trials", true), 10);
export const seed = numberSetting(parameterRule("trial-seed", true), 1);

interface Props {
  introduction: string;
  fields: readonly { label: string; setting: ReturnType<typeof numberSetting> }[];
  /** A button that fills in the fields. */
  preset?: ComponentChildren;
  experiment: ExperimentState<unknown>;
  running: boolean;
  setRunning(running: boolean): void;
  children: ComponentChildren;
}

/** An experiment's introduction, settings and progress, above its chart. */
export function ExperimentFrame(props: Props) {
  const { introduction, fields, preset, running, setRunning } = props;
  const { result, done, total, failure } = props.experiment;
  const state = failure ? "failed" : done === total ? "done" : running ? "running" : "stopped";
  const progress = `${done.toLocaleString("en")} of ${counted(total, "network")}`;
  return (
    <div class="figures detectability" data-testid="experiment" data-state={state} data-done={done}>
      <div>
        <p>{introduction}</p>
        <ScaleReset view="This experiment" />
        <div class="chart-controls">
          {fields.map(({ label, setting }) => (
            <span key={label}>
              <span aria-hidden="true">{label}</span>
              <NumberBox
                label={label}
                value={setting.now.value}
                rule={setting.rule}
                onCommit={(value) => {
                  setting.set(value);
                  setRunning(true);
                }}
              />
            </span>
          ))}
          {preset}
          {(state === "running" || state === "stopped") && (
            <button type="button" class="button" onClick={() => setRunning(!running)}>
              {running ? "Stop" : "Go on"}
            </button>
          )}
          {!!result && !failure && <Progress text={progress} share={done / total} />}
        </div>
        <p role="alert">{failure && `This experiment cannot run: ${failure}`}</p>
        {!!result && failure && <p>The pale chart below is still that of the earlier settings.</p>}
      </div>
      <div class="experiment-chart" inert={!!failure}>
        {props.children}
      </div>
    </div>
  );
}
