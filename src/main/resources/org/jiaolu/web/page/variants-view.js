// The variants of the open work side by side, to compare, open, copy, rename and delete.
/** @import {Child} from "./dom.js" */
/** @import {Figures, Text} from "./types.js" */
import { changeVariants } from "./actions.js";
import { presentChainsButtons } from "./chains.js";
import { ask, askFor } from "./dialog.js";
import { button, byId, fill, h } from "./dom.js";
import { change, figureNames, verdictBadge } from "./figures.js";
import { Refusal, get } from "./server.js";
import { store, watchView, work } from "./store.js";
import { number, roundsToZero, say, t } from "./words.js";

/**
 * @typedef {object} Side
 * @property {Text} name
 * @property {Text} step
 * @property {number} trains
 * @property {number} days
 * @property {boolean} maintenance
 * @property {boolean} balanceKm
 * @property {Figures | null} figures
 * @property {string | null} verdict
 * @property {Text[]} input how it differs from that of the open variant
 * @property {number | null} otherConnections
 */

/** Those of a day or of a week are shown for the period of the open variant. */
const TOTALS = ["inspections", "rotations", "emptyKm"];

/** @type {(action: "copy" | "rename", variant: number, proposed: string) => Promise<void>} */
async function withName(action, variant, proposed) {
  const copying = action === "copy";
  const title = copying ? t("Name the copy", "为副本命名") : t("Rename the variant", "重命名方案");
  const name = await askFor(title, h("input", { value: proposed, maxlength: 60 }), t("OK", "确定"));
  if (name) {
    await changeVariants({ action, variant, name });
  }
}

function freeName() {
  const taken = work()?.variants.map(say) ?? [];
  const names = d3.range(taken.length + 1, 2 * taken.length + 2).map((n) => t(`Variant ${n}`, `方案 ${n}`));
  return names.find((name) => !taken.includes(name)) ?? "";
}

/** @type {(variant: number, name: string) => Promise<void>} */
async function remove(variant, name) {
  const warning = t(
    "Its plan and its history go with it. Undo does not bring it back.",
    "其交路和修改记录将一并删除，且无法撤销。",
  );
  if (await ask(t(`Delete ${name}?`, `删除“${name}”？`), [h("p", {}, warning)], t("Delete", "删除"))) {
    await changeVariants({ action: "delete", variant });
  }
}

/** @type {(side: Side, variant: number) => HTMLElement} */
function heading(side, variant) {
  const open = variant === work()?.variant;
  const name = say(side.name);
  const action = (/** @type {string} */ id, /** @type {string} */ label, /** @type {() => unknown} */ act) =>
    button(label, act, { id: `${id}-variant-${variant}`, class: "link" });
  return h(
    "th",
    { scope: "col", class: open && "open" },
    h("h2", {}, name),
    h(
      "div",
      { class: "buttons" },
      open
        ? h("strong", {}, t("Open now", "当前方案"))
        : action("open", t("Open", "打开"), () => changeVariants({ action: "open", variant })),
      action("copy", t("Copy", "复制"), () => withName("copy", variant, freeName())),
      action("rename", t("Rename", "重命名"), () => withName("rename", variant, name)),
      (work()?.variants.length ?? 0) > 1 && action("delete", t("Delete", "删除"), () => remove(variant, name)),
    ),
  );
}

/** @type {(side: Side, open: Side, key: keyof Figures) => Child[]} A difference only between figures of one kind. */
function figure(side, open, key) {
  if (!side.figures) {
    return ["–"];
  }
  const balance = key === "spread" || key === "deviation";
  if (balance && side.balanceKm !== open.balanceKm) {
    return [`${number(side.figures[key])} ${side.balanceKm ? t("km", "公里") : t("min", "分钟")}`];
  }
  if (key === "inspections" && !side.maintenance) {
    return ["–"];
  }
  const value = side.figures[key] * (TOTALS.includes(key) ? open.days / side.days : 1);
  const difference = open.figures ? value - open.figures[key] : 0;
  return [h("strong", {}, number(value)), " ", !roundsToZero(difference) && change(key, difference)];
}

/** @type {(variants: Side[], start: Side | null) => HTMLElement} */
function comparison(variants, start) {
  const open = variants[work()?.variant ?? 0];
  const sides = start ? [...variants, start] : variants;
  const row = (
    /** @type {string} */ id,
    /** @type {string} */ name,
    /** @type {(side: Side) => Child[]} */ cell,
    title = "",
  ) =>
    h(
      "tr",
      { id: `compared-${id}` },
      h("th", { scope: "row", title }, name),
      sides.map((side) => h("td", { class: side === open && "open" }, cell(side))),
    );
  const startName = start && t(`${say(start.name)} at its start`, `“${say(start.name)}”的起点`);
  return h(
    "table",
    { id: "variants", class: "list" },
    h("tr", {}, h("td"), variants.map(heading), startName && h("th", { scope: "col" }, h("h2", {}, startName))),
    row("verdict", t("Verdict", "核查结论"), ({ verdict, figures }) => [
      verdict && figures ? verdictBadge(verdict, figures.violations) : t("No plan yet", "尚未编制"),
    ]),
    row("trains", t("Trains", "车次"), ({ trains, days }) => [number(trains), days > 1 && t(" (a week)", "（按周）")]),
    figureNames(true).map(([key, name, meaning]) => row(key, name, (side) => figure(side, open, key), meaning)),
    row("connections", t("Connections that differ", "不同的接续"), (side) => [
      side === open || side.otherConnections === null ? "–" : number(side.otherConnections),
    ]),
    row("input", t("Input that differs", "输入的差别"), ({ input }) =>
      input.length > 0 ? input.map((clause) => h("p", {}, say(clause))) : ["–"],
    ),
    row("step", t("Last change", "最近的修改"), ({ step }) => [h("span", { class: "quiet" }, say(step))]),
  );
}

async function draw() {
  const revision = store.state?.revision ?? "";
  const sides = await get("comparison", { revision }).catch((error) => {
    if (!(error instanceof Refusal)) {
      throw error;
    }
  });
  if (!sides || revision !== store.state?.revision) {
    return;
  }
  const hint = t(
    "Copy a variant to try something out: each has its own tables, rules, plan and history. Differences are from the open one.",
    "复制一个方案即可另作尝试：各方案有各自的输入表、规则、交路和修改记录。差值均以当前方案为基准。",
  );
  fill(
    byId("variants-view"),
    h(
      "div",
      { class: "card spring" },
      h(
        "div",
        { class: "title" },
        h("p", { class: "quiet spring" }, hint),
        h("strong", {}, t("Present chains", "现行交路")),
        presentChainsButtons("compared"),
      ),
      h("div", { class: "wide" }, comparison(sides.variants, sides.start)),
    ),
  );
}

export const startVariantsView = () => watchView("variants", ["state"], draw);
