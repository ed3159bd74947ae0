import { writeFileSync } from "node:fs";
import { FIX_EXAMPLES_PAGE, fixExamples } from "./fix-examples.ts";
import { generatedFiles } from "./generated.ts";

for (const [path, text] of Object.entries(generatedFiles())) writeFileSync(path, text);
writeFileSync(FIX_EXAMPLES_PAGE, await fixExamples());
