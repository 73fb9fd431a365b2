// Whose runs to an exit make up its cost, in the form that the tuning of strategies needs.
import { agentWeights } from './problem.js';
import { speedOf, type Team } from './team.js';

/** What a unit of each agent's distance to the exit costs; 0 if it need not come. */
export function runWeights(problem: Team): number[] {
  const { w, evacuate = 1 } = problem;
  return agentWeights(problem).map(
    (c, agent) => (w === 0 && agent < evacuate ? 1 : c) / speedOf(problem, agent),
  );
}

/** An exit costs its time, plus the greatest among these parties of their weighted distances' sum. */
export function runningParties({ w, evacuate = 1 }: Team): number[][] {
  return w > 0 ? [[0, 1]] : Array.from({ length: evacuate }, (_, agent) => [agent]);
}

/** For each agent, the first that agrees with it in speed and role. Only those can swap paths. */
export function agentKinds(problem: Team): number[] {
  const keys = runWeights(problem).map((weight, agent) => `${weight} ${speedOf(problem, agent)}`);
  return keys.map((key, agent) => (problem.w > 0 ? agent : keys.indexOf(key)));
}
