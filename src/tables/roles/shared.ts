/** Columns and signs that several roles have. */
import { findPeriodColumn, unitOfName } from '../demand/period-column';
import { DATE_WORDS, PACKS, QUANTITY_WORDS, type RoleColumn } from '../read/columns';
import { readingsIn } from '../read/dates';
import { findPeriods, type PeriodColumns } from '../read/periods';
import type { Headings, Table } from '../read/table';
import type { Look } from './role';

/** What was promised comes before what was asked for, and leaving the plant before arriving. */
export const DUE_WORDS =
  'due, due on, due by, date due, due dt, order due date, confirmed ship date, confirmed date, confirmed delivery date, promised ship date, promised date, promise date, promised delivery date, promised, ship date, ship by, ship by date, shipping date, dispatch date, despatch date, planned ship date, scheduled ship date, goods issue date, requested ship date, delivery date, deliv date, delivery due date, deliver by, delivery, required date, date required, required by, req by, req date, requested date, request date, requested delivery date, req delivery date, need date, need by, need by date, needed by, wanted by, wanted on, want date, date wanted, deadline, etd, bestätigter termin, fälligkeit, fälligkeitsdatum, fällig, versanddatum, liefertermin, lieferdatum, wunschtermin, wunschlieferdatum, termin, fecha confirmada, fecha prometida, fecha de envío, fecha de entrega, fecha entrega, fecha requerida, fecha de vencimiento, vencimiento, date confirmée, date d’expédition, date de livraison, date livraison, date demandée, date d’échéance, échéance, data confirmada, data prometida, data de entrega, data entrega, prazo de entrega, prazo';

export const QUANTITY: RoleColumn = {
  label: 'Quantity',
  isFigure: true,
  takesParts: true,
  words: QUANTITY_WORDS,
  units: PACKS,
};

export const DATE: RoleColumn = {
  label: 'Date',
  key: 'date',
  isDate: true,
  takesParts: true,
  words: `${DATE_WORDS}, day, tag, día, jour, week, week commencing, week starting, woche, semana, semaine`,
};

export const AS_OF = 'as of, as of date, as at, snapshot date, snapshot, stichtag';

export const SHIFT_NAME: RoleColumn = {
  label: 'Shift',
  words: 'shift name, shift type, shift id, schicht, turno, équipe, poste',
};

export const STEP: RoleColumn = {
  label: 'Step',
  isFound: true,
  words:
    'step no, step number, sequence, seq, seq no, sequence no, op seq, operation seq, operation no, operation number, op no, op, operation, stage, vorgang, arbeitsgang, schritt, operación, paso, etapa, étape, operação',
};

export const TOOL_WORDS =
  'mould, mold, tool, die, fixture, mould id, mold id, tool id, werkzeug, molde, moule, outil, herramienta, ferramenta';
export const TOOL: RoleColumn = { label: 'Tool', isUnused: true, words: TOOL_WORDS };

export function periodsAcross(
  { texts, all }: Pick<Headings, 'texts' | 'all'>,
  table: Table,
): PeriodColumns | undefined {
  return findPeriods(texts, all, unitOfName(table));
}

/** Whether it has a figure for each item and period, with the periods across or down. */
export function isByPeriod({ table, headings, columns }: Look<'item' | 'quantity'>): boolean {
  if (!columns.item) return false;
  if (periodsAcross(headings, table)) return true;
  return Boolean(
    columns.quantity &&
    findPeriodColumn({ ...headings, columns: { item: columns.item, quantity: columns.quantity } }, table),
  );
}

/** Whether a column's dates all lie before the start. */
export function isPast({ table, context }: Look, column?: { index: number }): boolean {
  const { start } = context.settings;
  const dates = (column ? table.profileOf(column).values : []).flatMap((text) => readingsIn(text) ?? []);
  return start !== undefined && dates.length > 0 && !dates.some((date) => date >= start);
}
