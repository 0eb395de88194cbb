// The tables of the open work, and the rows that were typed into them and are not yet accepted.
/** @import {Fault, Table, Tables} from "../types.js" */
import { notify } from "../dialog.js";
import { Refusal, change, explain, get } from "../server.js";
import { store, work } from "../store.js";
import { say, t } from "../words.js";

/** A sheet's header is its row 1. */
export const FIRST_ROW = 2;

/**
 * @typedef {object} Draft
 * @property {string} sheet
 * @property {number} row counted from 0
 * @property {string[] | null} base the row that was typed over; null for a new one
 * @property {Record<number, string>} cells by column
 */

export const input = {
  /** @type {Tables | null} */
  tables: null,
  /** @type {Fault[]} Why the drafts were refused. */
  faults: [],
  busy: false,
  /** Called after every change of these. */
  changed: () => {},
};

/** @type {Map<string, Draft>} */
let drafts = new Map();
const loaded = { revision: "", language: "", variant: "" };

/** @type {(sheet: string, row: number) => string} */
const keyOf = (sheet, row) => `${sheet}/${row}`;

/** @type {(sheet: string) => Table | undefined} */
export const tableNamed = (sheet) => input.tables?.tables.find((table) => table.sheet === sheet);

/** @type {(table: Table, row: number) => Draft | undefined} */
export const draftOf = (table, row) => drafts.get(keyOf(table.sheet, row));

export const draftCount = () => drafts.size;

/** @type {(table: Table, row: number) => string[]} With whatever was typed over it. */
export function rowOf(table, row) {
  const typed = draftOf(table, row)?.cells;
  return table.columns.map((_, column) => typed?.[column] ?? table.rows[row]?.[column] ?? "");
}

/** @type {(table: Table) => number} */
export const rowCount = (table) =>
  Math.max(table.rows.length, d3.max(drafts.values(), ({ sheet, row }) => (sheet === table.sheet ? row + 1 : 0)) ?? 0);

/** @type {(table: Table, row: number, column: number, value: string) => void} Nothing is sent until `submit`. */
export function type(table, row, column, value) {
  const draft = draftOf(table, row) ?? { sheet: table.sheet, row, base: table.rows[row] ?? null, cells: {} };
  draft.cells[column] = value;
  drafts.set(keyOf(table.sheet, row), draft);
}

export function discard() {
  drafts.clear();
  input.faults = [];
  settle();
}

/** Drafts outlast a reload of the tab. */
function settle() {
  try {
    sessionStorage.setItem(loaded.variant, JSON.stringify([...drafts.values()]));
  } catch {
    notify(t("What you typed is too much to keep over a reload.", "输入的内容过多，刷新页面后将无法保留。"));
  }
  input.changed();
}

/** @type {(draft: Draft, table: Table) => number} Where its row now is, after an undo for one; -1 if it is gone. */
function rowNow({ row, base, cells }, table) {
  const name = table.rows[row]?.[0];
  if (name !== undefined && [base?.[0], cells[0]].includes(name)) {
    return row;
  }
  return base ? table.rows.findIndex((other) => String(other) === String(base)) : rowCount(table);
}

/** @type {(earlier: Draft[]) => void} */
function carryOver(earlier) {
  drafts = new Map();
  for (const draft of d3.sort(earlier, ({ row }) => row)) {
    const table = tableNamed(draft.sheet);
    const row = table ? rowNow(draft, table) : -1;
    if (table && row >= 0) {
      Object.entries(draft.cells).forEach(([column, value]) => type(table, row, Number(column), value));
    } else {
      notify(t("A row that you had typed into is no longer there.", "此前填写过的某一行已不存在。"));
    }
  }
}

/** @type {Promise<unknown>} */
let lastLoad = Promise.resolve();

/** Fetches the tables unless they are those of the latest revision. One load waits for another, which may spare it. */
export function loadTables() {
  const load = lastLoad.then(fetchTables);
  lastLoad = load.catch(() => undefined);
  return load;
}

async function fetchTables() {
  const wanted = {
    revision: store.state?.revision ?? "",
    language: store.language,
    variant: `${work()?.id}/${work()?.variants[work()?.variant ?? 0].en}`,
  };
  if (!work() || (input.tables && wanted.revision === loaded.revision && wanted.language === loaded.language)) {
    return;
  }
  const tables = await get("tables", { lang: wanted.language, revision: wanted.revision });
  if (wanted.revision === store.state?.revision && wanted.language === store.language) {
    const kept = wanted.variant === loaded.variant ? null : (sessionStorage.getItem(wanted.variant) ?? "[]");
    input.tables = tables;
    input.faults = wanted.revision === loaded.revision ? input.faults : [];
    Object.assign(loaded, wanted);
    carryOver(kept ? JSON.parse(kept) : [...drafts.values()]);
    settle();
  }
}

/** A new row is not sent while the planner is still filling in what it needs. */
const unfinished = () =>
  [...drafts.values()].some(
    ({ sheet, base, cells }) =>
      !base &&
      Object.values(cells).some(Boolean) &&
      tableNamed(sheet)?.columns.some(({ required }, column) => required && !cells[column]),
  );

/** Neighbouring rows go as one block, which keeps a large paste small. */
function blocks() {
  /** @type {{sheet: string, row: number, column: number, values: string[][]}[]} */
  const all = [];
  for (const { sheet, row } of d3.sort(
    drafts.values(),
    (draft) => draft.sheet,
    (draft) => draft.row,
  )) {
    const last = all.at(-1);
    const values = rowOf(/** @type {Table} */ (tableNamed(sheet)), row);
    if (last?.sheet === sheet && last.row + last.values.length === row + FIRST_ROW) {
      last.values.push(values);
    } else {
      all.push({ sheet, row: row + FIRST_ROW, column: 1, values: [values] });
    }
  }
  return all;
}

/** @type {(sent: Draft[]) => void} What was typed meanwhile stays. */
function forget(sent) {
  for (const { sheet, row, cells } of sent) {
    const key = keyOf(sheet, row);
    if (JSON.stringify(drafts.get(key)?.cells) === JSON.stringify(cells)) {
      drafts.delete(key);
    }
  }
}

/**
 * Sends the drafts. If they are refused they stay, with their faults.
 *
 * @param {{evenUnfinished?: boolean, readAs?: string}} [how]
 */
export async function submit({ evenUnfinished = false, readAs = "" } = {}) {
  if (input.busy || drafts.size === 0 || (unfinished() && !evenUnfinished)) {
    settle();
    return;
  }
  const sent = structuredClone([...drafts.values()]);
  const before = loaded.revision;
  input.busy = true;
  settle();
  let goOn;
  try {
    await change("tables", { edits: blocks(), readAs }, false, before);
    forget(sent);
    input.faults = [];
    const now = work();
    if (now && store.state?.revision !== before) {
      notify(say(now.steps[now.step].label));
    }
    await loadTables();
    goOn = true;
  } catch (error) {
    if (error instanceof Refusal && error.code === "bad_input") {
      input.faults = error.faults;
      goOn = JSON.stringify(sent) !== JSON.stringify([...drafts.values()]);
    } else {
      await explain(error);
    }
  }
  input.busy = false;
  await (goOn ? submit() : settle());
}
