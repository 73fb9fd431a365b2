/**
 * Every result that prints as tables, in the order of --help. Its key is the name of its command,
 * and the NAME in its documents' format, polyevac-NAME/VERSION or, for several at once,
 * polyevac-NAME-list/VERSION. Nothing loads until it is needed.
 */
export const RESULTS = {
  design: () => import('./design/view.js'),
  sweep: () => import('./sweep/view.js'),
  table: () => import('./table/view.js'),
  curve: () => import('./curve/view.js'),
  disk: () => import('./disk-bound/view.js'),
  'disk-design': () => import('./disk-strategy/view.js'),
  embed: () => import('./embed/view.js'),
  verify: () => import('./verdict/view.js'),
};

type AnyView = Awaited<ReturnType<(typeof RESULTS)[keyof typeof RESULTS]>>['view'];

/** A result that prints as tables: any but a whole report's. */
export type ResultDocument = Parameters<AnyView['dataTable']>[0];

/** The results that have a picture. */
export type DrawableDocument = Parameters<Extract<AnyView, { figure: unknown }>['dataTable']>[0];
