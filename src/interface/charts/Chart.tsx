import { Table2 } from 'lucide-react';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { describeSettings } from '../../engine/algorithms/settings';
import { textWidth } from '../../pictures/layout/node-shape';
import { PAPER, type ThemeColour } from '../../pictures/figures/palette';
import { subjectOf } from '../../state/store/subject';
import { Button } from '../common/controls';
import { nameShown, save } from '../common/save';
import { Scroller, Table, TableMenu } from '../common/Table';
import { useApp, useSize, useStore } from '../common/hooks';
import { toSvg } from '../../pictures/figures/svg';
import { label, type Shape } from '../../pictures/figures/shapes';
import { Told } from '../common/Told';
import { tableOf, type ChartSpec } from './chart-spec';
import { Plot } from './Plot';
import './charts.css';

const HEADING = { title: 15, about: 11, margin: 12 };

/** The chart as a file of its own, under its title and what it is of, on white like every figure. */
function standalone(plot: SVGSVGElement, title: string, about: string): string {
  const { margin } = HEADING;
  const top = margin + 2.8 * HEADING.title;
  const widths = [plot.width.baseVal.value, textWidth(title, HEADING.title), textWidth(about, HEADING.about)];
  const width = Math.max(...widths) + 2 * margin;
  const height = top + plot.height.baseVal.value + margin;
  const heading = (text: string, y: number, size: number, bold?: boolean): Shape =>
    label(text, { x: margin, y }, size, { anchor: 'start', bold, colour: bold ? 'ink' : 'muted' });
  const shapes = [heading(title, margin + 10, HEADING.title, true), heading(about, top - 15, HEADING.about)];
  const copy = plot.cloneNode(true) as SVGSVGElement;
  copy.setAttribute('x', String(margin));
  copy.setAttribute('y', String(top));
  for (const element of [copy, ...copy.querySelectorAll('*')])
    for (const paint of ['fill', 'stroke'].flatMap((name) => element.getAttributeNode(name) ?? []))
      paint.value = paint.value.replace(/^var\(--(.+)\)$/, (_, name: ThemeColour) => PAPER[name]);
  const markup = new XMLSerializer().serializeToString(copy);
  return toSvg({ title, width, height, shapes }).replace('</svg>', (end) => markup + end);
}

/** A card with a chart, the table behind it and its downloads. `children` go under the chart. */
export function Chart({ spec, children }: { spec: ChartSpec; children?: ReactNode }): ReactElement {
  const app = useApp();
  const [box, { width }] = useSize<HTMLDivElement>();
  const svg = useRef<SVGSVGElement>(null);
  const tableId = `${spec.title.toLowerCase().replace(/\W+/g, '-')}-table`;
  const showsTable = useStore(({ charts }) => charts.opened.includes(tableId));
  const graphName = useStore((state) => spec.graph ?? nameShown(state));
  const run = useStore((state) => subjectOf(state).runs.at(0));
  const about = spec.about ?? (run ? [describeSettings(run.settings)] : []);
  const { header, rows } = tableOf(spec);
  const saveSvg = (): void => {
    const file = svg.current && standalone(svg.current, spec.title, [graphName, ...about].join(' · '));
    if (file) save(app, file, '.svg', [...about, spec.title]);
  };
  return (
    <section className="panel card chart" aria-label={spec.title}>
      <div className="bar tools chart-head">
        <h2>{spec.title}</h2>
        <Button
          className="push"
          icon={Table2}
          label="Table"
          aria-pressed={showsTable}
          onClick={() => app.screen.unfold(tableId, !showsTable)}
        />
        <Button look="plain" text="SVG" title="Download as SVG" onClick={saveSvg} />
        <TableMenu name={spec.title} about={about} sheet={() => ({ header, rows })} />
      </div>
      <div className={showsTable ? 'plot tabled' : 'plot'} ref={box}>
        {width > 0 && <Plot spec={spec} width={Math.floor(width)} svg={svg} />}
        {showsTable && (
          <Scroller label={`Table: ${spec.title}`} className="cover">
            <Table
              header={header.map((name) => (
                <Told key={name} text={name} ids={spec.ids} />
              ))}
              rows={rows}
            />
          </Scroller>
        )}
      </div>
      {children}
    </section>
  );
}
