// The bar at the top: views, undo and redo, and what leaves the editor.
import { canRedo, canUndo, changeVariants, redo, reoptimise, undo } from "./actions.js";
import { ask } from "./dialog.js";
import { button, byId, dropdown, fill, h } from "./dom.js";
import { exportWork } from "./exports.js";
import { showKeys } from "./keys.js";
import { printView } from "./print.js";
import { quitButton } from "./quit.js";
import { download, explain } from "./server.js";
import { roster, store, update, watch, work } from "./store.js";
import { say, t } from "./words.js";

/** The views that there is something to show in. */
export function availableViews() {
  return [
    "input",
    "line",
    ...(work() ? ["rules", "variants"] : []),
    ...(roster() ? ["roster", "matrix", "calendar"] : []),
  ];
}

function viewTabs() {
  const views = [
    ["input", t("Input", "输入")],
    ["rules", t("Rules and planning", "规则与编制")],
    ["roster", t("Roster", "交路")],
    ["matrix", t("Connections", "接续矩阵")],
    ["variants", t("Variants", "方案对比")],
    ["calendar", t("Calendar", "运用计划")],
    ["line", t("Line planning", "线路运行计划")],
  ];
  return views.map(([view, label]) =>
    button(label, () => update({ view }), {
      id: `view-${view}`,
      "aria-current": view === store.view && "page",
      disabled: !availableViews().includes(view),
    }),
  );
}

async function downloadRoster() {
  const broken = roster()?.violations.length ?? 0;
  const warning = t(
    `Broken rules: ${broken}. The workbook will list them, and is marked as not compliant.`,
    `现有 ${broken} 项违规。工作簿将列出这些违规，并标明方案不合规。`,
  );
  const title = t("This plan breaks rules", "此方案存在违规");
  if (broken === 0 || (await ask(title, [h("p", {}, warning)], t("Download anyway", "仍然下载")))) {
    await download("workbook").catch(explain);
  }
}

function switchLanguage() {
  const language = store.language === "zh" ? "en" : "zh";
  localStorage.setItem("language", language);
  update({ language });
}

function variantChoice() {
  const names = (work()?.variants ?? []).map((name, variant) => [String(variant), say(name)]);
  const attributes = { id: "variant", "aria-label": t("Variant", "方案"), disabled: Boolean(store.status?.job) };
  const open = (/** @type {string} */ chosen) => changeVariants({ action: "open", variant: Number(chosen) }).then(draw);
  return names.length > 1 && dropdown(attributes, names, String(work()?.variant), open);
}

function draw() {
  const idlePlan = Boolean(roster()) && !store.status?.job;
  const name = work()?.name;
  document.title = name ? `${name} – Jiaolu` : "Jiaolu";
  fill(
    byId("header"),
    h("img", { src: "icon.svg", alt: "" }),
    h("h1", {}, t("Jiaolu", "交路")),
    h("nav", { "aria-label": t("Views", "视图") }, viewTabs()),
    h("span", { id: "work-name", title: name }, name),
    variantChoice(),
    button(t("↶ Undo", "↶ 撤销"), undo, { id: "undo", title: "Ctrl+Z", disabled: !canUndo() }),
    button(t("↷ Redo", "↷ 重做"), redo, { id: "redo", title: "Ctrl+Y", disabled: !canRedo() }),
    button(t("Reoptimise…", "重新优化…"), reoptimise, {
      id: "reoptimise",
      title: t("Improve what is not pinned", "保留已锁定的接续，优化其余部分"),
      disabled: !idlePlan,
    }),
    button(t("Print", "打印"), printView, { id: "print", disabled: !roster() || store.view === "line" }),
    button(t("Export…", "导出…"), exportWork, { id: "export", disabled: !work() }),
    button(t("Download", "下载工作簿"), downloadRoster, {
      id: "download",
      class: "primary",
      disabled: !roster(),
    }),
    button(t("中文", "English"), switchLanguage, { id: "language", lang: t("zh", "en") }),
    button("?", showKeys, { id: "keys", "aria-label": t("Keys", "快捷键"), title: t("Keys", "快捷键") }),
    quitButton(),
  );
}

export function startHeader() {
  let searching = false;
  watch(["state", "view", "language"], draw);
  watch(["status"], () => {
    if (searching !== Boolean(store.status?.job)) {
      searching = !searching;
      draw();
    }
  });
}
