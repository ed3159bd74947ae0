import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  minBy
} from "./chunk-APMJMDYY.js";

// src/text/nearest-name.ts
var LEAST_LIKENESS_TO_SUGGEST = 0.5;
function nearestName(typed, known) {
  const word = typed.toLowerCase();
  const name = minBy(known, (each) => -likeness(each, word)) ?? "";
  return { name, isClose: likeness(name, word) >= LEAST_LIKENESS_TO_SUGGEST };
}
function likeness(a, b) {
  const ofA = letterPairsIn(a);
  const ofB = letterPairsIn(b);
  const shared = ofA.filter((pair) => ofB.includes(pair));
  return 2 * shared.length / (ofA.length + ofB.length);
}
function letterPairsIn(word) {
  return [...word].slice(1).map((letter, i) => word[i] + letter);
}

export {
  nearestName
};
