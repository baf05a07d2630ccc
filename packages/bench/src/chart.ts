import { parse, View } from 'vega';
import { compile, type TopLevelSpec } from 'vega-lite';
import type { Result } from './race.js';

// Middle tones on a transparent ground, which read on light and on dark pages.
const INK = '#7a828c';
const FASTER = '#2f8fdd';
const SLOWER = '#dd6b20';

const TICKS = [0.25, 0.5, 1, 2, 4, 8, 16];

/** A bar for each result, from 1 to its ratio on a log scale, with the rounds' range as a line. */
export function chart(results: Result[]): Promise<string> {
  const values = results.map(({ workload, match, ratio, low, high }) => ({
    label: `${workload.title}|against ${match.against}`,
    text: `${ratio.toFixed(2)}×`,
    ratio,
    low,
    high,
    end: Math.max(high, 1),
  }));
  const domain = [
    Math.min(0.8, ...values.map(({ low }) => low)) / 1.1,
    Math.max(...values.map(({ end }) => end)) * 1.4,
  ];
  const x = (field: string) =>
    ({
      field,
      type: 'quantitative',
      title: 'times as fast (log scale)',
      scale: { type: 'log', domain, nice: false },
      axis: { values: TICKS, format: '~g' },
    }) as const;

  const spec: TopLevelSpec = {
    data: { values },
    width: 340,
    height: { step: 36 },
    background: 'transparent',
    encoding: {
      y: {
        field: 'label',
        type: 'nominal',
        sort: null,
        title: null,
        axis: {
          labelExpr: "split(datum.label, '|')",
          labelLimit: 0,
          labelOffset: -7,
          ticks: false,
          domain: false,
          labelPadding: 8,
        },
      },
    },
    layer: [
      {
        mark: { type: 'bar', height: 18 },
        encoding: {
          x: x('ratio'),
          x2: { datum: 1 },
          color: { condition: { test: 'datum.ratio < 1', value: SLOWER }, value: FASTER },
        },
      },
      {
        mark: { type: 'rule', color: INK, strokeWidth: 2 },
        encoding: { x: x('low'), x2: { field: 'high' } },
      },
      {
        mark: { type: 'text', align: 'left', dx: 6, color: INK, fontSize: 13, fontWeight: 'bold' },
        encoding: { x: x('end'), text: { field: 'text' } },
      },
    ],
    config: {
      view: { stroke: null },
      axis: {
        labelColor: INK,
        titleColor: INK,
        gridColor: INK,
        gridOpacity: 0.3,
        domainColor: INK,
        tickColor: INK,
        labelFontSize: 12,
        titleFontSize: 12,
      },
    },
  };
  return new View(parse(compile(spec).spec), { renderer: 'none' }).toSVG();
}
