/** From about here on, the optimising compiler earns back its own time. */
const MANY_FILES = 100;

const SHORT_RUN = ["-XX:TieredStopAtLevel=1"];

const LONG_RUN = [
  // The optimising compiler takes its core from a checker, so it gets only methods ten times as hot as usual, and inlines little.
  "-XX:Tier4InvocationThreshold=50000",
  "-XX:Tier4MinInvocationThreshold=6000",
  "-XX:Tier4CompileThreshold=150000",
  "-XX:Tier4BackEdgeThreshold=400000",
  "-XX:MaxInlineLevel=6",
  "-XX:FreqInlineSize=100",
  "-XX:InlineSmallCode=800",
  // What outlives a file is mostly the parser's cache, which stays for good.
  "-XX:MaxTenuringThreshold=1",
];

/** The JVM's flags for speed. They follow the user's own, and two collectors would stop it from starting. */
export function tuningFlags(files: number, userFlags = ""): string[] {
  const collector = /Use\w+GC/.test(userFlags) ? [] : ["-XX:+UseSerialGC"];
  return [...(files < MANY_FILES ? SHORT_RUN : LONG_RUN), ...collector];
}
