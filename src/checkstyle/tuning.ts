/** From about this many files on, the optimising compiler saves more time than it takes. */
const MANY_FILES = 100;

/** The heap is a quarter of the memory. With less than this, a young generation of a fixed size would crowd it. */
const LEAST_MEMORY_FOR_FIXED_SIZES = 2 ** 31;

const QUICK_COMPILER = ["-XX:TieredStopAtLevel=1"];

/** Compiling competes with checking for cores, so only very hot methods are optimised, with little inlining. */
const OPTIMISING_COMPILER = [
  "-XX:Tier4InvocationThreshold=50000",
  "-XX:Tier4MinInvocationThreshold=6000",
  "-XX:Tier4CompileThreshold=150000",
  "-XX:Tier4BackEdgeThreshold=400000",
  "-XX:MaxInlineLevel=6",
  "-XX:FreqInlineSize=100",
  "-XX:InlineSmallCode=800",
];

const SERIAL_COLLECTOR = ["-XX:+UseSerialGC"];

/** Java's own choice grows with the machine's memory, and saves a short run no time. */
const SMALL_HEAP = ["-Xmn64m", "-Ddiffcheckstyle.slackMegabytes=128"];

const PARALLEL_COLLECTOR = [
  "-XX:+UseParallelGC",
  "-XX:+UseTransparentHugePages",
  // Left to itself, the young generation grows to gigabytes and saves no time.
  ...["-Xmn192m", "-XX:-UseAdaptiveSizePolicy", "-XX:SurvivorRatio=6"],
];

/** What outlives a file is mostly the parser's cache, which stays for good. */
const EARLY_PROMOTION = "-XX:MaxTenuringThreshold=1";

const CHOOSES_COLLECTOR = /Use\w+GC/;
const SIZES_HEAP = /-Xm[nsx]|Heap|RAM|NewSize/;

/** The JVM's flags for speed. They would override the user's, so they leave out a collector or heap size set there. */
export function tuningFlags(files: number, memoryBytes: number, userFlags = ""): string[] {
  const isLong = files >= MANY_FILES;
  const compiler = isLong ? [...OPTIMISING_COMPILER, EARLY_PROMOTION] : QUICK_COMPILER;
  if (CHOOSES_COLLECTOR.test(userFlags)) return compiler;
  const hasRoom = memoryBytes >= LEAST_MEMORY_FOR_FIXED_SIZES && !SIZES_HEAP.test(userFlags);
  if (!hasRoom) return [...compiler, ...SERIAL_COLLECTOR];
  return [...compiler, ...(isLong ? PARALLEL_COLLECTOR : [...SERIAL_COLLECTOR, ...SMALL_HEAP])];
}
