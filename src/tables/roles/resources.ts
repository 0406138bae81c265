/** Crews and tools, and what uses them. */
import { ITEM, LINE, type RoleColumn } from '../read/columns';
import { OF_MAKING, type Role } from './role';
import { SHIFT_NAME, TOOL_WORDS } from './shared';

const RESOURCE: RoleColumn = {
  label: 'Resource',
  words: `resource id, resource name, crew, crew type, team, skill, labour type, labor type, ${TOOL_WORDS}, ressource, recurso`,
};
const UNCHECKED = 'The schedule does not keep runs from using a crew or a tool at once.';

export const resources: Role<'resource' | 'available' | 'shift'> = {
  name: 'resources',
  title: 'resources',
  about: 'How many there are of each crew or tool.',
  hints:
    'resource, crew, labour, labor, workforce, manpower, staff, operator, tool, tooling, mould, mold, personal, werkzeug',
  columns: {
    resource: RESOURCE,
    available: {
      label: 'Available',
      isFigure: true,
      words:
        'number available, qty available, available qty, count, headcount, number, quantity, qty, copies, anzahl, verfügbar, disponible',
    },
    shift: SHIFT_NAME,
  },
  needs: ['resource', 'available'],
  against: [...OF_MAKING, 'item', 'hoursPerDay'],
  signs: [{ weight: 6, why: 'says how many there are of each resource', holds: () => true }],
  doubts: [
    {
      weight: 3,
      why: 'has other names beside them',
      holds: ({ table, columns: { resource } }) =>
        table.headings.all.some(
          (column) => column.index < (resource?.index ?? 0) && table.profileOf(column).kinds.includes('text'),
        ),
    },
  ],
  unchecked: UNCHECKED,
};

export const uses: Role<'resource' | 'line' | 'item' | 'amount' | 'during'> = {
  name: 'uses',
  title: 'uses of resources',
  about: 'Which line or item needs which crew or tool.',
  hints: 'use, usage, requirement, tool, tooling, mould, mold, crew',
  columns: {
    resource: RESOURCE,
    line: LINE,
    item: ITEM,
    amount: { label: 'Amount', isFigure: true, words: 'needed, required, quantity, qty, count' },
    during: { label: 'During', words: 'when, phase' },
  },
  needs: ['resource', ['line', 'item']],
  against: [...OF_MAKING, 'demandRate', 'onHand', 'hoursPerDay', 'date'],
  signs: [
    {
      weight: 6,
      why: 'says what needs each resource',
      // Beside an item alone, a Resource may be its line.
      holds: ({ columns, isNamed, headings }) =>
        headings.all.length <= Object.keys(columns).length + 1 &&
        (isNamed || columns.during || columns.line || columns.resource?.key !== 'line'),
    },
  ],
  unchecked: UNCHECKED,
};
