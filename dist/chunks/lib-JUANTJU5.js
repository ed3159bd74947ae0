import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  require_lib
} from "./chunk-B75FA3QP.js";
import "./chunk-EZB7KIZK.js";
export default require_lib();
