// Any input table as a sheet to type and paste into. It knows no table by name but the timetable.
/** @import {Mender} from "../faults.js" */
/** @import {Fault, Table} from "../types.js" */
import { askFor, notify } from "../dialog.js";
import { button, choices, dropdown, fill, h } from "../dom.js";
import { acceptAllButton, faultList } from "../faults.js";
import { Grid } from "../grid.js";
import { number, say, t } from "../words.js";
import { CellField } from "./cell-field.js";
import { FIRST_ROW, discard, draftCount, draftOf, input, rowCount, rowOf, submit, tableNamed, type } from "./drafts.js";
import { takeIn } from "./upload.js";

export const TIMETABLE = "timetable";
const MOST_CHOICES = 200;

let sheet = TIMETABLE;
/** @type {number[]} The rows that pass the search, and then an empty one to add to. */
let shown = [];
/** @type {number | null} Where a Shift-click began to select, among the rows shown. */
let anchor = null;

const current = () => /** @type {Table} */ (tableNamed(sheet));
const grid = new Grid("table-cells");
const cellField = new CellField(grid, { active, paste });
const search = h("input", { id: "table-search", type: "search", oninput: () => showRow(null) });
const tabs = h("div", { class: "table-tabs" });
const actions = h("div", { class: "spring buttons" });
const findings = h("div", { id: "table-findings" });

export const tableEditor = h(
  "div",
  { id: "tables", class: "card" },
  tabs,
  h("div", { class: "table-tools" }, search, actions),
  cellField.element,
  findings,
);

grid.element.addEventListener("mousedown", ({ shiftKey }) => (anchor = shiftKey ? (anchor ?? grid.active[0]) : null));
cellField.field.addEventListener("keydown", ({ key }) => key !== "Shift" && (anchor = null), { capture: true });

function active() {
  const table = tableNamed(sheet);
  const [row, column] = [shown[grid.active[0]], grid.active[1]];
  if (!table?.columns[column] || row === undefined) {
    return null;
  }
  const { name, choices: words } = table.columns[column];
  const termini = input.tables?.termini ?? [];
  return {
    value: rowOf(table, row)[column],
    label: cellName(table, row + FIRST_ROW, column + 1),
    choices: name.en === "station" && termini.length <= MOST_CHOICES ? termini : words.map(say),
    write: (/** @type {string} */ value) => {
      type(table, row, column, value);
      submit();
    },
  };
}

/** @type {(table: Table, row: number, column: number) => string} Both count as in a spreadsheet. */
function cellName(table, row, column) {
  const heading = table.columns[column - 1]?.name;
  const parts = [say(table.name), t(`row ${row}`, `第 ${row} 行`), heading && say(heading)];
  return parts.filter(Boolean).join(t(", ", "，"));
}

/** @type {(block: string[][]) => void} */
function paste(block) {
  const table = current();
  const headings = table.columns.flatMap(({ name }) => [name.en, name.zh]);
  const [top, left] = grid.active;
  if (block[0].filter((cell) => headings.includes(cell.trim().toLowerCase())).length > 1) {
    pasteTable(d3.tsvFormatRows(block));
  } else if (block.some((cells) => cells.slice(table.columns.length - left).some(Boolean))) {
    notify(t("Nothing was pasted: it has more columns than fit here.", "未粘贴：列数超出了本表的范围。"));
  } else {
    const rows = block.map((_, down) => shown[top + down] ?? (shown.at(-1) ?? 0) + top + down - shown.length + 1);
    block.forEach((cells, down) =>
      cells
        .slice(0, table.columns.length - left)
        .forEach((cell, across) => type(table, rows[down], left + across, cell.trim())),
    );
    submit();
  }
}

/** A table with its headers is read as a file would be, so its columns may have any order and any usual name. */
async function pasteTable(text = "") {
  const name = say(current().name);
  const pasted = await askFor(
    t(`Replace the ${name} table`, `替换“${name}”表`),
    h("textarea", { rows: 12, wrap: "off" }, text),
    t("Replace", "替换"),
    t("Copy the table in Excel with its headers, and paste it here.", "在 Excel 中连同表头复制整张表，粘贴到这里。"),
  );
  if (pasted) {
    await takeIn([new File([pasted], `${name}.tsv`)]);
  }
}

function selectedRows() {
  const [first, last] = d3.sort([anchor ?? grid.active[0], grid.active[0]]);
  return shown.slice(first, last + 1).filter((row) => row < rowCount(current()));
}

function removeRows() {
  const table = current();
  selectedRows().forEach((row) => table.columns.forEach((_, column) => type(table, row, column, "")));
  anchor = null;
  submit();
}

/** @type {(row: number | null, column?: number) => void} Null for the first, without the focus. */
function showRow(row, column = 0) {
  anchor = null;
  if (row !== null) {
    search.value = "";
  }
  drawTables();
  grid.centreOn(row ?? 0, column);
  if (row !== null) {
    cellField.element.scrollIntoView({ block: "nearest" });
    cellField.enter();
  }
}

/** @type {(name: string) => void} */
export function showTable(name) {
  sheet = name;
  search.value = "";
  showRow(null);
}

