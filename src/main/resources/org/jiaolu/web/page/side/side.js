// The panel beside the charts: broken rules always on top, then the selected train, the changes or the pins.
import { showMore } from "../dialog.js";
import { button, byId, choices, fill, h, pagedList } from "../dom.js";
import { goToViolation } from "../roster/selection.js";
import { roster, store, update, watch, work } from "../store.js";
import { say, t } from "../words.js";
import { comparison, history, pins } from "./changes.js";
import { trainPanel } from "./train.js";

function drawBroken() {
  const violations = roster()?.violations ?? [];
  byId("broken").hidden = violations.length === 0;
  fill(
    byId("broken"),
    h("h2", {}, t(`Broken rules (${violations.length})`, `违规（${violations.length}）`)),
    pagedList(
      violations,
      (violation, place) =>
        button(
          [h("strong", {}, `✕ ${say(violation.rule)}`), " ", say(violation.message)],
          () => goToViolation(violation),
          {
            id: `violation-${place}`,
            class: "row violation",
          },
        ),
      showMore,
    ),
  );
}

function drawTabs() {
  const counted = (/** @type {string} */ name, count = 0) => (count ? `${name} ${count}` : name);
  /** @type {[string, string][]} */
  const tabs = [
    ["train", t("Train", "车次")],
    ["history", counted(t("Changes", "修改记录"), work()?.step)],
    ["comparison", t("Compare", "对比")],
    ["pins", counted(t("Pins", "锁定"), work()?.links.length)],
  ];
  fill(
    byId("side-tabs"),
    choices("side", tabs, store.side, (side) => update({ side })),
  );
}

function drawBody() {
  const panel = { history, comparison, pins }[store.side] ?? trainPanel;
  fill(byId("side-body"), roster() ? panel() : []);
}

export function startSide() {
  watch(["state", "language"], drawBroken);
  watch(["state", "language", "side"], drawTabs);
  watch(["state", "language", "side"], drawBody);
  watch(["selected", "offers", "offerKind", "everyDay"], () => store.side === "train" && drawBody());
}
