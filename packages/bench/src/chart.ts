import { parse, View } from 'vega';
import { compile, type TopLevelSpec } from 'vega-lite';
import { verdict, VERDICTS, type Row } from './rows.js';

const PAPER = '#f6f8fa';
const INK = '#1f2328';
const TRACK = '#e4e8ec';
const BARS = { faster: '#54aeff', level: '#afb8c1', slower: '#fb8f44' };

/** What each colour becomes on a dark page. */
const DARK = {
  [PAPER]: '#1c2128',
  [INK]: '#e6edf3',
  [TRACK]: '#2d333b',
  [BARS.faster]: '#1f6feb',
  [BARS.level]: '#636e7b',
  [BARS.slower]: '#bd561d',
};

function withDarkTheme(svg: string): string {
  const rules = Object.entries(DARK).flatMap(([light, dark]) =>
    ['fill', 'stroke'].map((paint) => `[${paint}="${light}"]{${paint}:${dark}}`),
  );
  const style = `<style>@media (prefers-color-scheme:dark){${rules.join('')}}</style>`;
  return svg.replace('</svg>', `${style}</svg>`);
}

// A phone shows this unscaled. Each label stands above its bar, to have the whole width.
const WIDTH = 296;

/** A bar for each row, from 1 to its ratio on a log scale, with the rounds' range as a line. */
export async function chart(rows: Row[]): Promise<string> {
  const values = rows.map((row) => ({
    label: `${row.workload.title}, against ${row.match.against}`,
    lines: [row.workload.title, `against ${row.match.against}`],
    ratio: row.ratio,
    low: row.low,
    high: row.high,
    verdict: verdict(row),
  }));
  const least = Math.min(0.5, ...rows.map(({ low }) => low)) / 1.1;
  const most = Math.max(2, ...rows.map(({ high }) => high)) * 1.1;
  const domain = [least, most];
  const ticks = [0.125, 0.25, 0.5, 1, 2, 4, 8];
  const x = (field: string) =>
    ({
      field,
      type: 'quantitative',
      title: 'Times as fast (log scale)',
      scale: { type: 'log', domain, nice: false },
      axis: { values: ticks, format: '~g', orient: 'top', grid: false },
    }) as const;

  const text = { labelColor: INK, titleColor: INK, labelFontSize: 13, titleFontSize: 13 };
  const spec: TopLevelSpec = {
    data: { values },
    width: WIDTH,
    height: { step: 62 },
    padding: 12,
    background: PAPER,
    encoding: { y: { field: 'label', type: 'nominal', sort: null, axis: null } },
    layer: [
      {
        mark: { type: 'bar', height: 16, yOffset: 18, color: TRACK },
        encoding: { x: { value: 0 }, x2: { value: WIDTH } },
      },
      {
        mark: { type: 'bar', height: 16, yOffset: 18 },
        encoding: {
          x: x('ratio'),
          x2: { datum: 1 },
          fill: {
            field: 'verdict',
            scale: { domain: [...VERDICTS], range: VERDICTS.map((name) => BARS[name]) },
            legend: {
              title: 'heapwise is',
              orient: 'top',
              symbolType: 'square',
              symbolStrokeWidth: 0,
            },
          },
        },
      },
      {
        mark: { type: 'tick', size: 20, yOffset: 18, color: INK, orient: 'vertical' },
        encoding: { x: { datum: 1 } },
      },
      {
        mark: { type: 'rule', yOffset: 18, color: INK, strokeWidth: 2 },
        encoding: {
          x: x('low'),
          x2: { field: 'high' },
          // Only so that the line has a place in the key.
          strokeDash: {
            datum: 'lowest to highest round',
            legend: { title: null, symbolSize: 300, labelLimit: WIDTH },
          },
        },
      },
      {
        mark: { type: 'text', align: 'left', dy: -16, color: INK, fontSize: 13, lineHeight: 15 },
        encoding: { x: { value: 0 }, text: { field: 'lines' } },
      },
    ],
    config: {
      view: { stroke: null },
      axis: { ...text, domainColor: INK, tickColor: INK },
      legend: { ...text, orient: 'bottom', symbolStrokeColor: INK },
    },
  };
  return withDarkTheme(await new View(parse(compile(spec).spec), { renderer: 'none' }).toSVG());
}
