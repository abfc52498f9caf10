import { runPlan } from '../support/edit-arbitraries.js';

/** Runs a plan of edits on a package, through the public `applyEdit`. */
export function runPlanOn(start, plan, applyEdit) {
  const viewOf = (made) => ({ made, project: made.project, files: new Map(made.entries.map(({ name }) => [name])) });
  return runPlan(viewOf(start), plan, ({ made }, edit) => viewOf(applyEdit(made, edit))).edition.made;
}
