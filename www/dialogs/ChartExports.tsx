import { CHART_FILES, shownCharts } from "../charts/shown-charts.ts";
import "./chart-exports.css";

/** The Export menu's section for the charts on screen. */
export function ChartExports({ onSave }: { onSave(saving: Promise<string>): void }) {
  const charts = [...shownCharts.value];
  return (
    <section>
      <h3>{charts.length > 1 ? "Charts" : "Chart"}</h3>
      <ul class="chart-list">
        {charts.map(([name, { title, empty, download }]) => (
          <li key={name} class="row">
            <span>{title}</span>
            {CHART_FILES.map((kind) => (
              <button
                key={kind}
                type="button"
                class="button"
                disabled={empty}
                aria-label={charts.length > 1 ? `${title} as ${kind.toUpperCase()}` : undefined}
                onClick={() => onSave(download(kind))}
              >
                {kind.toUpperCase()}
              </button>
            ))}
          </li>
        ))}
      </ul>
      <p class="quiet">
        {charts.length > 0
          ? "SVG and PNG contain the chart with its legend. CSV contains the chart’s numbers."
          : "There is no chart to export yet."}
      </p>
    </section>
  );
}
