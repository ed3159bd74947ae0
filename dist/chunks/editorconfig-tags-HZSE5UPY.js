import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  require_lib
} from "./chunk-GGAL5XNH.js";
import {
  javaPattern,
  quoted
} from "./chunk-GXHGKDYV.js";
import {
  __toESM
} from "./chunk-EZB7KIZK.js";

// src/fix/editorconfig-tags.ts
var import_editorconfig = __toESM(require_lib(), 1);
function tagsIn(nearestFirst, path) {
  const settings = (0, import_editorconfig.parseFromFilesSync)(path, nearestFirst);
  const [off, on] = ["off", "on"].map((position) => {
    const tag = `${settings[`ij_formatter_${position}_tag`] || `@formatter:${position}`}`;
    return javaPattern(settings.ij_formatter_tags_accept_regexp === true ? tag : quoted(tag), "gi");
  });
  return off && on && settings.ij_formatter_tags_enabled !== false ? { off, on } : void 0;
}
export {
  tagsIn
};
