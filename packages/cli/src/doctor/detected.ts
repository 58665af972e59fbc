import { quote } from '@ttycade/core';
import { version as ownVersion } from '../installation.ts';
import { type Cell, tableLines } from '../output.ts';
import type { Findings } from './examine.ts';

type Row = readonly [label: string, value: string, reason: string, isBest?: boolean];

export function detected(findings: Findings): string[] {
  const rows = rowsOf(findings).map(([label, value, reason, isBest]): Cell[] => [
    label,
    isBest === undefined ? value : { text: value, style: isBest ? 'green' : 'yellow' },
    { text: reason, style: 'dim' },
  ]);
  return tableLines(rows, findings.width);
}

function sizeRow({ size, capabilities }: Findings): Row {
  if (!size) return ['Size', 'unknown', 'none is reported, so games take it as 80x24'];
  const { columns, rows } = size;
  const measured = capabilities.size === 'measured';
  const reason = measured ? 'measured, as the system reports none' : `${columns}x${rows * 2} pixels in half-block`;
  return ['Size', `${columns}x${rows}`, reason];
}

function charactersRow({ capabilities: { utf8, wideAmbiguous }, obstacle }: Findings): Row {
  const label = 'Characters';
  if (obstacle) return [label, 'unknown', `not asked, as ${obstacle}`];
  if (utf8 === undefined) return [label, 'unknown', 'they could not be measured, so games send UTF-8'];
  if (!utf8) return [label, 'ASCII', 'the terminal does not read UTF-8', false];
  if (wideAmbiguous) return [label, 'UTF-8', 'ambiguous characters, such as blocks, take two cells', false];
  return [label, 'UTF-8', 'blocks and borders take one cell', true];
}

function rowsOf(findings: Findings): Row[] {
  const { capabilities, env, obstacle } = findings;
  const { name = 'unnamed', version = '', multiplexer, color, reasons } = capabilities;
  const asked = (label: string, feature: 'releases' | 'synchronizedOutput' | 'margins', words = ['yes', 'no']): Row =>
    obstacle
      ? [label, 'unknown', `not asked, as ${obstacle}`]
      : [label, words[capabilities[feature] ? 0 : 1], reasons[feature], capabilities[feature]];
  const term = env.TERM ? `TERM is ${quote(env.TERM)}` : 'TERM is not set';
  return [
    ['ttycade', ownVersion(), `on Node ${process.versions.node}, ${process.platform} ${process.arch}`],
    ['Terminal', `${name} ${version}`.trim(), multiplexer ? `${term}, inside ${multiplexer}` : term],
    sizeRow(findings),
    charactersRow(findings),
    ['Colour', color, reasons.color, color === 'truecolor'],
    asked('Key releases', 'releases', ['real', 'inferred']),
    asked('Whole frames', 'synchronizedOutput'),
    asked('Side margins', 'margins'),
  ];
}
