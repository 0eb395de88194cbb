// Selects a leg, brings it into view, and fetches what can be done with it.
/** @import {LegRef, Violation} from "../types.js" */
import { notify } from "../dialog.js";
import { byId } from "../dom.js";
import { Refusal, get } from "../server.js";
import { roster, store, update, watch } from "../store.js";
import { clock, say, stay, t } from "../words.js";
import { NO_FILTER, passes } from "./filter.js";
import { showTime } from "./hours.js";
import { index, sameLeg } from "./plan-index.js";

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
    const filter = passes(rotation) ? store.filter : NO_FILTER;
    update({ view: "roster", filter, selected: { ...ref }, offers: null, previewed: null });
    showTime(leg.arrival);
  }
}

/** @type {(train: string) => void} */
export const goToTrain = (train) => goTo(index().legsOfTrain.get(train)?.[0]);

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
    update({ offers });
  } else {
    await fetchOffers();
  }
}

function announce() {
  const leg = index().leg(store.selected);
  byId("spoken").textContent = leg
    ? `${store.selected?.rotation}, ${leg.train ?? t("empty run", "回送")}, ${leg.from} ${clock(leg.departure)}, ${leg.to} ${clock(leg.arrival)}, ${stay(leg.staySeconds)}`
    : "";
}

export function startSelection() {
  watch(["selected", "offerKind", "state"], fetchOffers);
  watch(["selected"], announce);
}
