import { type BaseContext, defineResource, type PluginOf, type Resource } from '@ttycade/core';
import { type Border, Cells, type Color, channels } from '@ttycade/graphics';

export interface ThemeFields {
  color: Color;
  background: Color;
  /** Titles, what has the focus, and the full part of a bar. */
  accent: Color;
  /** Borders, placeholders, and the empty part of a bar. */
  muted: Color;
  border: Border;
}

export const Theme: Resource<ThemeFields> = defineResource<ThemeFields>(
  'Theme',
  {
    color: '#e8e6f2',
    background: '#1b1928',
    accent: '#ffcf5c',
    muted: '#8b87a6',
    border: 'rounded',
  },
  { looks: true },
);

export function theme(fields: Partial<ThemeFields>): PluginOf<BaseContext, unknown> {
  // Each of these refuses a slip now, rather than when a panel first opens.
  Theme(fields);
  const { border, ...colors } = fields;
  for (const color of Object.values(colors)) channels(color);
  new Cells(0, 0).box({ column: 0, row: 0, columns: 0, rows: 0 }, { border });
  return { name: 'theme', enter: ({ world }) => void Object.assign(world.resource(Theme), fields) };
}
