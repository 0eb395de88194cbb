// Which rotations the two charts show.
/** @import {Rotation} from "../types.js" */
import { roster, store } from "../store.js";
import { index } from "./plan-index.js";

export const NO_FILTER = { depot: "", type: "", station: "", only: "" };

/** @type {(rotation: Rotation) => boolean} */
export function passes(rotation) {
  const { depot, type, station, only } = store.filter;
  return (
    (!depot || rotation.fromDepot === depot || rotation.toDepot === depot) &&
    (!type || rotation.type === type) &&
    (!station || rotation.legs.some((leg) => leg.from === station || leg.to === station)) &&
    (only !== "broken" || index().violationsOf.has(rotation.id)) &&
    (only !== "changed" || rotation.legs.some((leg) => index().changedTrains.has(leg.train ?? ""))) &&
    (only !== "empty" || rotation.legs.some((leg) => !leg.train))
  );
}

export const shownRotations = () => roster()?.rotations.filter(passes) ?? [];
