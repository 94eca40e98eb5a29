import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { FRAME_CAVEAT, save } from "../export/save.ts";
import { notify, reasonOf } from "../state/messages/notices.ts";
import { csvOf, type Row } from "./csv.ts";
import { BAND_OPACITY, type LineStyle, Stroke } from "./line-styles.tsx";
import { WhyEmpty } from "./Plot.tsx";
import { CHART_FILES, type ChartFile, useShownChart } from "./shown-charts.ts";
import type { Piece } from "./standalone.ts";
import "./charts.css";

export interface Key {
  readonly text: string;
  readonly lineStyle: LineStyle;
  /** Shown as a shaded area, not a line. */
  readonly band?: boolean;
}

interface Props {
  /** Names the exported files. */
  name: string;
  title: string;
  /** What the figure is of, such as the network's name, for the title of an export. */
  subject?: string;
  /** One sentence on how to read it. */
  reading: string;
  /** What it shows for this data. */
  finding?: string;
  legend?: readonly Key[];
  controls?: ComponentChildren;
  /** Disables the exports while there is nothing to export. */
  empty?: boolean;
  /** Stands in place of the plots while it is empty. */
  whyEmpty?: string;
  rows(): readonly Row[];
  /** The drawings to export, unless they are the panels inside. */
  pieces?(): Promise<Piece[]>;
  children: ComponentChildren;
}

async function fileOf(kind: ChartFile, figure: HTMLElement, props: Props) {
  if (kind === "csv") return new Blob([csvOf(props.rows())], { type: "text/csv" });
  const { pngOf, svgOf } = await import("./standalone.ts");
  const all = (selector: string) => [...figure.querySelectorAll(selector)];
  const panels = all(".chart-drawing").map((svg) => ({ svg, box: svg.getBoundingClientRect() }));
  const sheet = {
    title: props.subject ? `${props.title} — ${props.subject}` : props.title,
    caption: [props.reading, props.finding].join(" ").trim(),
    legend: all(".chart-legend svg").map((svg, at) => ({
      svg,
      text: props.legend?.[at].text ?? "",
    })),
    pieces: (await props.pieces?.()) ?? panels,
  };
  return kind === "svg" ? svgOf(sheet).blob : pngOf(sheet);
}

export function Swatch({ lineStyle, band }: Omit<Key, "text">) {
  return (
    <svg class="chart-swatch" viewBox="0 0 26 12" aria-hidden="true">
      {band ? (
        <rect width={26} height={12} fill={lineStyle.colour} opacity={BAND_OPACITY} />
      ) : (
        <Stroke d="M0,6H26" lineStyle={lineStyle} />
      )}
    </svg>
  );
}

/** Panels with their title, legend, a sentence on how to read them, and exports. */
export function Figure(props: Props) {
  const { name, title, reading, finding, legend = [], controls, empty, children } = props;
  const figure = useRef<HTMLElement>(null);
  const download = async (kind: ChartFile) => {
    const fileName = `etascope-${name}.${kind}`;
    save(await fileOf(kind, figure.current as HTMLElement, props), fileName);
    return fileName;
  };
  useShownChart(name, { title, empty, download });
  const exportAs = (kind: ChartFile) =>
    download(kind).then(
      () => {
        if (parent !== window) notify({ kind: "note", text: FRAME_CAVEAT });
      },
      (error) => notify({ kind: "error", text: `Nothing was exported: ${reasonOf(error)}` }),
    );
  return (
    <section class="chart-figure" ref={figure} aria-label={title} data-testid={name}>
      <header>
        <h2>{title}</h2>
        <div class="chart-exports" data-control="export">
          {CHART_FILES.map((kind) => (
            <button
              key={kind}
              type="button"
              class="plain"
              disabled={empty}
              aria-label={`Export ${title} as ${kind.toUpperCase()}`}
              onClick={() => exportAs(kind)}
            >
              {kind.toUpperCase()}
            </button>
          ))}
        </div>
      </header>
      <p class="quiet">{reading}</p>
      {controls && <div class="chart-controls">{controls}</div>}
      {legend.length > 0 && (
        <ul class="chart-legend">
          {legend.map((key) => (
            <li key={key.text}>
              <Swatch {...key} /> {key.text}
            </li>
          ))}
        </ul>
      )}
      <WhyEmpty.Provider value={empty ? (props.whyEmpty ?? "No results yet.") : undefined}>
        {children}
      </WhyEmpty.Provider>
      {finding && <p class="chart-finding">{finding}</p>}
    </section>
  );
}
