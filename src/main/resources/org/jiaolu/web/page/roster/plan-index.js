// Look-ups into the plan on the screen. They are made once for each plan, and judge nothing.
/** @import {Leg, LegRef, Link, Roster, Rotation, Violation} from "../types.js" */
import { roster, store, work } from "../store.js";

/** The kinds of broken rule that lie in the stay after a train, and not in the train or its rotation. */
const AT_A_CONNECTION = ["station", "turnaround", "coupling", "required_link", "forbidden_link"];

class PlanIndex {
  /** @type {Map<string, LegRef[]>} A leg for each unit, on each day on which the train runs. */
  legsOfTrain = new Map();
  /** @type {Map<string, Violation[]>} */
  violationsOf = new Map();

  /** @param {Roster | null} plan */
  constructor(plan) {
    this.plan = plan;
    this.rotations = new Map(plan?.rotations.map((rotation) => [rotation.id, rotation]));
    const inOrder = d3.sort(
      this.rotations.values(),
      ({ pattern }) => Number(pattern.slice(1)),
      ({ firstDay }) => firstDay,
    );
    /** Of a week, from P1 on. */
    this.patterns = d3.group(inOrder, ({ pattern }) => pattern);
    this.stationPlaces = new Map(plan?.stations.map((station, place) => [station, place]));
    this.changedDays = new Map(plan?.changes.map(({ train, days }) => [train, days]));
    for (const rotation of this.rotations.values()) {
      rotation.legs.forEach(({ train }, leg) => train && add(this.legsOfTrain, train, { rotation: rotation.id, leg }));
    }
    plan?.violations.forEach((found) => found.rotation && add(this.violationsOf, found.rotation, found));
  }

  /** @type {(ref: LegRef | null | undefined) => Rotation | undefined} */
  rotation = (ref) => (ref ? this.rotations.get(ref.rotation) : undefined);

  /** @type {(ref: LegRef | null | undefined) => Leg | undefined} */
  leg = (ref) => (ref ? this.rotation(ref)?.legs[ref.leg] : undefined);

  /** @type {(rotation: Rotation) => Rotation[]} All of its pattern, by weekday. */
  members = (rotation) => this.patterns.get(rotation.pattern) ?? [rotation];

  /** @type {(legs: Leg[]) => string[]} From top to bottom. One that only an empty run reaches may come last. */
  stationsAlong = (legs) =>
    d3.sort(
      new Set(legs.flatMap(({ from, to }) => [from, to])),
      (station) => this.stationPlaces.get(station) ?? Infinity,
      (station) => station,
    );

  /** @type {(ref: LegRef) => LegRef} The leg that the unit works next. */
  after = (ref) => {
    const rotation = this.rotation(ref);
    return rotation && ref.leg + 1 === rotation.legs.length
      ? { rotation: rotation.next, leg: 0 }
      : { ...ref, leg: ref.leg + 1 };
  };

  /** @type {(rotation: Rotation, leg: Leg) => boolean} Whether the judge found fault with the stay after this leg. */
  brokenAfter = (rotation, leg) =>
    (this.violationsOf.get(rotation.id) ?? []).some(
      ({ kind, trains, subject }) =>
        (AT_A_CONNECTION.includes(kind) && subject === leg.to && trains[0] === (leg.train ?? leg.nextTrain)) ||
        (kind === "inspection_time" && leg === rotation.legs.at(-1)),
    );
}

/** @type {<Value>(map: Map<string, Value[]>, key: string, value: Value) => unknown} */
const add = (map, key, value) => map.get(key)?.push(value) ?? map.set(key, [value]);

let current = new PlanIndex(null);

/** @type {(plan?: Roster | null) => PlanIndex} */
export function index(plan = roster()) {
  if (current.plan !== plan) {
    current = new PlanIndex(plan);
  }
  return current;
}

/** @type {(a: LegRef | null | undefined, b: LegRef | null | undefined) => boolean} */
export const sameLeg = (a, b) => Boolean(a && b && a.rotation === b.rotation && a.leg === b.leg);

/** @type {WeakMap<Link[], Map<string, Link[]>>} */
const linksByTrain = new WeakMap();

/** @type {(leg: Leg) => Link | undefined} The pin, ban or through link on the connection that this train now makes. */
export function linkAfter(leg) {
  const links = work()?.links ?? [];
  const byTrain = linksByTrain.get(links) ?? d3.group(links, ({ train }) => train);
  linksByTrain.set(links, byTrain);
  return byTrain.get(leg.train ?? "")?.find(({ next }) => next === leg.nextTrain);
}

/** @type {(plan: Roster | null) => LegRef | null} Where the selected train is in a new plan, on the same day. */
export function followSelection(plan) {
  const dayOf = (/** @type {LegRef | null} */ ref) =>
    ((current.rotation(ref)?.firstDay ?? 0) + (current.leg(ref)?.day ?? 0)) % (plan?.periodDays ?? 1);
  const train = index().leg(store.selected)?.train;
  const day = dayOf(store.selected);
  const places = ((train && index(plan).legsOfTrain.get(train)) || []).filter((place) => dayOf(place) === day);
  return places.find((place) => place.rotation === store.selected?.rotation) ?? places[0] ?? null;
}

/** @type {(rotation: Rotation) => {day: number, first: number, legs: Leg[]}[]} `first` is an index into its legs. */
export const segmentsOf = (rotation) =>
  d3
    .groups(rotation.legs, (leg) => leg.day)
    .map(([day, legs]) => ({ day, first: rotation.legs.indexOf(legs[0]), legs }));
