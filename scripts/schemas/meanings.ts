// What each key of a view's JSON holds, for the reference and for OpenAPI. Only the build reads it, so the browser's engine
// does without it. The type checker holds each list to the keys of its schema.
import { INDEX_NAMES } from "../../core/analysis/stats/indices.js";
import { ENGLISH } from "../../core/text/language.js";
import { listed } from "../../core/text/message.js";
import type { RESULTS } from "./results.js";

/** The keys that `cliques.json` and `chance.json` share. */
const THRESHOLD = {
  minMatches: "By matches: the threshold that was used.",
  minCorrelation: "By correlation: the threshold that was used.",
  expectedRelations:
    "The related pairs that chance gives on average: exact by matches, and from the t test by correlation.",
  shuffledRelations:
    "The same from shuffled grids, where the t test is poor: for a grid of two values, and from 0.9 up.",
};

const TREE =
  "`order` lists their numbers as drawn. In `merges`, -n is item n and +n the n-th merge; `heights` has the distance of each merge. With `cut`, `clusters` has each item's cluster, in file order.";

const PAIRS = "`selfIdeal`, `selfOthers` and `idealOthers`";

const DESCRIPTIVES = "`label`, `n` (ratings given), `mean`, `sd` (of a sample), `median`, `min` and `max`";

