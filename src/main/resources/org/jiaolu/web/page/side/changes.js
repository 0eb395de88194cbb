// The list of changes, the comparison with the starting plan, and the pins and bans.
/** @import {Figures} from "../types.js" */
import { goToStep, setLink } from "../actions.js";
import { showMore } from "../dialog.js";
import { button, h, pagedList, table } from "../dom.js";
import { change, figureNames } from "../figures.js";
import { goToTrain } from "../roster/selection.js";
import { isWeek, weekdayNames } from "../roster/week.js";
import { roster, work } from "../store.js";
import { number, say, t } from "../words.js";

/** @type {(text: string) => HTMLElement} */
const hint = (text) => h("p", { class: "padded quiet" }, text);

export function history() {
  const current = work()?.step ?? 0;
  const steps = (work()?.steps ?? []).map((step, place) => ({ ...step, place })).reverse();
  const time = d3.timeFormat("%m-%d %H:%M");
  return [
    hint(
      t(
        "Click a line to go back, or forward, to the plan as it was then.",
        "点击任一行，即可回到（或恢复到）当时的方案。",
      ),
    ),
    pagedList(
      steps,
      ({ label, time: when, place }) =>
        button(
          [h("span", { class: "spring" }, say(label)), h("time", { class: "quiet" }, time(new Date(when)))],
          () => goToStep(place),
          {
            id: `step-${place}`,
            class: place > current ? "row step undone" : "row step",
            "aria-current": place === current && "step",
          },
        ),
      showMore,
    ),
  ];
}

export function comparison() {
  const plan = roster();
  if (!plan) {
    return [];
  }
  /** @type {[keyof Figures, string, string?][]} */
  const names = [["violations", t("Broken rules", "违规")], ...figureNames(true)];
  const rows = names.map(([key, name, title]) => [
    h("span", { title }, name),
    number(plan.start[key]),
    number(plan.figures[key]),
    change(key, plan.figures[key] - plan.start[key]),
  ]);
  const trains = (/** @type {string[]} */ labels) =>
    (isWeek() ? [...new Set(labels)].join(", ") : labels.join(" + ")) || "–";
  const count = plan.changes.length;
  return [
    table(["", t("At the start", "初始方案"), t("Now", "当前"), t("Change", "变化")], rows, "numbers"),
    h("h2", { class: "padded" }, t(`Changed connections (${count})`, `变动的接续（${count}）`)),
    pagedList(
      plan.changes,
      ({ train, station, was, now, days }) =>
        button(
          [
            h("strong", {}, isWeek() && `${weekdayNames(days)} · `, `${train} → ${trains(now)}`),
            h("span", { class: "quiet" }, t(` at ${station}; was ${trains(was)}`, ` ${station}；原接 ${trains(was)}`)),
          ],
          () => goToTrain(train),
          { class: "row changed-connection" },
        ),
      showMore,
    ),
  ];
}

export function pins() {
  return [
    hint(
      t(
        "Reoptimise keeps every pinned connection and avoids every forbidden one. Select a train to pin or forbid the connection after it.",
        "重新优化时，已锁定的接续保持不变，已禁止的接续不会出现。选择车次后，可锁定或禁止其后续接续。",
      ),
    ),
    pagedList(
      work()?.links ?? [],
      ({ train, next, required, through }) =>
        h(
          "div",
          { class: "row pinned" },
          h("strong", {}, through ? t("Through", "贯通") : required ? t("Pinned", "锁定") : t("Forbidden", "禁止")),
          h(
            "span",
            { class: "spring" },
            button(`${train} → ${next}`, () => goToTrain(train), { class: "link" }),
          ),
          !through && button(t("Remove", "解除"), () => setLink(train, next, "none")),
        ),
      showMore,
    ),
  ];
}
