import { useState, type PointerEvent, type ReactElement, type Ref } from 'react';
import { textWidth } from '../../pictures/layout/node-shape';
import { formatNumber } from '../../engine/common/wording';
import { Told } from '../common/Told';
import { listedIn, xValuesOf, yValuesOf, type ChartSpec } from './chart-spec';
import { scaleOf, type Scale } from './scales';

interface Scaled {
  spec: ChartSpec;
  x: Scale;
  y: Scale;
}

/** A path along these levels: flat across each column, and curving from one column to the next. */
function along(places: number[][], half: number): string {
  return places
    .map(([x, y], i) => {
      const [before, level] = places[i - 1] ?? [];
      const middle = (before + x) / 2;
      return `${i > 0 ? `C${middle} ${level} ${middle} ${y}` : 'L'} ${x - half} ${y}H${x + half}`;
    })
    .join('');
}

/** Bands laid one on another, the first at the bottom. */
function Stack({ spec, x, y }: Scaled): ReactElement[] {
  const xs = xValuesOf(spec);
  const columns = spec.series.map(({ points }) => new Map(points));
  const levelOver = (bands: number): number[][] =>
    xs.map((at) => [
      x.at(at),
      y.at(columns.slice(0, bands).reduce((sum, column) => sum + (column.get(at) ?? 0), 0)),
    ]);
  const half = x.bandwidth / 4;
  return (xs.length > 0 ? spec.series : []).map(({ name, colour }, i) => (
    <path
      key={name}
      data-series={name}
      d={`M${along(levelOver(i + 1), half).slice(1)}${along(levelOver(i).reverse(), -half)}z`}
      fill={colour}
      stroke="var(--panel)"
      strokeWidth={0.5}
    />
  ));
}

const MARGIN = { left: 54, right: 14, bottom: 44 };
const PLOT_HEIGHT = 190;
const LEGEND_ROW = 18;
const MOST_MARKED_POINTS = 60;
const WIDEST_BAR = 56;
/** Each series has a shape and a dash as well as a colour. */
const SYMBOLS = [
  'm-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
  'm-3.5-3.5h7v7h-7z',
  'm0-5l4.5 8h-9z',
  'm0-5l5 5-5 5-5-5z',
  'm0 5l4.5-8h-9z',
  'm-2-4h4v8h-4z',
];
const DASHES = [undefined, '6 3', '2 3', '9 3 2 3', '12 4', '1 4'];

function colourOf(series: number): string {
  return `var(--series-${series % SYMBOLS.length})`;
}

function Marks({ spec: { mark, series }, x, y, base }: Scaled & { base: number }): ReactElement[] {
  const barWidth = Math.min(WIDEST_BAR, x.bandwidth / series.length);
  return series.map(({ name, points }, i) => {
    const places = points.map(([px, py]) => [x.at(px), y.at(py)]);
    const left = (i - series.length / 2) * barWidth;
    const shape = ([px, py]: number[]): string =>
      mark === 'bar'
        ? `M${px + left} ${base}V${py}h${barWidth * 0.94}V${base}z`
        : `M${px} ${py}${SYMBOLS[i % SYMBOLS.length]}`;
    return (
      <g key={name} data-series={name}>
        {mark === 'line' && places.length > 0 && (
          <path
            d={`M${places.join('L')}`}
            fill="none"
            stroke={colourOf(i)}
            strokeWidth={2}
            strokeDasharray={DASHES[i % DASHES.length]}
          />
        )}
        {(mark !== 'line' || points.length <= MOST_MARKED_POINTS) && (
          <path d={places.map(shape).join('')} fill={colourOf(i)} />
        )}
      </g>
    );
  });
}

function legendPlaces({ series, y: axis }: ChartSpec, width: number): [number, number][] {
  let [x, y] = [MARGIN.left, 9];
  // A lone series needs no legend if the axis has its name.
  return (series.length > 1 || series[0]?.name !== axis.label ? series : []).map(({ name }) => {
    const room = textWidth(name, 11) + 24;
    if (x > MARGIN.left && x + room > width) [x, y] = [MARGIN.left, y + LEGEND_ROW];
    x += room;
    return [x - room, y];
  });
}

interface Props {
  spec: ChartSpec;
  width: number;
  svg: Ref<SVGSVGElement>;
}

