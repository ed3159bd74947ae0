import { serve } from "./fronts/daemon/server.ts";
import { cleanUpOnExit } from "./system/shutdown.ts";

cleanUpOnExit();
await serve(process.argv[2] ?? "");
