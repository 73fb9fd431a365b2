import { intoFrame, outOfFrame, type Frame } from '../model/frame.js';
import { isPaperProblem, targetOf, type GeneralProblem } from '../model/general-problem.js';
import type { Point } from '../model/polygon.js';
import { FEASIBILITY_SLACK, legTime, type Trajectory } from '../model/trajectory.js';

/**
 * A trajectory of the framed problem, in the problem's own units. Targets and the start get their
 * exact coordinates back. Other places are rounded, so events are put off as far as that needs.
 */
export function unframe(problem: GeneralProblem, frame: Frame, trajectory: Trajectory): Trajectory {
  if (isPaperProblem(problem)) return trajectory;
  const targets = Array.from({ length: problem.n }, (_, i) => targetOf(problem, i + 1));
  const known = problem.start ? [problem.start, ...targets] : targets;
  const exact = new Map(known.map((point) => [String(intoFrame(frame, point)), point]));
  const positions = trajectory.positions.map((path) =>
    path.map((place): Point => [...(exact.get(String(place)) ?? outOfFrame(frame, place))]),
  );
  let last = 0;
  const times = trajectory.times.map((framedTime, j) => {
    const time = Math.max(last, framedTime * frame.time);
    const arrival = last + legTime(problem, positions, j);
    return (last = arrival > time + (FEASIBILITY_SLACK / 2) * frame.time ? arrival : time);
  });
  return { times, positions };
}