export function Plot({ spec, width, svg }: Props): ReactElement {
  const [pointed, setPointed] = useState<number>();
  const { series, captions, guides = [] } = spec;
  const legend = legendPlaces(spec, width);
  const top = (legend.at(-1)?.[1] ?? -4) + LEGEND_ROW * (captions ? 1.7 : 1);
  const [base, right] = [top + PLOT_HEIGHT, width - MARGIN.right];
  const xs = xValuesOf(spec);
  const x = scaleOf(spec.x, xs, [MARGIN.left, right], Math.max(2, Math.floor(width / 80)));
  const y = scaleOf(spec.y, yValuesOf(spec), [base, top], 5);
  const point = ({ clientX, currentTarget }: PointerEvent<SVGSVGElement>): void => {
    const distance = (value: number): number =>
      Math.abs(x.at(value) - clientX + currentTarget.getBoundingClientRect().left);
    setPointed(xs.toSorted((a, b) => distance(a) - distance(b))[0]);
  };
  const height = base + MARGIN.bottom;
  return (
    <>
      <svg
        ref={svg}
        width={width}
        height={height}
        role="img"
        aria-label={`${spec.title}. Its table is one button away.`}
        fontSize={11}
        fill="var(--muted)"
        textAnchor="middle"
        onPointerMove={point}
        onPointerLeave={() => setPointed(undefined)}
      >
        {legend.map(([lx, ly], i) => (
          <g key={i}>
            <path
              d={`M${lx + 5} ${ly}${SYMBOLS[spec.mark === 'bar' || spec.mark === 'stack' ? 1 : i % SYMBOLS.length]}`}
              fill={series[i].colour ?? colourOf(i)}
            />
            <text x={lx + 15} y={ly + 4} textAnchor="start" fill="var(--ink)">
              {series[i].name}
            </text>
          </g>
        ))}
        {y.ticks.map(({ value, text }) => (
          <g key={value}>
            <path d={`M${MARGIN.left} ${Math.round(y.at(value)) + 0.5}H${right}`} stroke="var(--rule)" />
            <text x={MARGIN.left - 7} y={y.at(value) + 4} textAnchor="end">
              {text}
            </text>
          </g>
        ))}
        <path
          d={`M${MARGIN.left} ${base + 0.5}H${right}${x.ticks.map(({ value }) => `M${x.at(value)} ${base}v4`).join('')}`}
          stroke="var(--edge)"
        />
        {x.ticks.map(({ value, text }) => (
          <text key={value} y={base + 5}>
            {text.split(/(?<=,) /).map((line) => (
              <tspan key={line} x={x.at(value)} dy={11}>
                {line}
              </tspan>
            ))}
          </text>
        ))}
        <text x={(MARGIN.left + right) / 2} y={height - 3}>
          {spec.x.label + (spec.x.scale === 'log' ? ' (log scale)' : '')}
        </text>
        <text transform={`translate(11 ${(top + base) / 2}) rotate(-90)`}>
          {spec.y.label + (spec.y.scale === 'log' ? ' (log scale)' : '')}
        </text>
        {spec.mark === 'stack' ? (
          <Stack spec={spec} x={x} y={y} />
        ) : (
          <Marks spec={spec} x={x} y={y} base={base} />
        )}
        {captions && (
          <g transform={`translate(0 ${top - 11})`} fill="var(--ink)" fontWeight={600}>
            <text x={MARGIN.left - 7} textAnchor="end">
              {captions.name}
            </text>
            {captions.points
              .filter(([px]) => x.ticks.some(({ value }) => value === px))
              .map(([px, value]) => (
                <text key={px} x={x.at(px)}>
                  {formatNumber(value)}
                </text>
              ))}
          </g>
        )}
        {guides.map(({ y: level, label }) => (
          <g key={label}>
            <path d={`M${MARGIN.left} ${y.at(level)}H${right}`} stroke="var(--panel)" strokeWidth={2.5} />
            <path d={`M${MARGIN.left} ${y.at(level)}H${right}`} stroke="var(--ink)" strokeDasharray="5 4" />
            <text
              x={MARGIN.left + 4}
              y={y.at(level) - 5}
              textAnchor="start"
              fill="var(--ink)"
              stroke="var(--panel)"
              strokeWidth={3}
              paintOrder="stroke"
            >
              {label}
            </text>
          </g>
        ))}
      </svg>
      {pointed !== undefined && xs.includes(pointed) && (
        <div
          className={x.at(pointed) > width / 2 ? 'tooltip before' : 'tooltip'}
          role="tooltip"
          style={{ left: x.at(pointed), top, height: PLOT_HEIGHT }}
        >
          <div className="popup tip">
            <b>{spec.x.names?.[pointed] ?? `${spec.x.label} ${formatNumber(pointed)}`}</b>
            {listedIn(spec).flatMap(({ name, points }) =>
              points
                .filter(([px]) => px === pointed)
                .map(([, py]) => (
                  <p key={name}>
                    <Told text={`${name}: ${formatNumber(py)}`} ids={spec.ids} />
                  </p>
                )),
            )}
          </div>
        </div>
      )}
    </>
  );
}
