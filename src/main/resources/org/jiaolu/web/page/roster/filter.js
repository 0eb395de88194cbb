// Which rotations the two charts show.
/** @import {Rotation} from "../types.js" */
import { roster, store } from "../store.js";
import { index } from "./plan-index.js";
import { changedAfter, isWeek, showsPatterns, weekdayOf } from "./week.js";

export const NO_FILTER = { depot: "", type: "", station: "", only: "", weekday: "" };

/** @type {(rotation: Rotation, filter?: typeof NO_FILTER) => boolean} */
export function passes(rotation, { depot, type, station, only, weekday } = store.filter) {
  return (
    (!depot || rotation.homeDepot === depot) &&
    (!type || rotation.type === type) &&
    (!station || rotation.legs.some((leg) => leg.from === station || leg.to === station)) &&
    (!weekday || !isWeek() || rotation.legs.some((leg) => weekdayOf(rotation, leg.day) === Number(weekday))) &&
    (only !== "broken" || index().violationsOf.has(rotation.id)) &&
    (only !== "changed" || rotation.legs.some((leg) => changedAfter(rotation, leg))) &&
    (only !== "empty" || rotation.legs.some((leg) => !leg.train))
  );
}

/** Those of a week come by pattern, and a pattern's first rotation stands for the others. */
export function shownRotations(filter = store.filter) {
  if (!isWeek()) {
    return roster()?.rotations.filter((rotation) => passes(rotation, filter)) ?? [];
  }
  return [...index().patterns.values()]
    .flatMap((members) => (showsPatterns() ? members[0] : members))
    .filter((rotation) => passes(rotation, filter));
}