const MEANINGS: { readonly [View in keyof typeof RESULTS]: Record<keyof (typeof RESULTS)[View]["shape"], string> } = {
  grid: {
    grid: "The grid: its name, scale, elements, constructs, ratings, and any optional fields, such as notes and `settings`.",
    source:
      "The file's format; a table's layout; and where it has sheets, their names and the number of the one read. `saved` marks a workbook or a link that we wrote.",
    name: "With `sheet=all`: the study's name.",
    note: "With `sheet=all`: the note on the study, if it has one.",
    categories: "With `sheet=all`: the study's categories, if it has any.",
    grids: "With `sheet=all`: the grids, in the place of `grid`.",
    sources: "With `sheet=all`: the `source` of each grid.",
  },
  cliques: {
    grid: "The grid as analysed, after aligning. By matches, 0 is the left pole and 1 the right.",
    reversed: "The numbers of the constructs that were turned to put their preferred pole on the right.",
    ...THRESHOLD,
    chance: "The probability that two constructs rated at random would be related.",
    matches: "By matches: for each pair of constructs, the elements at the same pole of both. Null on the diagonal.",
    bestMatches: "By matches: for each pair, the larger of its matches and its inverse matches.",
    correlations: "By correlation: Pearson's r for each pair. Null on the diagonal, and where a pair has none.",
    relations: "For each pair, 1 if related positively, -1 if negatively, else 0.",
    cliques:
      "Largest first. Each has its `constructs`, its negatively related pairs (`tensions`), the `poles` that go together, whether those are `consistent` with every relation, its `weakestMatch` or `weakestCorrelation`, its `nearMisses`, the elements on its `sides`, and any `name` and `note`.",
    notesWithoutClique: "The grid's `cliqueNotes` that belong to no clique at this threshold.",
    summary: "Counts: `constructs`, `cliques`, `inCliques`, `inSeveral` and `negativeRelations`.",
  },
  thresholds: {
    defaultMinMatches: "By matches: the threshold that `cliques` uses unless it is given one.",
    defaultMinCorrelation: "The same by correlation.",
    thresholds:
      "Ascending, from half the elements (or `min-matches`, if that is lower) to all of them, or from 0.5 to 0.95 by 0.05 (and `min-correlation`): `minMatches` or `minCorrelation`, `relations`, `cliques` (null where there are too many to count), and `chance`, `expectedRelations` and `shuffledRelations` as in `cliques`.",
  },
  chance: {
    ...THRESHOLD,
    pairChance:
      "For each pair of constructs, the chance of being related: exact by matches, and from the t test by correlation. Null on the diagonal, and for a pair without a correlation.",
    relations: "The related pairs that were found.",
    relationsP: "The share of the shuffled grids, and this one, that have at least as many relations.",
    largestClique: "The most constructs that are all related. Null if the search passed its limit.",
    largestCliqueP: "The share that have a clique at least as large. Null if the search passed its limit.",
    shuffles: "How many shuffled grids were made.",
  },
  summary: {
    sentences: "The sentences.",
    elements: "The elements' names.",
    constructs: "Each construct's `left` and `right` pole.",
    pairs: "How many pairs of elements share enough ratings to be compared.",
    alike:
      "The most alike `elements`, their `distance` as a share of the scale, the pairs that it `ties` with, and their shared `poles`.",
    different:
      "The same for the most different. `poles` are the first one's, and `opposed` says that the second is at their opposites.",
    themes:
      "Up to two cliques that share no construct: the number of the `clique`, the `poles` that correlate, their weakest `correlation`, and `p`, the share of shuffled grids in which as many do so.",
    closestPair: "Without a theme: the two `poles` with the highest `correlation` `among` so many pairs, and its `p`.",
    tension:
      "The strongest tension's `preferred` and `unwanted` pole, its `correlation` and `p`, and the `count` of all.",
    flat: "The constructs on which no two elements are rated differently.",
    divide:
      "The biplot's first dimension: its `share` of the variance, the `nextShare`, its `poles`, the elements `with` and `against` them, and whether those are `opposed` across the midpoint.",
    preference:
      "Each element's `scores` for nearness to the preferred poles or the `ideal`, on so many `constructs`, and the `nearest` and `furthest`.",
    figure: "The `view` whose figure says most, and for `cliques` the `clique` to draw.",
  },
  biplot: {
    grid: "The grid as read.",
    singularValues: "One for each dimension, largest first.",
    explained: "Each dimension's share of the sum of squares; together they make 1.",
    elements: "Each element's coordinates on `dims`, before any scaling for the picture.",
    constructs: "The coordinates of each construct's right pole. The left pole lies opposite.",
    passive: "The numbers of the passive elements.",
    quality: "For `elements` and `constructs`: cos², the share of each item's sum of squares that lies in the plane.",
    depths: "For `elements` and `constructs`: the coordinates on `depth-dim`.",
    angles: "Each construct's angle to the plane, in degrees.",
    loadings: "For `elements` and `constructs`: each item's coordinates on the first ten dimensions.",
    calibration:
      "For each construct, `origin` and `unit`: the map's rating of an element is origin + unit × the product of their coordinates. `null` if ratings cannot be read from this map.",
    projection:
      "With `project`: the `construct`, and the `ratings` that the map gives the elements on it. Otherwise `null`.",
    groups:
      "For `elements` and `constructs`: each group's `name` and `members`. `reversed` lists the constructs that belong with their left pole.",
    elementLayers: "Each layer of `element-layers`, with an entry for each group.",
    constructLayers: "Each layer of `construct-layers`, with an entry for each group.",
  },
  svd: {
    labels: "The `constructs` and the active `elements`: the rows and columns of X.",
    active: "The numbers of the active elements.",
    singularValues: "The diagonal of D, largest first.",
    explained: "Each dimension's share of the sum of squares.",
    rank: "The number of dimensions that X has.",
    u: "A row for each construct, a column for each dimension.",
    v: "A row for each active element, a column for each dimension.",
    approximation: "X rebuilt from as many dimensions as the option `rank` says.",
    error:
      "What the approximation misses: the root of the sum of squares (`frobenius`), that per rating (`rms`), and its `share` of X's sum of squares.",
  },
  mds: {
    labels: "The items' labels.",
    points: "Each item's coordinates on `dims`.",
    eigenvalues: "One for each item, largest first. Negative ones mean that no space holds the distances exactly.",
    explained: "Each positive eigenvalue's share of their sum.",
    groups: "Each group's `name` and `members`.",
  },
  cluster: {
    grid: "The grid in file order, with the `reversed` constructs turned round.",
    reversed: "The numbers of the constructs that alignment reversed.",
    constructs: `The constructs' tree. ${TREE}`,
    elements: `The elements' tree. ${TREE}`,
  },
  self: {
    elements: "The elements' names.",
    scale: "The scale's `min` and `max`.",
    distances: `${PAIRS}: Euclidean distances, as shares of the largest possible.`,
    correlations: `${PAIRS}: Cohen's rc.`,
    identity: "For each element, its Slater distances from the self and from the ideal.",
    constructs:
      "For each construct: its poles, the ratings of `self`, `ideal` and `others` (their mean), its `kind` (`congruent`, `discrepant`, `neither`, or `null` if left out), and `dilemmatic` (the ideal is on the midpoint).",
    dilemmas: "For each implicative dilemma: its `congruent` and `discrepant` constructs, and their `r`.",
    indices: "`pid`, `iid` and `picid`: how many dilemmas there are, how strong, and both together.",
    sentences: "Three times a `question` and its `answer`: sentences that can be read to the person.",
  },
  stats: {
    constructs: `For each construct: ${DESCRIPTIVES}.`,
    elements: `For each element: ${DESCRIPTIVES}.`,
    constructCorrelations:
      "The correlation of every two constructs, over the elements rated on both. `null` where one does not vary.",
    elementCorrelations: "Cohen's rc of every two elements: a correlation that reversing a construct does not change.",
    constructDistances: "The distance between every two constructs, as they are in the file.",
    elementDistances: "The distance between every two elements.",
    indices: `Six figures for the whole grid: ${ENGLISH.format(listed(INDEX_NAMES))}.`,
    measures:
      "Only with the option `measures`: each measure by its name. One that does not suit the grid is `null`, and a warning says why.",
  },
  compare: {
    grids: "The two grids as read.",
    elements: "The shared elements, in the first grid's order: their numbers in the first and the second.",
    constructs: "The shared constructs: their numbers in the `first` and `second`, and whether `reversed`.",
    unmatched: "For `elements` and `constructs`: the numbers that only the first has, and only the second.",
    fit: "The Procrustes fit, from 0 to 1. `null` with fewer than three shared elements.",
    baseline: "The `mean` fit over so many `shuffles` of the elements, and the `p` of the real fit.",
    distanceCorrelation: "Pearson's r between the two grids' distances of elements.",
    map: "Each element's `first` and `second` place on `dims`, the share `explained` by each dimension, and the length of the `moves` over all dimensions.",
    changes: "Second − first, in the first grid's direction and scale: a row for each shared construct.",
    meanChange: "The mean absolute change.",
    elementChanges: "The mean absolute change of each shared element.",
    constructChanges: "The mean absolute change on each shared construct.",
    consistency: "Bannister's: the rank correlation of the two grids' correlations of shared constructs.",
    self: "Where the self and the ideal are known: each grid's self distances and dilemma indices.",
  },
  study: {
    name: "The study's name.",
    grids:
      "For each grid: its `name`, its numbers of `constructs` and `elements`, the `minMatches` or `minCorrelation` (the other is null) and the `summary` of its cliques, its `mainCliques` (the named ones, and the largest others until there are three), its `variables`, the six indices, and under `self` its self distances and dilemma indices, if its self and ideal are known.",
    elements: "The names or role titles of the elements that all grids share.",
    unmatched: "For each grid, the names of its other elements.",
    similarity: "The Procrustes fit of every two grids. `null` with fewer than three shared elements.",
    tree: "The grids' `order`, `merges` and `heights`, by average linkage on 1 − fit.",
    baseline: "The `mean` fit of two grids over so many `shuffles` of the elements.",
    consensus:
      "The elements' `points` on `dims`, the share `explained` by each dimension, each grid's `fit` and `places`, and each element's `spread`. `loadings` has each construct's correlations with the two axes, by grid; `ends` has the poles at the `negative` and `positive` end of each axis; `said` has for each element the poles most often said of it. `null` with fewer than three shared elements.",
    means:
      "For the `constructs` that every grid has, in the first grid's direction and on its `scale`: the mean `ratings` and their `sd`, with a column for each shared element. `null` if no construct is shared.",
  },
  link: {
    data: "The grid, packed for `?data=`.",
    page: "The address of the site with this grid open. The grid stands after `#`, so opening the page does not send it in an address.",
    embed: "The address of the element alone, for an iframe.",
    image: "The address of the figure as SVG.",
    png: "The address of the figure as PNG.",
  },
};

/** The meanings of a view's keys, beside `warnings` and `options`. A view without JSON has none. */
export function meaningsOf(view: string): Readonly<Record<string, string>> {
  return new Map(Object.entries(MEANINGS)).get(view) ?? {};
}
