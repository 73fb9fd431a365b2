// The room that a paper has, in points. Article, two-column article and llncs all have this much.

export const POINTS_PER_CM = 72 / 2.54;

/** A column of a two-column article on A4 is 221 pt wide. */
export const COLUMN_WIDTH = 7.7 * POINTS_PER_CM;

/** The text of an article is 345 pt wide. */
export const TEXT_WIDTH = 12 * POINTS_PER_CM;

/** What a text height of 549 pt leaves above a caption of a few lines. */
export const FLOAT_HEIGHT = 490;

/** Opens a TeX conditional that holds only while no \begin{document} has been read. */
export const UNLESS_INPUT = String.raw`\expandafter\ifx\csname @nodocument\endcsname\relax\else`;
