import { expect, it } from "vitest";
import { matcherBy, matchRanked } from "../../src/system/ranked-matching.ts";

const sameWord = matcherBy("word", (item: string) => item.split(" ")[0]);
const sameInitial = matcherBy("initial", (item: string) => item[0]);

const pairsOf = ({ matches }) =>
  [...matches].map(([later, { earlier, by }]) => `${earlier} > ${later}: ${by}`);

it("lets a surer matcher choose first, whatever the order of the items", () => {
  const matching = matchRanked(["pear 1", "fig 1"], ["plum 2", "pear 2"], [sameWord, sameInitial]);
  expect(pairsOf(matching)).toEqual(["pear 1 > pear 2: word"]);
  expect(matching).toMatchObject({ unmatchedEarlier: ["fig 1"], unmatchedLater: ["plum 2"] });
});

it("pairs equal keys in their order, each once", () => {
  const matching = matchRanked(["fig 1", "fig 2"], ["fig 3", "fig 4", "fig 5"], [sameWord]);
  expect(pairsOf(matching)).toEqual(["fig 1 > fig 3: word", "fig 2 > fig 4: word"]);
});

it("takes the first candidate that is accepted", () => {
  const picky = { ...sameWord, accepts: (earlier: string) => earlier !== "fig 1" };
  expect(pairsOf(matchRanked(["fig 1", "fig 2"], ["fig 3"], [picky]))).toEqual(["fig 2 > fig 3: word"]);
});

it("does not pair two items because both lack a key", () => {
  expect(matchRanked(["fig"], ["fig"], [matcherBy("none", () => undefined)]).matches.size).toBe(0);
});
