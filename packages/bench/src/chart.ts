import { parse, View } from 'vega';
import { compile, type TopLevelSpec } from 'vega-lite';
import type { Row } from './rows.js';

// No one ink has enough contrast on both light and dark pages, so a chart brings its own paper.
const PAPER = '#ffffff';
const INK = '#1f2328';
const GRID = '#d1d9e0';
const FASTER = '#54aeff';
const SLOWER = '#fb8f44';

// A phone shows this unscaled. Each label stands above its bar, to have the whole width.
const WIDTH = 296;

/** A bar for each row, from 1 to its ratio on a log scale, with the rounds' range as a line. */
export function chart(rows: Row[]): Promise<string> {
  const values = rows.map(({ workload, match, ratio, low, high }) => ({
    label: `${workload.title}, against ${match.against}`,
    lines: [workload.title, `against ${match.against}`],
    ratio,
    low,
    high,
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

  const spec: TopLevelSpec = {
    data: { values },
    width: WIDTH,
    height: { step: 62 },
    padding: 12,
    background: PAPER,
    encoding: { y: { field: 'label', type: 'nominal', sort: null, axis: null } },
    layer: [
      {
        mark: { type: 'bar', height: 16, yOffset: 18, color: GRID, opacity: 0.35 },
        encoding: { x: { value: 0 }, x2: { value: WIDTH } },
      },
      {
        mark: { type: 'bar', height: 16, yOffset: 18 },
        encoding: {
          x: x('ratio'),
          x2: { datum: 1 },
          color: { condition: { test: 'datum.ratio < 1', value: SLOWER }, value: FASTER },
        },
      },
      {
        mark: { type: 'tick', size: 20, yOffset: 18, color: INK, orient: 'vertical' },
        encoding: { x: { datum: 1 } },
      },
      {
        mark: { type: 'rule', yOffset: 18, color: INK, strokeWidth: 2 },
        encoding: { x: x('low'), x2: { field: 'high' } },
      },
      {
        mark: { type: 'text', align: 'left', dy: -16, color: INK, fontSize: 13, lineHeight: 15 },
        encoding: { x: { value: 0 }, text: { field: 'lines' } },
      },
    ],
    config: {
      view: { stroke: null },
      axis: { labelColor: INK, titleColor: INK, labelFontSize: 13, titleFontSize: 13 },
    },
  };
  return new View(parse(compile(spec).spec), { renderer: 'none' }).toSVG();
}