/** @type {(fault: Fault) => HTMLElement | string} The place of a fault in the work's tables, in the page's words. */
export function placeInTables({ at, place }) {
  const table = at?.file === "" && tableNamed(at.sheet);
  if (!at || !table) {
    return say(place);
  }
  const goThere = () => {
    sheet = at.sheet;
    showRow(at.row - FIRST_ROW, Math.max(at.column - 1, 0));
  };
  return button(cellName(table, at.row, at.column), goThere, { class: "link" });
}

/** @type {Mender} */
const mender = {
  write(cells) {
    for (const { at, value } of cells) {
      type(/** @type {Table} */ (tableNamed(at.sheet)), at.row - FIRST_ROW, at.column - 1, value);
    }
    submit({ evenUnfinished: true });
  },
  options: ["readAs"],
  setOption: (_, readAs) => submit({ evenUnfinished: true, readAs }),
  place: placeInTables,
};

/** @type {(tables: Table[]) => void} */
function drawTabs(tables) {
  const [open, further] = [true, false].map((wanted) =>
    tables.filter((table) => wanted === (table.usual || table.rows.length > 0 || table.sheet === sheet)),
  );
  /** @type {[string, string][]} */
  const names = open.map(({ sheet: key, name, rows }) => [
    key,
    `${say(name)} ${rows.length ? number(rows.length) : ""}`,
  ]);
  const more = t("More tables…", "其他表…");
  const others = [["", more], ...further.map((table) => [table.sheet, say(table.name)])];
  fill(
    tabs,
    choices("table", names, sheet, showTable),
    further.length > 0 && dropdown({ id: "more-tables", "aria-label": more }, others, "", showTable),
  );
}

function drawActions() {
  const trains = sheet === TIMETABLE;
  const waiting = !input.busy && draftCount() > 0;
  search.placeholder = t("Find in this table", "在本表中查找");
  search.setAttribute("aria-label", search.placeholder);
  fill(
    actions,
    button(trains ? t("Add a train", "增开车次") : t("Add a row", "添加行"), () => showRow(rowCount(current())), {
      id: "add-row",
    }),
    button(trains ? t("Cancel the train", "停运所选车次") : t("Delete the row", "删除所选行"), removeRows, {
      id: "remove-rows",
      title: t("Shift and a click select several rows", "按住 Shift 单击可选择多行"),
    }),
    button(t("Paste a whole table…", "粘贴整张表…"), () => pasteTable(), { id: "paste-table" }),
    h(
      "span",
      { id: "draft-state", class: "spring", role: "status" },
      input.busy && t("Checking…", "正在核查…"),
      waiting && t(`Rows not yet in force: ${draftCount()}`, `${draftCount()} 行尚未生效`),
    ),
    waiting && button(t("Apply", "应用"), () => submit({ evenUnfinished: true }), { id: "apply-drafts" }),
    waiting && button(t("Discard", "放弃"), discard, { id: "discard-drafts" }),
  );
}

/** @type {(table: Table, faults: Fault[], severity: string) => void} */
function drawGrid(table, faults, severity) {
  const wanted = search.value.trim().toLowerCase();
  const count = rowCount(table);
  const found = (/** @type {number} */ row) =>
    draftOf(table, row) || table.rows[row]?.some((cell) => cell.toLowerCase().includes(wanted));
  shown = [...d3.range(count).filter((row) => !wanted || found(row)), count];
  const marked = new Map(
    faults.flatMap((fault) =>
      fault.at?.sheet === sheet ? [[`${fault.at.row - FIRST_ROW},${fault.at.column - 1}`, fault]] : [],
    ),
  );
  const cell = (/** @type {number} */ place, /** @type {number} */ column) => {
    const row = shown[place];
    const fault = marked.get(`${row},${column}`);
    const content = rowOf(table, row)[column];
    const classes = [
      draftOf(table, row)?.cells[column] !== undefined && "typed",
      fault && severity,
      (place - grid.active[0]) * (place - (anchor ?? grid.active[0])) <= 0 && "selected",
    ];
    return { content, title: fault ? say(fault.problem) : content, className: classes.filter(Boolean).join(" ") };
  };
  const heading = (/** @type {number} */ column) => {
    const { name, required } = table.columns[column];
    const letter = String.fromCharCode("A".charCodeAt(0) + column);
    return { content: [say(name) + (required ? " *" : ""), h("small", {}, letter)], title: say(name) };
  };
  grid.show(
    {
      rows: shown.length,
      columns: table.columns.length,
      headingWidth: 54,
      columnWidth: sheet === TIMETABLE ? 104 : 150,
      corner: "1",
      rowHeading: (place) => ({ content: shown[place] === count ? "+" : String(shown[place] + FIRST_ROW) }),
      columnHeading: heading,
      cell,
      choose: () => cellField.enter(),
      drawn: () => cellField.follow(),
    },
    say(table.name),
  );
}

export function drawTables() {
  if (!input.tables) {
    return;
  }
  const refused = input.faults.length > 0;
  const faults = refused ? input.faults : draftCount() > 0 ? [] : input.tables.warnings;
  const severity = refused ? "error" : "warning";
  drawTabs(input.tables.tables);
  drawActions();
  drawGrid(current(), faults, severity);
  fill(findings, refused && acceptAllButton(faults, mender), faultList(faults, severity, mender));
}
