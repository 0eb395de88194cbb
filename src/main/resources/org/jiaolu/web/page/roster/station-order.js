// Puts the termini of some legs in an order that reads like a line.
/** @import {Leg} from "../types.js" */

/**
 * Sorts stations by their distance (or, without km, running time) from the station that lies farthest out. On one line that is their true order;
 * on a network, stations that a train joins stay close. Unconnected groups follow each other.
 *
 * @type {(legs: Leg[]) => string[]}
 */
export function stationOrder(legs) {
  /** @type {Map<string, Map<string, number>>} */
  const neighbours = new Map();
  const measured = legs.every(({ km }) => km);
  for (const { from, to, departure, arrival, km } of legs) {
    const length = measured && km ? km : arrival - departure;
    for (const [here, there] of [
      [from, to],
      [to, from],
    ]) {
      const lengths = neighbours.get(here) ?? new Map();
      neighbours.set(here, lengths.set(there, Math.min(lengths.get(there) ?? Infinity, length)));
    }
  }
  /** @type {Set<string>} */
  const order = new Set();
  for (const station of neighbours.keys()) {
    if (!order.has(station)) {
      const farthest = nearestFirst(station, neighbours).at(-1) ?? station;
      const line = nearestFirst(farthest, neighbours);
      // Trains from one terminus to several others most often run along one line, and turn short.
      const hubs = line.filter((stop) => (neighbours.get(stop)?.size ?? 0) > 1);
      (hubs.length === 1 ? nearestFirst(hubs[0], neighbours).reverse() : line).forEach((stop) => order.add(stop));
    }
  }
  return [...order];
}

/** @type {(start: string, neighbours: Map<string, Map<string, number>>) => string[]} Dijkstra's order of visits. */
function nearestFirst(start, neighbours) {
  const open = new Map([[start, 0]]);
  /** @type {Set<string>} */
  const visited = new Set();
  for (
    let nearest = d3.least(open, ([, distance]) => distance);
    nearest;
    nearest = d3.least(open, ([, distance]) => distance)
  ) {
    const [station, distance] = nearest;
    open.delete(station);
    visited.add(station);
    neighbours.get(station)?.forEach((run, next) => {
      if (!visited.has(next)) {
        open.set(next, Math.min(open.get(next) ?? Infinity, distance + run));
      }
    });
  }
  return [...visited];
}
