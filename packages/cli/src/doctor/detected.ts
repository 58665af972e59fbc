import { styleText } from 'node:util';
import { quote } from '@ttycade/core';
import { version as ownVersion } from '../installation.ts';
import type { Findings } from './examine.ts';
import { wrap } from './wrap.ts';

type Row = readonly [label: string, value: string, reason: string, isBest?: boolean];

const [LABEL_WIDTH, LEAST_VALUE_WIDTH] = [14, 9];

export function detected(findings: Findings): string[] {
  const rows = rowsOf(findings);
  const valueWidth = Math.max(LEAST_VALUE_WIDTH, ...rows.map(([, value]) => value.length)) + 2;
  const indent = LABEL_WIDTH + valueWidth;
  return rows.flatMap(([label, value, reason, isBest]) => {
    const padded = value.padEnd(valueWidth);
    const head =
      label.padEnd(LABEL_WIDTH) + (isBest === undefined ? padded : styleText(isBest ? 'green' : 'yellow', padded));
    return wrap(reason, findings.width - indent).map(
      (line, index) => (index === 0 ? head : ' '.repeat(indent)) + styleText('dim', line),
    );
  });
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
