// The input of the open work: how it was read, what it still lacks, what a change broke, and its tables.
/** @import {Tables} from "../types.js" */
/** @import {Earlier} from "./opener.js" */
import { notify } from "../dialog.js";
import { button, byId, fill, h } from "../dom.js";
import { acceptAllButton, faultList } from "../faults.js";
import { acceptDrops } from "../files.js";
import { Refusal, get } from "../server.js";
import { roster, store, update, watch, watchView, work } from "../store.js";
import { number, say, t } from "../words.js";
import { draftCount, input, loadTables, tableNamed } from "./drafts.js";
import { guide } from "./guide.js";
import { openerCards } from "./opener.js";
import { TIMETABLE, drawTables, placeInTables, showTable, tableEditor } from "./table-editor.js";
import { fileMender, forgetFiles, takeDropped, upload } from "./upload.js";

const BROKEN_RULES_SHOWN = 3;

const opener = h("div", { class: "column opener" });
const above = h("div", { class: "column" });
const below = h("div", { class: "column" });
/** @type {Earlier[]} */
let earlier = [];
let accountOpen = false;

const welcomeCard = () =>
  h(
    "div",
    { class: "card" },
    h("h2", {}, t("From a timetable to a roster", "从时刻表到交路")),
    h(
      "ol",
      {},
      h(
        "li",
        {},
        t("Open a timetable as you keep it, and see that it was read rightly.", "打开现有的时刻表，核对读取结果。"),
      ),
      h("li", {}, t("Give the depot, the km and the limits, and plan.", "补充动车所、里程和限值，开始编制。")),
      h(
        "li",
        {},
        t(
          "Swap trains by hand, pin what must stay, and reoptimise the rest.",
          "手工交换车次，锁定必须保留的接续，再优化其余部分。",
        ),
      ),
      h("li", {}, t("Print the roster, or download it as a workbook.", "打印交路，或下载为工作簿。")),
    ),
    h(
      "p",
      { class: "quiet" },
      t(
        "Nothing leaves this computer, and your own files are never changed.",
        "所有数据只留在本机，原文件不会被改动。",
      ),
    ),
  );

function faultsCard() {
  const { faults } = upload;
  const mender = { ...fileMender, place: placeInTables };
  return h(
    "div",
    { id: "faults", class: "card", role: "alert", inert: upload.busy },
    h(
      "div",
      { class: "title" },
      h("h2", {}, t(`The input cannot be used. Faults: ${faults.length}`, `输入无法使用，共 ${faults.length} 处问题`)),
      acceptAllButton(faults, mender),
      button(t("Leave these files", "放弃这些文件"), forgetFiles, { id: "leave-files" }),
    ),
    h(
      "p",
      { class: "quiet" },
      t(
        "Mend them here, or change how the files are read. Your files stay as they are.",
        "可直接在这里修改，或调整读取选项。原文件不会被改动。",
      ),
    ),
    faultList(faults, "error", mender),
  );
}

/** @type {(tables: Tables) => HTMLElement} */
function readingCard({ account, fileWarnings, termini }) {
  const depots = new Set(tableNamed("depots")?.rows.map(([name]) => name));
  /** @type {[string, number][]} */
  const counts = [
    [t("Trains", "车次"), tableNamed("timetable")?.rows.length ?? 0],
    [t("Termini", "始发终到站"), termini.length],
    [t("Depots", "动车所"), depots.size],
  ];
  const doubts = fileWarnings.length;
  const details = h(
    "details",
    { open: accountOpen },
    h(
      "summary",
      {},
      t(`How ${work()?.name} was read`, `${work()?.name} 的读取结果`),
      doubts > 0 && h("strong", { class: "doubts" }, t(` ⚠ Warnings: ${doubts}`, ` ⚠ ${doubts} 条提示`)),
    ),
    h(
      "ul",
      {},
      account.map((note) => h("li", {}, say(note))),
    ),
    faultList(fileWarnings, "warning"),
  );
  details.addEventListener("toggle", () => (accountOpen = details.open));
  return h(
    "div",
    { id: "reading", class: "card" },
    h(
      "div",
      { class: "title" },
      h(
        "p",
        { class: "counts spring" },
        counts.map(([name, count]) => h("span", {}, `${name} `, h("strong", {}, number(count)))),
      ),
      button(
        roster() ? t("Go to the roster →", "查看交路 →") : t("Set the rules and plan →", "设定规则并编制 →"),
        () => update({ view: roster() ? "roster" : "rules" }),
        { id: "onward", class: "primary" },
      ),
    ),
    details,
  );
}

function brokenCard() {
  const broken = roster()?.violations ?? [];
  return (
    broken.length > 0 &&
    h(
      "div",
      { id: "what-broke", class: "card" },
      h("h2", {}, t(`The plan breaks rules (${broken.length})`, `当前方案存在违规（${broken.length}）`)),
      broken
        .slice(0, BROKEN_RULES_SHOWN)
        .map(({ rule, message }) => h("p", { class: "breach" }, h("strong", {}, `✕ ${say(rule)}`), " ", say(message))),
      h(
        "p",
        {},
        button(t("See all in the roster", "在交路中查看全部"), () => update({ view: "roster" }), { class: "link" }),
      ),
    )
  );
}

function drawReport() {
  const tables = work() && !upload.busy && upload.faults.length === 0 ? input.tables : null;
  tableEditor.hidden = !tables;
  fill(below, tables && brokenCard());
  if (tables) {
    fill(above, readingCard(tables), guide(tables));
    drawTables();
  } else if (upload.faults.length > 0) {
    fill(above, faultsCard());
  } else {
    fill(above, upload.busy || work() ? h("p", { class: "card" }, t("Reading…", "正在读取…")) : welcomeCard());
  }
}

function draw() {
  fill(opener, openerCards(earlier));
  drawReport();
}

let shownWork = "";

async function refresh() {
  try {
    const otherWork = shownWork !== (work()?.id ?? "none");
    if (otherWork) {
      shownWork = work()?.id ?? "none";
      input.tables = null;
      if (!upload.busy) {
        forgetFiles();
      }
      draw();
      earlier = await get("earlier");
    }
    draw();
    await loadTables();
    if (otherWork) {
      showTable(TIMETABLE);
    }
  } catch (error) {
    if (!(error instanceof Refusal)) {
      throw error;
    }
    if (error.code !== "stale") {
      notify(error.message);
    }
  }
}

export function startInputView() {
  byId("input-view").append(opener, h("div", { class: "column spring" }, above, tableEditor, below));
  upload.changed = draw;
  input.changed = drawReport;
  watchView("input", ["state"], refresh);
  watch(["view"], () => {
    if (store.view !== "input" && draftCount() > 0 && !input.busy) {
      notify(t("Rows that you typed into the input are not yet in force.", "输入表中有已填写的行尚未生效。"));
    }
  });
  acceptDrops((files) => store.view !== "line" && takeDropped(files));
}
