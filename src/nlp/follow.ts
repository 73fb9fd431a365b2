import type { Order } from '../model/order.js';
import { distance, vertex, type Point } from '../model/polygon.js';
import type { Trajectory } from '../model/trajectory.js';

/** waypoints[agent][j] is where the agent should be at event j; null means "head for the next". */
export type Waypoints = (Point | null)[][];

/** A wait this short is rounding. Skipping it gives simultaneous visits equal times. */
const INSTANT = 1e-13;

/** An agent's finds as its only waypoints: it goes straight from each to the next. */
export function findsOf({ s, rho }: Order, agent: number): Waypoints[number] {
  return rho.map((found, j) => (s[j] === agent ? vertex(rho.length, found) : null));
}

/**
 * Every agent runs at full speed for its next waypoint and waits there; an event happens as soon
 * as its finder arrives. The result is feasible whatever the waypoints are, and costs no more than
 * any feasible trajectory through them. An agent with none stays at O.
 *
 * Proof: let that trajectory have times t_j, and this one t′_j. By induction each agent is within
 * t_j − t′_j of its waypoint at event j, and so within t_j+1 − t′_j of the next. The finder thus
 * arrives by t_j+1, and by then every other agent is there or has come t′_j+1 − t′_j closer. As the
 * weights sum to 1, an exit's cost gains at most t_j − t′_j in distance, and loses as much in time.
 *
 * Waypoints must include the agent's finds. Agents past the end of `waypoints` go straight from
 * find to find, and get no positions.
 */
export function follow({ s, rho }: Order, waypoints: Waypoints): Trajectory {
  const goals = waypoints.map(nextWaypoints);
  const positions = waypoints.map((): Point[] => []);
  const times: number[] = [];
  // Where and when each agent last set out.
  const origins: (Point | undefined)[] = goals.map(([first]) => first ?? [0, 0]);
  const departures = goals.map(() => 0);

  let t = 0;
  s.forEach((finder, j) => {
    const exit = vertex(rho.length, rho[j]);
    const origin = origins[finder];
    const arrival = origin ? departures[finder] + distance(origin, exit) : 0;
    if (arrival > t + INSTANT) t = arrival;
    times.push(t);
    origins[finder] = exit;
    departures[finder] = t;

    positions.forEach((path, agent) => {
      const from = origins[agent]!;
      path.push(advance(from, goals[agent][j] ?? from, t - departures[agent]));
      if (!waypoints[agent][j]) return;
      origins[agent] = path[j];
      departures[agent] = t;
    });
  });
  return { times, positions };
}

/** A share of the way from one point to another. */
export function between(from: Point, to: Point, share: number): Point {
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

function nextWaypoints(path: Waypoints[number]): Waypoints[number] {
  const goals = [...path];
  for (let j = goals.length - 2; j >= 0; j--) goals[j] ??= goals[j + 1];
  return goals;
}

function advance(from: Point, goal: Point, time: number): Point {
  const length = distance(from, goal);
  return length <= time + INSTANT ? [goal[0], goal[1]] : between(from, goal, time / length);
}
