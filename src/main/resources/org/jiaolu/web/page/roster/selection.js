// Selects a leg, brings it into view, and fetches what can be done with it.
/** @import {LegRef, Offer, Violation} from "../types.js" */
import { notify } from "../dialog.js";
import { byId } from "../dom.js";
import { Refusal, get } from "../server.js";
import { roster, store, update, watch } from "../store.js";
import { clock, say, stay, t } from "../words.js";
import { NO_FILTER, passes } from "./filter.js";
import { showTime } from "./hours.js";
import { index, sameLeg } from "./plan-index.js";
import { shownWeekday, weekdayOfLeg } from "./week.js";

/** @type {(ref: LegRef | null) => void} */
export function select(ref) {
  if (!sameLeg(ref, store.selected)) {
    update({ selected: ref, offers: null, previewed: null });
  }
}

/** @type {(ref: LegRef | undefined) => void} Selects a leg that a filter, another view or the zoom may hide. */
export function goTo(ref) {
  const rotation = index().rotation(ref);
  const leg = index().leg(ref);
  if (ref && rotation && leg) {
    const weekday = shownWeekday() === null ? "" : String(weekdayOfLeg(ref));
    const sameDay = { ...store.filter, weekday };
    const filter = passes(rotation) ? store.filter : passes(rotation, sameDay) ? sameDay : { ...NO_FILTER, weekday };
    const charts = store.charts === "units" ? "both" : store.charts;
    update({ view: "roster", charts, filter, selected: { ...ref }, offers: null, previewed: null });
    showTime(leg.arrival);
  }
}

/** @type {(train: string) => LegRef[]} A leg for each of its units on one day: the day in view, if it runs then. */
export function unitsOfTrain(train) {
  const byDay = d3.group(index().legsOfTrain.get(train) ?? [], (ref) => weekdayOfLeg(ref) ?? 0);
  return byDay.get(shownWeekday() ?? weekdayOfLeg(store.selected) ?? 0) ?? byDay.get(Math.min(...byDay.keys())) ?? [];
}

/** @type {(train: string) => void} */
export const goToTrain = (train) => goTo(unitsOfTrain(train)[0]);

/** @type {(violation: Violation) => void} Goes to its train or rotation, or filters by its depot, station or type. */
export function goToViolation({ kind, rotation, trains, subject, message }) {
  const places = trains.flatMap((train) => index().legsOfTrain.get(train) ?? []);
  const place = places.find((ref) => ref.rotation === rotation) ?? (rotation ? { rotation, leg: 0 } : places[0]);
  const field = { depot_capacity: "depot", overnight: "station", fleet: "type" }[kind];
  if (field) {
    update({ view: "roster", filter: { ...NO_FILTER, [field]: subject } });
  } else if (place) {
    goTo(place);
  } else {
    notify(`${say(message)} ${t("Reoptimise to give it a unit.", "请重新优化，为其安排动车组。")}`);
  }
}

let nextViolation = 0;

export function goToNextViolation() {
  const violations = roster()?.violations ?? [];
  if (violations.length > 0) {
    goToViolation(violations[nextViolation++ % violations.length]);
  }
}

/** @type {(offer: Offer) => boolean} It breaks a rule, and does not make up for that by mending more. */
export const isRefused = ({ breaks, change }) => breaks.length > 0 && change.violations >= 0;

/** @type {(offers: Offer[]) => Offer[]} Two trains that share only one day have the same swap whichever is chosen. */
function withinReach(offers) {
  const pair = (/** @type {Offer} */ { edit }) => [edit.other?.rotation, edit.other?.leg, edit.bothUnits].join();
  const onEveryDay = new Set(offers.filter(({ edit }) => edit.everyDay).map(pair));
  return offers.filter((offer) =>
    offer.edit.everyDay ? store.everyDay : !store.everyDay || !onEveryDay.has(pair(offer)),
  );
}

let fetching = false;

/** One request at a time, so that a held arrow key never queues work on the server. */
async function fetchOffers() {
  const { selected, offerKind, state } = store;
  if (fetching || !selected || !state) {
    return;
  }
  fetching = true;
  const query = { kind: offerKind, rotation: selected.rotation, leg: String(selected.leg), revision: state.revision };
  const offers = await get("offers", query).catch((error) => {
    if (error instanceof Refusal && error.code !== "stale") {
      notify(error.message);
    }
    return null;
  });
  fetching = false;
  if (selected === store.selected && offerKind === store.offerKind && state === store.state) {
    update({ offers: offers && withinReach(offers) });
  } else {
    await fetchOffers();
  }
}

function announce() {
  const leg = index().leg(store.selected);
  byId("spoken").textContent = leg
    ? `${index().rotation(store.selected)?.pattern}, ${leg.train ?? t("empty run", "回送")}, ${leg.from} ${clock(leg.departure)}, ${leg.to} ${clock(leg.arrival)}, ${stay(leg.staySeconds)}`
    : "";
}

export function startSelection() {
  watch(["selected", "offerKind", "everyDay", "state"], fetchOffers);
  watch(["selected"], announce);
}
