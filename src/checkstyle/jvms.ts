import type { Host } from "../system/host.ts";
import { findToolchain, type Requirements } from "../toolchain/toolchain.ts";
import { Jvm, type RunJob } from "./jvm.ts";
import { planLaunch } from "./launch.ts";

/** For JVMs that serve more than one change. */
export interface Sharing {
  /** How many files they will check in all, which decides how they are tuned. */
  expectedFiles?: number;
  /** Wraps the function that runs each loaded configuration's jobs. */
  wrap?(run: RunJob): RunJob;
}

/** Equal for rule sets that can share a JVM. */
export function jvmKeyOf({ version, classpath, folder }: Requirements): string {
  return JSON.stringify([version.value, classpath, folder]);
}

/** The running JVMs: one for each release and class path, started when it is first asked for. */
export class Jvms {
  private readonly started = new Map<string, Promise<Jvm>>();
  private readonly running: Jvm[] = [];
  private isStopped = false;

  constructor(
    private readonly root: string,
    private readonly host: Host,
    private readonly sharing: Sharing = {},
  ) {}

  /** `files` is how many the caller is about to check. */
  jvmFor(requirements: Requirements, files: number): Promise<Jvm> {
    const key = jvmKeyOf(requirements);
    const jvm = this.started.get(key) ?? this.start(requirements, this.sharing.expectedFiles ?? files);
    this.started.set(key, jvm);
    return jvm;
  }

  stop(): void {
    this.isStopped = true;
    for (const jvm of this.running.splice(0)) jvm.stop();
  }

  private async start(requirements: Requirements, files: number): Promise<Jvm> {
    const toolchain = await findToolchain(requirements, this.host);
    // A JVM that started now would keep the process from ending.
    if (this.isStopped) throw new Error("The run ended before Java was started.");
    const launch = planLaunch(toolchain, files, requirements.folder, this.host.env);
    const { wrap = (run: RunJob) => run } = this.sharing;
    const jvm = new Jvm(toolchain, launch, this.root, this.host, wrap);
    this.running.push(jvm);
    return jvm;
  }
}
