import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  core_exports
} from "./chunk-C5LP66YI.js";
import {
  Octokit,
  legacyRestEndpointMethods,
  paginateRest
} from "./chunk-7ERLED2T.js";
import {
  BATCH_FILES,
  Git,
  HeadFile,
  MAX_JOB_SUMMARY_BYTES,
  NOT_ACCESSIBLE,
  NOT_A_FILE,
  RepositoryFiles,
  Runner,
  Source,
  Workspace,
  adviceOn,
  allFindings,
  asSecondaryLimit,
  background,
  beyondFile,
  byMistake,
  characterColumn,
  checkLink,
  code,
  codeInTable,
  commitChange,
  compare,
  compareFindings,
  comparesSides,
  contains,
  count,
  countLikelyFixable,
  countOf,
  countWith,
  countedFindings,
  differingOnDisk,
  digest,
  distanceBetween,
  docsLink,
  effectOf,
  escapeXml,
  explain,
  failsRun,
  fenced,
  fileCountOf,
  fingerprinter,
  fixableCount,
  folded,
  folderOf,
  forPublishing,
  fullMessageOf,
  graphqlFailureIn,
  headline,
  hidingSuppressions,
  identityOf,
  ignoreNotFound,
  ignoreRefusal,
  isContained,
  isInVanishedModule,
  isJavaOrProperties,
  isRegularMode,
  isSecretName,
  isServerFailure,
  isTrusted,
  jsonList,
  jsonReport,
  lacksPermission,
  lazy,
  levelOf,
  linksInto,
  literal,
  literalInTable,
  loneReturnLines,
  matchRanked,
  matcherBy,
  memoized,
  mistakeOf,
  nameOf,
  newerRulesMessage,
  openCheckout,
  parseHunks,
  pathBelow,
  projectIn,
  prose,
  quiet,
  readingOnce,
  restoreCache,
  retryAfterOf,
  reverseHunks,
  ruleIdOf,
  selectFiles,
  shellWord,
  some,
  spanOf,
  squeeze,
  statusOf,
  textReport,
  timed,
  truncate,
  uncoveredByCheck,
  uncoveredHeadline,
  variablesForGitSetting,
  versionsIn,
  withEstimate,
  withLines,
  writePieces
} from "./chunk-F75HD26X.js";
import {
  makeScratch,
  namesIn,
  portablePath,
  reportCommandsTo
} from "./chunk-A3RMZFV3.js";
import "./chunk-T73U3SY4.js";
import "./chunk-GXHGKDYV.js";
import {
  ACTION_OPTIONS,
  DEBT_OPTIONS,
  FILE_OPTIONS,
  OPTIONS,
  SEVERITIES,
  chunks,
  compareText,
  decode,
  defaultsOf,
  editBytes,
  groupBy,
  invalid,
  isBinary,
  isUtf8Name,
  lastIndexWhere,
  mapInParallel,
  minBy,
  narrow,
  optionName,
  readGiven,
  require_lib,
  require_picomatch,
  sumOf,
  unique,
  uniqueBy
} from "./chunk-UXKK5RUB.js";
import {
  UserError,
  describeFailure,
  messageOf
} from "./chunk-PGSW36GZ.js";
import {
  RequestError
} from "./chunk-JL7RUP47.js";
import "./chunk-3OQNAGSX.js";
import {
  __callDispose,
  __commonJS,
  __toESM,
  __using
} from "./chunk-L5RM6OJ5.js";

// node_modules/bottleneck/light.js
var require_light = __commonJS({
  "node_modules/bottleneck/light.js"(exports, module) {
    (function(global2, factory) {
      typeof exports === "object" && typeof module !== "undefined" ? module.exports = factory() : typeof define === "function" && define.amd ? define(factory) : global2.Bottleneck = factory();
    })(exports, (function() {
      "use strict";
      var commonjsGlobal = typeof globalThis !== "undefined" ? globalThis : typeof window !== "undefined" ? window : typeof global !== "undefined" ? global : typeof self !== "undefined" ? self : {};
      function getCjsExportFromNamespace(n) {
        return n && n["default"] || n;
      }
      var load = function(received, defaults, onto = {}) {
        var k, ref, v;
        for (k in defaults) {
          v = defaults[k];
          onto[k] = (ref = received[k]) != null ? ref : v;
        }
        return onto;
      };
      var overwrite = function(received, defaults, onto = {}) {
        var k, v;
        for (k in received) {
          v = received[k];
          if (defaults[k] !== void 0) {
            onto[k] = v;
          }
        }
        return onto;
      };
      var parser = {
        load,
        overwrite
      };
      var DLList;
      DLList = class DLList {
        constructor(incr, decr) {
          this.incr = incr;
          this.decr = decr;
          this._first = null;
          this._last = null;
          this.length = 0;
        }
        push(value) {
          var node;
          this.length++;
          if (typeof this.incr === "function") {
            this.incr();
          }
          node = {
            value,
            prev: this._last,
            next: null
          };
          if (this._last != null) {
            this._last.next = node;
            this._last = node;
          } else {
            this._first = this._last = node;
          }
          return void 0;
        }
        shift() {
          var value;
          if (this._first == null) {
            return;
          } else {
            this.length--;
            if (typeof this.decr === "function") {
              this.decr();
            }
          }
          value = this._first.value;
          if ((this._first = this._first.next) != null) {
            this._first.prev = null;
          } else {
            this._last = null;
          }
          return value;
        }
        first() {
          if (this._first != null) {
            return this._first.value;
          }
        }
        getArray() {
          var node, ref, results;
          node = this._first;
          results = [];
          while (node != null) {
            results.push((ref = node, node = node.next, ref.value));
          }
          return results;
        }
        forEachShift(cb) {
          var node;
          node = this.shift();
          while (node != null) {
            cb(node), node = this.shift();
          }
          return void 0;
        }
        debug() {
          var node, ref, ref1, ref2, results;
          node = this._first;
          results = [];
          while (node != null) {
            results.push((ref = node, node = node.next, {
              value: ref.value,
              prev: (ref1 = ref.prev) != null ? ref1.value : void 0,
              next: (ref2 = ref.next) != null ? ref2.value : void 0
            }));
          }
          return results;
        }
      };
      var DLList_1 = DLList;
      var Events;
      Events = class Events {
        constructor(instance) {
          this.instance = instance;
          this._events = {};
          if (this.instance.on != null || this.instance.once != null || this.instance.removeAllListeners != null) {
            throw new Error("An Emitter already exists for this object");
          }
          this.instance.on = (name, cb) => {
            return this._addListener(name, "many", cb);
          };
          this.instance.once = (name, cb) => {
            return this._addListener(name, "once", cb);
          };
          this.instance.removeAllListeners = (name = null) => {
            if (name != null) {
              return delete this._events[name];
            } else {
              return this._events = {};
            }
          };
        }
        _addListener(name, status, cb) {
          var base;
          if ((base = this._events)[name] == null) {
            base[name] = [];
          }
          this._events[name].push({ cb, status });
          return this.instance;
        }
        listenerCount(name) {
          if (this._events[name] != null) {
            return this._events[name].length;
          } else {
            return 0;
          }
        }
        async trigger(name, ...args) {
          var e, promises;
          try {
            if (name !== "debug") {
              this.trigger("debug", `Event triggered: ${name}`, args);
            }
            if (this._events[name] == null) {
              return;
            }
            this._events[name] = this._events[name].filter(function(listener) {
              return listener.status !== "none";
            });
            promises = this._events[name].map(async (listener) => {
              var e2, returned;
              if (listener.status === "none") {
                return;
              }
              if (listener.status === "once") {
                listener.status = "none";
              }
              try {
                returned = typeof listener.cb === "function" ? listener.cb(...args) : void 0;
                if (typeof (returned != null ? returned.then : void 0) === "function") {
                  return await returned;
                } else {
                  return returned;
                }
              } catch (error) {
                e2 = error;
                {
                  this.trigger("error", e2);
                }
                return null;
              }
            });
            return (await Promise.all(promises)).find(function(x) {
              return x != null;
            });
          } catch (error) {
            e = error;
            {
              this.trigger("error", e);
            }
            return null;
          }
        }
      };
      var Events_1 = Events;
      var DLList$1, Events$1, Queues;
      DLList$1 = DLList_1;
      Events$1 = Events_1;
      Queues = class Queues {
        constructor(num_priorities) {
          var i;
          this.Events = new Events$1(this);
          this._length = 0;
          this._lists = (function() {
            var j, ref, results;
            results = [];
            for (i = j = 1, ref = num_priorities; 1 <= ref ? j <= ref : j >= ref; i = 1 <= ref ? ++j : --j) {
              results.push(new DLList$1((() => {
                return this.incr();
              }), (() => {
                return this.decr();
              })));
            }
            return results;
          }).call(this);
        }
        incr() {
          if (this._length++ === 0) {
            return this.Events.trigger("leftzero");
          }
        }
        decr() {
          if (--this._length === 0) {
            return this.Events.trigger("zero");
          }
        }
        push(job) {
          return this._lists[job.options.priority].push(job);
        }
        queued(priority) {
          if (priority != null) {
            return this._lists[priority].length;
          } else {
            return this._length;
          }
        }
        shiftAll(fn) {
          return this._lists.forEach(function(list) {
            return list.forEachShift(fn);
          });
        }
        getFirst(arr = this._lists) {
          var j, len, list;
          for (j = 0, len = arr.length; j < len; j++) {
            list = arr[j];
            if (list.length > 0) {
              return list;
            }
          }
          return [];
        }
        shiftLastFrom(priority) {
          return this.getFirst(this._lists.slice(priority).reverse()).shift();
        }
      };
      var Queues_1 = Queues;
      var BottleneckError;
      BottleneckError = class BottleneckError extends Error {
      };
      var BottleneckError_1 = BottleneckError;
      var BottleneckError$1, DEFAULT_PRIORITY, Job, NUM_PRIORITIES, parser$1;
      NUM_PRIORITIES = 10;
      DEFAULT_PRIORITY = 5;
      parser$1 = parser;
      BottleneckError$1 = BottleneckError_1;
      Job = class Job {
        constructor(task, args, options, jobDefaults, rejectOnDrop, Events2, _states, Promise2) {
          this.task = task;
          this.args = args;
          this.rejectOnDrop = rejectOnDrop;
          this.Events = Events2;
          this._states = _states;
          this.Promise = Promise2;
          this.options = parser$1.load(options, jobDefaults);
          this.options.priority = this._sanitizePriority(this.options.priority);
          if (this.options.id === jobDefaults.id) {
            this.options.id = `${this.options.id}-${this._randomIndex()}`;
          }
          this.promise = new this.Promise((_resolve, _reject) => {
            this._resolve = _resolve;
            this._reject = _reject;
          });
          this.retryCount = 0;
        }
        _sanitizePriority(priority) {
          var sProperty;
          sProperty = ~~priority !== priority ? DEFAULT_PRIORITY : priority;
          if (sProperty < 0) {
            return 0;
          } else if (sProperty > NUM_PRIORITIES - 1) {
            return NUM_PRIORITIES - 1;
          } else {
            return sProperty;
          }
        }
        _randomIndex() {
          return Math.random().toString(36).slice(2);
        }
        doDrop({ error, message = "This job has been dropped by Bottleneck" } = {}) {
          if (this._states.remove(this.options.id)) {
            if (this.rejectOnDrop) {
              this._reject(error != null ? error : new BottleneckError$1(message));
            }
            this.Events.trigger("dropped", { args: this.args, options: this.options, task: this.task, promise: this.promise });
            return true;
          } else {
            return false;
          }
        }
        _assertStatus(expected) {
          var status;
          status = this._states.jobStatus(this.options.id);
          if (!(status === expected || expected === "DONE" && status === null)) {
            throw new BottleneckError$1(`Invalid job status ${status}, expected ${expected}. Please open an issue at https://github.com/SGrondin/bottleneck/issues`);
          }
        }
        doReceive() {
          this._states.start(this.options.id);
          return this.Events.trigger("received", { args: this.args, options: this.options });
        }
        doQueue(reachedHWM, blocked) {
          this._assertStatus("RECEIVED");
          this._states.next(this.options.id);
          return this.Events.trigger("queued", { args: this.args, options: this.options, reachedHWM, blocked });
        }
        doRun() {
          if (this.retryCount === 0) {
            this._assertStatus("QUEUED");
            this._states.next(this.options.id);
          } else {
            this._assertStatus("EXECUTING");
          }
          return this.Events.trigger("scheduled", { args: this.args, options: this.options });
        }
        async doExecute(chained, clearGlobalState, run, free) {
          var error, eventInfo, passed;
          if (this.retryCount === 0) {
            this._assertStatus("RUNNING");
            this._states.next(this.options.id);
          } else {
            this._assertStatus("EXECUTING");
          }
          eventInfo = { args: this.args, options: this.options, retryCount: this.retryCount };
          this.Events.trigger("executing", eventInfo);
          try {
            passed = await (chained != null ? chained.schedule(this.options, this.task, ...this.args) : this.task(...this.args));
            if (clearGlobalState()) {
              this.doDone(eventInfo);
              await free(this.options, eventInfo);
              this._assertStatus("DONE");
              return this._resolve(passed);
            }
          } catch (error1) {
            error = error1;
            return this._onFailure(error, eventInfo, clearGlobalState, run, free);
          }
        }
        doExpire(clearGlobalState, run, free) {
          var error, eventInfo;
          if (this._states.jobStatus(this.options.id === "RUNNING")) {
            this._states.next(this.options.id);
          }
          this._assertStatus("EXECUTING");
          eventInfo = { args: this.args, options: this.options, retryCount: this.retryCount };
          error = new BottleneckError$1(`This job timed out after ${this.options.expiration} ms.`);
          return this._onFailure(error, eventInfo, clearGlobalState, run, free);
        }
        async _onFailure(error, eventInfo, clearGlobalState, run, free) {
          var retry2, retryAfter;
          if (clearGlobalState()) {
            retry2 = await this.Events.trigger("failed", error, eventInfo);
            if (retry2 != null) {
              retryAfter = ~~retry2;
              this.Events.trigger("retry", `Retrying ${this.options.id} after ${retryAfter} ms`, eventInfo);
              this.retryCount++;
              return run(retryAfter);
            } else {
              this.doDone(eventInfo);
              await free(this.options, eventInfo);
              this._assertStatus("DONE");
              return this._reject(error);
            }
          }
        }
        doDone(eventInfo) {
          this._assertStatus("EXECUTING");
          this._states.next(this.options.id);
          return this.Events.trigger("done", eventInfo);
        }
      };
      var Job_1 = Job;
      var BottleneckError$2, LocalDatastore, parser$2;
      parser$2 = parser;
      BottleneckError$2 = BottleneckError_1;
      LocalDatastore = class LocalDatastore {
        constructor(instance, storeOptions, storeInstanceOptions) {
          this.instance = instance;
          this.storeOptions = storeOptions;
          this.clientId = this.instance._randomIndex();
          parser$2.load(storeInstanceOptions, storeInstanceOptions, this);
          this._nextRequest = this._lastReservoirRefresh = this._lastReservoirIncrease = Date.now();
          this._running = 0;
          this._done = 0;
          this._unblockTime = 0;
          this.ready = this.Promise.resolve();
          this.clients = {};
          this._startHeartbeat();
        }
        _startHeartbeat() {
          var base;
          if (this.heartbeat == null && (this.storeOptions.reservoirRefreshInterval != null && this.storeOptions.reservoirRefreshAmount != null || this.storeOptions.reservoirIncreaseInterval != null && this.storeOptions.reservoirIncreaseAmount != null)) {
            return typeof (base = this.heartbeat = setInterval(() => {
              var amount, incr, maximum, now, reservoir;
              now = Date.now();
              if (this.storeOptions.reservoirRefreshInterval != null && now >= this._lastReservoirRefresh + this.storeOptions.reservoirRefreshInterval) {
                this._lastReservoirRefresh = now;
                this.storeOptions.reservoir = this.storeOptions.reservoirRefreshAmount;
                this.instance._drainAll(this.computeCapacity());
              }
              if (this.storeOptions.reservoirIncreaseInterval != null && now >= this._lastReservoirIncrease + this.storeOptions.reservoirIncreaseInterval) {
                ({
                  reservoirIncreaseAmount: amount,
                  reservoirIncreaseMaximum: maximum,
                  reservoir
                } = this.storeOptions);
                this._lastReservoirIncrease = now;
                incr = maximum != null ? Math.min(amount, maximum - reservoir) : amount;
                if (incr > 0) {
                  this.storeOptions.reservoir += incr;
                  return this.instance._drainAll(this.computeCapacity());
                }
              }
            }, this.heartbeatInterval)).unref === "function" ? base.unref() : void 0;
          } else {
            return clearInterval(this.heartbeat);
          }
        }
        async __publish__(message) {
          await this.yieldLoop();
          return this.instance.Events.trigger("message", message.toString());
        }
        async __disconnect__(flush) {
          await this.yieldLoop();
          clearInterval(this.heartbeat);
          return this.Promise.resolve();
        }
        yieldLoop(t = 0) {
          return new this.Promise(function(resolve3, reject) {
            return setTimeout(resolve3, t);
          });
        }
        computePenalty() {
          var ref;
          return (ref = this.storeOptions.penalty) != null ? ref : 15 * this.storeOptions.minTime || 5e3;
        }
        async __updateSettings__(options) {
          await this.yieldLoop();
          parser$2.overwrite(options, options, this.storeOptions);
          this._startHeartbeat();
          this.instance._drainAll(this.computeCapacity());
          return true;
        }
        async __running__() {
          await this.yieldLoop();
          return this._running;
        }
        async __queued__() {
          await this.yieldLoop();
          return this.instance.queued();
        }
        async __done__() {
          await this.yieldLoop();
          return this._done;
        }
        async __groupCheck__(time) {
          await this.yieldLoop();
          return this._nextRequest + this.timeout < time;
        }
        computeCapacity() {
          var maxConcurrent, reservoir;
          ({ maxConcurrent, reservoir } = this.storeOptions);
          if (maxConcurrent != null && reservoir != null) {
            return Math.min(maxConcurrent - this._running, reservoir);
          } else if (maxConcurrent != null) {
            return maxConcurrent - this._running;
          } else if (reservoir != null) {
            return reservoir;
          } else {
            return null;
          }
        }
        conditionsCheck(weight) {
          var capacity;
          capacity = this.computeCapacity();
          return capacity == null || weight <= capacity;
        }
        async __incrementReservoir__(incr) {
          var reservoir;
          await this.yieldLoop();
          reservoir = this.storeOptions.reservoir += incr;
          this.instance._drainAll(this.computeCapacity());
          return reservoir;
        }
        async __currentReservoir__() {
          await this.yieldLoop();
          return this.storeOptions.reservoir;
        }
        isBlocked(now) {
          return this._unblockTime >= now;
        }
        check(weight, now) {
          return this.conditionsCheck(weight) && this._nextRequest - now <= 0;
        }
        async __check__(weight) {
          var now;
          await this.yieldLoop();
          now = Date.now();
          return this.check(weight, now);
        }
        async __register__(index, weight, expiration) {
          var now, wait;
          await this.yieldLoop();
          now = Date.now();
          if (this.conditionsCheck(weight)) {
            this._running += weight;
            if (this.storeOptions.reservoir != null) {
              this.storeOptions.reservoir -= weight;
            }
            wait = Math.max(this._nextRequest - now, 0);
            this._nextRequest = now + wait + this.storeOptions.minTime;
            return {
              success: true,
              wait,
              reservoir: this.storeOptions.reservoir
            };
          } else {
            return {
              success: false
            };
          }
        }
        strategyIsBlock() {
          return this.storeOptions.strategy === 3;
        }
        async __submit__(queueLength, weight) {
          var blocked, now, reachedHWM;
          await this.yieldLoop();
          if (this.storeOptions.maxConcurrent != null && weight > this.storeOptions.maxConcurrent) {
            throw new BottleneckError$2(`Impossible to add a job having a weight of ${weight} to a limiter having a maxConcurrent setting of ${this.storeOptions.maxConcurrent}`);
          }
          now = Date.now();
          reachedHWM = this.storeOptions.highWater != null && queueLength === this.storeOptions.highWater && !this.check(weight, now);
          blocked = this.strategyIsBlock() && (reachedHWM || this.isBlocked(now));
          if (blocked) {
            this._unblockTime = now + this.computePenalty();
            this._nextRequest = this._unblockTime + this.storeOptions.minTime;
            this.instance._dropAllQueued();
          }
          return {
            reachedHWM,
            blocked,
            strategy: this.storeOptions.strategy
          };
        }
        async __free__(index, weight) {
          await this.yieldLoop();
          this._running -= weight;
          this._done += weight;
          this.instance._drainAll(this.computeCapacity());
          return {
            running: this._running
          };
        }
      };
      var LocalDatastore_1 = LocalDatastore;
      var BottleneckError$3, States;
      BottleneckError$3 = BottleneckError_1;
      States = class States {
        constructor(status1) {
          this.status = status1;
          this._jobs = {};
          this.counts = this.status.map(function() {
            return 0;
          });
        }
        next(id) {
          var current, next;
          current = this._jobs[id];
          next = current + 1;
          if (current != null && next < this.status.length) {
            this.counts[current]--;
            this.counts[next]++;
            return this._jobs[id]++;
          } else if (current != null) {
            this.counts[current]--;
            return delete this._jobs[id];
          }
        }
        start(id) {
          var initial;
          initial = 0;
          this._jobs[id] = initial;
          return this.counts[initial]++;
        }
        remove(id) {
          var current;
          current = this._jobs[id];
          if (current != null) {
            this.counts[current]--;
            delete this._jobs[id];
          }
          return current != null;
        }
        jobStatus(id) {
          var ref;
          return (ref = this.status[this._jobs[id]]) != null ? ref : null;
        }
        statusJobs(status) {
          var k, pos, ref, results, v;
          if (status != null) {
            pos = this.status.indexOf(status);
            if (pos < 0) {
              throw new BottleneckError$3(`status must be one of ${this.status.join(", ")}`);
            }
            ref = this._jobs;
            results = [];
            for (k in ref) {
              v = ref[k];
              if (v === pos) {
                results.push(k);
              }
            }
            return results;
          } else {
            return Object.keys(this._jobs);
          }
        }
        statusCounts() {
          return this.counts.reduce(((acc, v, i) => {
            acc[this.status[i]] = v;
            return acc;
          }), {});
        }
      };
      var States_1 = States;
      var DLList$2, Sync;
      DLList$2 = DLList_1;
      Sync = class Sync {
        constructor(name, Promise2) {
          this.schedule = this.schedule.bind(this);
          this.name = name;
          this.Promise = Promise2;
          this._running = 0;
          this._queue = new DLList$2();
        }
        isEmpty() {
          return this._queue.length === 0;
        }
        async _tryToRun() {
          var args, cb, error, reject, resolve3, returned, task;
          if (this._running < 1 && this._queue.length > 0) {
            this._running++;
            ({ task, args, resolve: resolve3, reject } = this._queue.shift());
            cb = await (async function() {
              try {
                returned = await task(...args);
                return function() {
                  return resolve3(returned);
                };
              } catch (error1) {
                error = error1;
                return function() {
                  return reject(error);
                };
              }
            })();
            this._running--;
            this._tryToRun();
            return cb();
          }
        }
        schedule(task, ...args) {
          var promise, reject, resolve3;
          resolve3 = reject = null;
          promise = new this.Promise(function(_resolve, _reject) {
            resolve3 = _resolve;
            return reject = _reject;
          });
          this._queue.push({ task, args, resolve: resolve3, reject });
          this._tryToRun();
          return promise;
        }
      };
      var Sync_1 = Sync;
      var version = "2.19.5";
      var version$1 = {
        version
      };
      var version$2 = /* @__PURE__ */ Object.freeze({
        version,
        default: version$1
      });
      var require$$2 = () => console.log("You must import the full version of Bottleneck in order to use this feature.");
      var require$$3 = () => console.log("You must import the full version of Bottleneck in order to use this feature.");
      var require$$4 = () => console.log("You must import the full version of Bottleneck in order to use this feature.");
      var Events$2, Group, IORedisConnection$1, RedisConnection$1, Scripts$1, parser$3;
      parser$3 = parser;
      Events$2 = Events_1;
      RedisConnection$1 = require$$2;
      IORedisConnection$1 = require$$3;
      Scripts$1 = require$$4;
      Group = (function() {
        class Group2 {
          constructor(limiterOptions = {}) {
            this.deleteKey = this.deleteKey.bind(this);
            this.limiterOptions = limiterOptions;
            parser$3.load(this.limiterOptions, this.defaults, this);
            this.Events = new Events$2(this);
            this.instances = {};
            this.Bottleneck = Bottleneck_1;
            this._startAutoCleanup();
            this.sharedConnection = this.connection != null;
            if (this.connection == null) {
              if (this.limiterOptions.datastore === "redis") {
                this.connection = new RedisConnection$1(Object.assign({}, this.limiterOptions, { Events: this.Events }));
              } else if (this.limiterOptions.datastore === "ioredis") {
                this.connection = new IORedisConnection$1(Object.assign({}, this.limiterOptions, { Events: this.Events }));
              }
            }
          }
          key(key = "") {
            var ref;
            return (ref = this.instances[key]) != null ? ref : (() => {
              var limiter;
              limiter = this.instances[key] = new this.Bottleneck(Object.assign(this.limiterOptions, {
                id: `${this.id}-${key}`,
                timeout: this.timeout,
                connection: this.connection
              }));
              this.Events.trigger("created", limiter, key);
              return limiter;
            })();
          }
          async deleteKey(key = "") {
            var deleted, instance;
            instance = this.instances[key];
            if (this.connection) {
              deleted = await this.connection.__runCommand__(["del", ...Scripts$1.allKeys(`${this.id}-${key}`)]);
            }
            if (instance != null) {
              delete this.instances[key];
              await instance.disconnect();
            }
            return instance != null || deleted > 0;
          }
          limiters() {
            var k, ref, results, v;
            ref = this.instances;
            results = [];
            for (k in ref) {
              v = ref[k];
              results.push({
                key: k,
                limiter: v
              });
            }
            return results;
          }
          keys() {
            return Object.keys(this.instances);
          }
          async clusterKeys() {
            var cursor, end, found, i, k, keys, len, next, start;
            if (this.connection == null) {
              return this.Promise.resolve(this.keys());
            }
            keys = [];
            cursor = null;
            start = `b_${this.id}-`.length;
            end = "_settings".length;
            while (cursor !== 0) {
              [next, found] = await this.connection.__runCommand__(["scan", cursor != null ? cursor : 0, "match", `b_${this.id}-*_settings`, "count", 1e4]);
              cursor = ~~next;
              for (i = 0, len = found.length; i < len; i++) {
                k = found[i];
                keys.push(k.slice(start, -end));
              }
            }
            return keys;
          }
          _startAutoCleanup() {
            var base;
            clearInterval(this.interval);
            return typeof (base = this.interval = setInterval(async () => {
              var e, k, ref, results, time, v;
              time = Date.now();
              ref = this.instances;
              results = [];
              for (k in ref) {
                v = ref[k];
                try {
                  if (await v._store.__groupCheck__(time)) {
                    results.push(this.deleteKey(k));
                  } else {
                    results.push(void 0);
                  }
                } catch (error) {
                  e = error;
                  results.push(v.Events.trigger("error", e));
                }
              }
              return results;
            }, this.timeout / 2)).unref === "function" ? base.unref() : void 0;
          }
          updateSettings(options = {}) {
            parser$3.overwrite(options, this.defaults, this);
            parser$3.overwrite(options, options, this.limiterOptions);
            if (options.timeout != null) {
              return this._startAutoCleanup();
            }
          }
          disconnect(flush = true) {
            var ref;
            if (!this.sharedConnection) {
              return (ref = this.connection) != null ? ref.disconnect(flush) : void 0;
            }
          }
        }
        Group2.prototype.defaults = {
          timeout: 1e3 * 60 * 5,
          connection: null,
          Promise,
          id: "group-key"
        };
        return Group2;
      }).call(commonjsGlobal);
      var Group_1 = Group;
      var Batcher, Events$3, parser$4;
      parser$4 = parser;
      Events$3 = Events_1;
      Batcher = (function() {
        class Batcher2 {
          constructor(options = {}) {
            this.options = options;
            parser$4.load(this.options, this.defaults, this);
            this.Events = new Events$3(this);
            this._arr = [];
            this._resetPromise();
            this._lastFlush = Date.now();
          }
          _resetPromise() {
            return this._promise = new this.Promise((res, rej) => {
              return this._resolve = res;
            });
          }
          _flush() {
            clearTimeout(this._timeout);
            this._lastFlush = Date.now();
            this._resolve();
            this.Events.trigger("batch", this._arr);
            this._arr = [];
            return this._resetPromise();
          }
          add(data) {
            var ret;
            this._arr.push(data);
            ret = this._promise;
            if (this._arr.length === this.maxSize) {
              this._flush();
            } else if (this.maxTime != null && this._arr.length === 1) {
              this._timeout = setTimeout(() => {
                return this._flush();
              }, this.maxTime);
            }
            return ret;
          }
        }
        Batcher2.prototype.defaults = {
          maxTime: null,
          maxSize: null,
          Promise
        };
        return Batcher2;
      }).call(commonjsGlobal);
      var Batcher_1 = Batcher;
      var require$$4$1 = () => console.log("You must import the full version of Bottleneck in order to use this feature.");
      var require$$8 = getCjsExportFromNamespace(version$2);
      var Bottleneck3, DEFAULT_PRIORITY$1, Events$4, Job$1, LocalDatastore$1, NUM_PRIORITIES$1, Queues$1, RedisDatastore$1, States$1, Sync$1, parser$5, splice = [].splice;
      NUM_PRIORITIES$1 = 10;
      DEFAULT_PRIORITY$1 = 5;
      parser$5 = parser;
      Queues$1 = Queues_1;
      Job$1 = Job_1;
      LocalDatastore$1 = LocalDatastore_1;
      RedisDatastore$1 = require$$4$1;
      Events$4 = Events_1;
      States$1 = States_1;
      Sync$1 = Sync_1;
      Bottleneck3 = (function() {
        class Bottleneck4 {
          constructor(options = {}, ...invalid2) {
            var storeInstanceOptions, storeOptions;
            this._addToQueue = this._addToQueue.bind(this);
            this._validateOptions(options, invalid2);
            parser$5.load(options, this.instanceDefaults, this);
            this._queues = new Queues$1(NUM_PRIORITIES$1);
            this._scheduled = {};
            this._states = new States$1(["RECEIVED", "QUEUED", "RUNNING", "EXECUTING"].concat(this.trackDoneStatus ? ["DONE"] : []));
            this._limiter = null;
            this.Events = new Events$4(this);
            this._submitLock = new Sync$1("submit", this.Promise);
            this._registerLock = new Sync$1("register", this.Promise);
            storeOptions = parser$5.load(options, this.storeDefaults, {});
            this._store = (function() {
              if (this.datastore === "redis" || this.datastore === "ioredis" || this.connection != null) {
                storeInstanceOptions = parser$5.load(options, this.redisStoreDefaults, {});
                return new RedisDatastore$1(this, storeOptions, storeInstanceOptions);
              } else if (this.datastore === "local") {
                storeInstanceOptions = parser$5.load(options, this.localStoreDefaults, {});
                return new LocalDatastore$1(this, storeOptions, storeInstanceOptions);
              } else {
                throw new Bottleneck4.prototype.BottleneckError(`Invalid datastore type: ${this.datastore}`);
              }
            }).call(this);
            this._queues.on("leftzero", () => {
              var ref;
              return (ref = this._store.heartbeat) != null ? typeof ref.ref === "function" ? ref.ref() : void 0 : void 0;
            });
            this._queues.on("zero", () => {
              var ref;
              return (ref = this._store.heartbeat) != null ? typeof ref.unref === "function" ? ref.unref() : void 0 : void 0;
            });
          }
          _validateOptions(options, invalid2) {
            if (!(options != null && typeof options === "object" && invalid2.length === 0)) {
              throw new Bottleneck4.prototype.BottleneckError("Bottleneck v2 takes a single object argument. Refer to https://github.com/SGrondin/bottleneck#upgrading-to-v2 if you're upgrading from Bottleneck v1.");
            }
          }
          ready() {
            return this._store.ready;
          }
          clients() {
            return this._store.clients;
          }
          channel() {
            return `b_${this.id}`;
          }
          channel_client() {
            return `b_${this.id}_${this._store.clientId}`;
          }
          publish(message) {
            return this._store.__publish__(message);
          }
          disconnect(flush = true) {
            return this._store.__disconnect__(flush);
          }
          chain(_limiter) {
            this._limiter = _limiter;
            return this;
          }
          queued(priority) {
            return this._queues.queued(priority);
          }
          clusterQueued() {
            return this._store.__queued__();
          }
          empty() {
            return this.queued() === 0 && this._submitLock.isEmpty();
          }
          running() {
            return this._store.__running__();
          }
          done() {
            return this._store.__done__();
          }
          jobStatus(id) {
            return this._states.jobStatus(id);
          }
          jobs(status) {
            return this._states.statusJobs(status);
          }
          counts() {
            return this._states.statusCounts();
          }
          _randomIndex() {
            return Math.random().toString(36).slice(2);
          }
          check(weight = 1) {
            return this._store.__check__(weight);
          }
          _clearGlobalState(index) {
            if (this._scheduled[index] != null) {
              clearTimeout(this._scheduled[index].expiration);
              delete this._scheduled[index];
              return true;
            } else {
              return false;
            }
          }
          async _free(index, job, options, eventInfo) {
            var e, running;
            try {
              ({ running } = await this._store.__free__(index, options.weight));
              this.Events.trigger("debug", `Freed ${options.id}`, eventInfo);
              if (running === 0 && this.empty()) {
                return this.Events.trigger("idle");
              }
            } catch (error1) {
              e = error1;
              return this.Events.trigger("error", e);
            }
          }
          _run(index, job, wait) {
            var clearGlobalState, free, run;
            job.doRun();
            clearGlobalState = this._clearGlobalState.bind(this, index);
            run = this._run.bind(this, index, job);
            free = this._free.bind(this, index, job);
            return this._scheduled[index] = {
              timeout: setTimeout(() => {
                return job.doExecute(this._limiter, clearGlobalState, run, free);
              }, wait),
              expiration: job.options.expiration != null ? setTimeout(function() {
                return job.doExpire(clearGlobalState, run, free);
              }, wait + job.options.expiration) : void 0,
              job
            };
          }
          _drainOne(capacity) {
            return this._registerLock.schedule(() => {
              var args, index, next, options, queue;
              if (this.queued() === 0) {
                return this.Promise.resolve(null);
              }
              queue = this._queues.getFirst();
              ({ options, args } = next = queue.first());
              if (capacity != null && options.weight > capacity) {
                return this.Promise.resolve(null);
              }
              this.Events.trigger("debug", `Draining ${options.id}`, { args, options });
              index = this._randomIndex();
              return this._store.__register__(index, options.weight, options.expiration).then(({ success, wait, reservoir }) => {
                var empty;
                this.Events.trigger("debug", `Drained ${options.id}`, { success, args, options });
                if (success) {
                  queue.shift();
                  empty = this.empty();
                  if (empty) {
                    this.Events.trigger("empty");
                  }
                  if (reservoir === 0) {
                    this.Events.trigger("depleted", empty);
                  }
                  this._run(index, next, wait);
                  return this.Promise.resolve(options.weight);
                } else {
                  return this.Promise.resolve(null);
                }
              });
            });
          }
          _drainAll(capacity, total = 0) {
            return this._drainOne(capacity).then((drained) => {
              var newCapacity;
              if (drained != null) {
                newCapacity = capacity != null ? capacity - drained : capacity;
                return this._drainAll(newCapacity, total + drained);
              } else {
                return this.Promise.resolve(total);
              }
            }).catch((e) => {
              return this.Events.trigger("error", e);
            });
          }
          _dropAllQueued(message) {
            return this._queues.shiftAll(function(job) {
              return job.doDrop({ message });
            });
          }
          stop(options = {}) {
            var done, waitForExecuting;
            options = parser$5.load(options, this.stopDefaults);
            waitForExecuting = (at) => {
              var finished;
              finished = () => {
                var counts;
                counts = this._states.counts;
                return counts[0] + counts[1] + counts[2] + counts[3] === at;
              };
              return new this.Promise((resolve3, reject) => {
                if (finished()) {
                  return resolve3();
                } else {
                  return this.on("done", () => {
                    if (finished()) {
                      this.removeAllListeners("done");
                      return resolve3();
                    }
                  });
                }
              });
            };
            done = options.dropWaitingJobs ? (this._run = function(index, next) {
              return next.doDrop({
                message: options.dropErrorMessage
              });
            }, this._drainOne = () => {
              return this.Promise.resolve(null);
            }, this._registerLock.schedule(() => {
              return this._submitLock.schedule(() => {
                var k, ref, v;
                ref = this._scheduled;
                for (k in ref) {
                  v = ref[k];
                  if (this.jobStatus(v.job.options.id) === "RUNNING") {
                    clearTimeout(v.timeout);
                    clearTimeout(v.expiration);
                    v.job.doDrop({
                      message: options.dropErrorMessage
                    });
                  }
                }
                this._dropAllQueued(options.dropErrorMessage);
                return waitForExecuting(0);
              });
            })) : this.schedule({
              priority: NUM_PRIORITIES$1 - 1,
              weight: 0
            }, () => {
              return waitForExecuting(1);
            });
            this._receive = function(job) {
              return job._reject(new Bottleneck4.prototype.BottleneckError(options.enqueueErrorMessage));
            };
            this.stop = () => {
              return this.Promise.reject(new Bottleneck4.prototype.BottleneckError("stop() has already been called"));
            };
            return done;
          }
          async _addToQueue(job) {
            var args, blocked, error, options, reachedHWM, shifted, strategy;
            ({ args, options } = job);
            try {
              ({ reachedHWM, blocked, strategy } = await this._store.__submit__(this.queued(), options.weight));
            } catch (error1) {
              error = error1;
              this.Events.trigger("debug", `Could not queue ${options.id}`, { args, options, error });
              job.doDrop({ error });
              return false;
            }
            if (blocked) {
              job.doDrop();
              return true;
            } else if (reachedHWM) {
              shifted = strategy === Bottleneck4.prototype.strategy.LEAK ? this._queues.shiftLastFrom(options.priority) : strategy === Bottleneck4.prototype.strategy.OVERFLOW_PRIORITY ? this._queues.shiftLastFrom(options.priority + 1) : strategy === Bottleneck4.prototype.strategy.OVERFLOW ? job : void 0;
              if (shifted != null) {
                shifted.doDrop();
              }
              if (shifted == null || strategy === Bottleneck4.prototype.strategy.OVERFLOW) {
                if (shifted == null) {
                  job.doDrop();
                }
                return reachedHWM;
              }
            }
            job.doQueue(reachedHWM, blocked);
            this._queues.push(job);
            await this._drainAll();
            return reachedHWM;
          }
          _receive(job) {
            if (this._states.jobStatus(job.options.id) != null) {
              job._reject(new Bottleneck4.prototype.BottleneckError(`A job with the same id already exists (id=${job.options.id})`));
              return false;
            } else {
              job.doReceive();
              return this._submitLock.schedule(this._addToQueue, job);
            }
          }
          submit(...args) {
            var cb, fn, job, options, ref, ref1, task;
            if (typeof args[0] === "function") {
              ref = args, [fn, ...args] = ref, [cb] = splice.call(args, -1);
              options = parser$5.load({}, this.jobDefaults);
            } else {
              ref1 = args, [options, fn, ...args] = ref1, [cb] = splice.call(args, -1);
              options = parser$5.load(options, this.jobDefaults);
            }
            task = (...args2) => {
              return new this.Promise(function(resolve3, reject) {
                return fn(...args2, function(...args3) {
                  return (args3[0] != null ? reject : resolve3)(args3);
                });
              });
            };
            job = new Job$1(task, args, options, this.jobDefaults, this.rejectOnDrop, this.Events, this._states, this.Promise);
            job.promise.then(function(args2) {
              return typeof cb === "function" ? cb(...args2) : void 0;
            }).catch(function(args2) {
              if (Array.isArray(args2)) {
                return typeof cb === "function" ? cb(...args2) : void 0;
              } else {
                return typeof cb === "function" ? cb(args2) : void 0;
              }
            });
            return this._receive(job);
          }
          schedule(...args) {
            var job, options, task;
            if (typeof args[0] === "function") {
              [task, ...args] = args;
              options = {};
            } else {
              [options, task, ...args] = args;
            }
            job = new Job$1(task, args, options, this.jobDefaults, this.rejectOnDrop, this.Events, this._states, this.Promise);
            this._receive(job);
            return job.promise;
          }
          wrap(fn) {
            var schedule, wrapped;
            schedule = this.schedule.bind(this);
            wrapped = function(...args) {
              return schedule(fn.bind(this), ...args);
            };
            wrapped.withOptions = function(options, ...args) {
              return schedule(options, fn, ...args);
            };
            return wrapped;
          }
          async updateSettings(options = {}) {
            await this._store.__updateSettings__(parser$5.overwrite(options, this.storeDefaults));
            parser$5.overwrite(options, this.instanceDefaults, this);
            return this;
          }
          currentReservoir() {
            return this._store.__currentReservoir__();
          }
          incrementReservoir(incr = 0) {
            return this._store.__incrementReservoir__(incr);
          }
        }
        Bottleneck4.default = Bottleneck4;
        Bottleneck4.Events = Events$4;
        Bottleneck4.version = Bottleneck4.prototype.version = require$$8.version;
        Bottleneck4.strategy = Bottleneck4.prototype.strategy = {
          LEAK: 1,
          OVERFLOW: 2,
          OVERFLOW_PRIORITY: 4,
          BLOCK: 3
        };
        Bottleneck4.BottleneckError = Bottleneck4.prototype.BottleneckError = BottleneckError_1;
        Bottleneck4.Group = Bottleneck4.prototype.Group = Group_1;
        Bottleneck4.RedisConnection = Bottleneck4.prototype.RedisConnection = require$$2;
        Bottleneck4.IORedisConnection = Bottleneck4.prototype.IORedisConnection = require$$3;
        Bottleneck4.Batcher = Bottleneck4.prototype.Batcher = Batcher_1;
        Bottleneck4.prototype.jobDefaults = {
          priority: DEFAULT_PRIORITY$1,
          weight: 1,
          expiration: null,
          id: "<no-id>"
        };
        Bottleneck4.prototype.storeDefaults = {
          maxConcurrent: null,
          minTime: 0,
          highWater: null,
          strategy: Bottleneck4.prototype.strategy.LEAK,
          penalty: null,
          reservoir: null,
          reservoirRefreshInterval: null,
          reservoirRefreshAmount: null,
          reservoirIncreaseInterval: null,
          reservoirIncreaseAmount: null,
          reservoirIncreaseMaximum: null
        };
        Bottleneck4.prototype.localStoreDefaults = {
          Promise,
          timeout: null,
          heartbeatInterval: 250
        };
        Bottleneck4.prototype.redisStoreDefaults = {
          Promise,
          timeout: null,
          heartbeatInterval: 5e3,
          clientTimeout: 1e4,
          Redis: null,
          clientOptions: {},
          clusterNodes: null,
          clearDatastore: false,
          connection: null
        };
        Bottleneck4.prototype.instanceDefaults = {
          datastore: "local",
          connection: null,
          id: "<no-id>",
          rejectOnDrop: true,
          trackDoneStatus: false,
          Promise
        };
        Bottleneck4.prototype.stopDefaults = {
          enqueueErrorMessage: "This limiter has been stopped and cannot accept new jobs.",
          dropWaitingJobs: true,
          dropErrorMessage: "This limiter has been stopped."
        };
        return Bottleneck4;
      }).call(commonjsGlobal);
      var Bottleneck_1 = Bottleneck3;
      var lib = Bottleneck_1;
      return lib;
    }));
  }
});

// node_modules/@octokit/plugin-paginate-graphql/dist-bundle/index.js
var generateMessage = (path, cursorValue) => `The cursor at "${path.join(
  ","
)}" did not change its value "${cursorValue}" after a page transition. Please make sure your that your query is set up correctly.`;
var MissingCursorChange = class extends Error {
  constructor(pageInfo, cursorValue) {
    super(generateMessage(pageInfo.pathInQuery, cursorValue));
    this.pageInfo = pageInfo;
    this.cursorValue = cursorValue;
    if (Error.captureStackTrace) {
      Error.captureStackTrace(this, this.constructor);
    }
  }
  name = "MissingCursorChangeError";
};
var MissingPageInfo = class extends Error {
  constructor(response) {
    super(
      `No pageInfo property found in response. Please make sure to specify the pageInfo in your query. Response-Data: ${JSON.stringify(
        response,
        null,
        2
      )}`
    );
    this.response = response;
    if (Error.captureStackTrace) {
      Error.captureStackTrace(this, this.constructor);
    }
  }
  name = "MissingPageInfo";
};
var isObject = (value) => Object.prototype.toString.call(value) === "[object Object]";
function findPaginatedResourcePath(responseData) {
  const paginatedResourcePath = deepFindPathToProperty(
    responseData,
    "pageInfo"
  );
  if (paginatedResourcePath.length === 0) {
    throw new MissingPageInfo(responseData);
  }
  return paginatedResourcePath;
}
var deepFindPathToProperty = (object, searchProp, path = []) => {
  for (const key of Object.keys(object)) {
    const currentPath = [...path, key];
    const currentValue = object[key];
    if (isObject(currentValue)) {
      if (currentValue.hasOwnProperty(searchProp)) {
        return currentPath;
      }
      const result = deepFindPathToProperty(
        currentValue,
        searchProp,
        currentPath
      );
      if (result.length > 0) {
        return result;
      }
    }
  }
  return [];
};
var get = (object, path) => {
  return path.reduce((current, nextProperty) => current[nextProperty], object);
};
var set = (object, path, mutator) => {
  const lastProperty = path[path.length - 1];
  const parentPath = [...path].slice(0, -1);
  const parent = get(object, parentPath);
  if (typeof mutator === "function") {
    parent[lastProperty] = mutator(parent[lastProperty]);
  } else {
    parent[lastProperty] = mutator;
  }
};
var extractPageInfos = (responseData) => {
  const pageInfoPath = findPaginatedResourcePath(responseData);
  return {
    pathInQuery: pageInfoPath,
    pageInfo: get(responseData, [...pageInfoPath, "pageInfo"])
  };
};
var isForwardSearch = (givenPageInfo) => {
  return givenPageInfo.hasOwnProperty("hasNextPage");
};
var getCursorFrom = (pageInfo) => isForwardSearch(pageInfo) ? pageInfo.endCursor : pageInfo.startCursor;
var hasAnotherPage = (pageInfo) => isForwardSearch(pageInfo) ? pageInfo.hasNextPage : pageInfo.hasPreviousPage;
var createIterator = (octokit) => {
  return (query, initialParameters = {}) => {
    let nextPageExists = true;
    let parameters = { ...initialParameters };
    return {
      [Symbol.asyncIterator]: () => ({
        async next() {
          if (!nextPageExists) return { done: true, value: {} };
          const response = await octokit.graphql(
            query,
            parameters
          );
          const pageInfoContext = extractPageInfos(response);
          const nextCursorValue = getCursorFrom(pageInfoContext.pageInfo);
          nextPageExists = hasAnotherPage(pageInfoContext.pageInfo);
          if (nextPageExists && nextCursorValue === parameters.cursor) {
            throw new MissingCursorChange(pageInfoContext, nextCursorValue);
          }
          parameters = {
            ...parameters,
            cursor: nextCursorValue
          };
          return { done: false, value: response };
        }
      })
    };
  };
};
var mergeResponses = (response1, response2) => {
  if (Object.keys(response1).length === 0) {
    return Object.assign(response1, response2);
  }
  const path = findPaginatedResourcePath(response1);
  const nodesPath = [...path, "nodes"];
  const newNodes = get(response2, nodesPath);
  if (newNodes) {
    set(response1, nodesPath, (values) => {
      return [...values, ...newNodes];
    });
  }
  const edgesPath = [...path, "edges"];
  const newEdges = get(response2, edgesPath);
  if (newEdges) {
    set(response1, edgesPath, (values) => {
      return [...values, ...newEdges];
    });
  }
  const pageInfoPath = [...path, "pageInfo"];
  set(response1, pageInfoPath, get(response2, pageInfoPath));
  return response1;
};
var createPaginate = (octokit) => {
  const iterator = createIterator(octokit);
  return async (query, initialParameters = {}) => {
    let mergedResponse = {};
    for await (const response of iterator(
      query,
      initialParameters
    )) {
      mergedResponse = mergeResponses(mergedResponse, response);
    }
    return mergedResponse;
  };
};
function paginateGraphQL(octokit) {
  return {
    graphql: Object.assign(octokit.graphql, {
      paginate: Object.assign(createPaginate(octokit), {
        iterator: createIterator(octokit)
      })
    })
  };
}

// node_modules/@octokit/plugin-retry/dist-bundle/index.js
var import_light = __toESM(require_light(), 1);
var VERSION = "0.0.0-development";
function isRequestError(error) {
  return error.request !== void 0;
}
async function errorRequest(state, octokit, error, options) {
  if (!isRequestError(error) || !error?.request.request) {
    throw error;
  }
  if (error.status >= 400 && !state.doNotRetry.includes(error.status)) {
    const retries = options.request.retries != null ? options.request.retries : state.retries;
    const retryAfter = Math.pow((options.request.retryCount || 0) + 1, 2);
    throw octokit.retry.retryRequest(error, retries, retryAfter);
  }
  throw error;
}
async function wrapRequest(state, octokit, request, options) {
  const limiter = new import_light.default();
  limiter.on("failed", function(error, info) {
    const maxRetries = ~~error.request.request?.retries;
    const after = ~~error.request.request?.retryAfter;
    options.request.retryCount = info.retryCount + 1;
    if (maxRetries > info.retryCount) {
      return after * state.retryAfterBaseValue;
    }
  });
  return limiter.schedule(
    requestWithGraphqlErrorHandling.bind(null, state, octokit, request),
    options
  );
}
async function requestWithGraphqlErrorHandling(state, octokit, request, options) {
  const response = await request(options);
  if (response.data && response.data.errors && response.data.errors.length > 0 && /Something went wrong while executing your query/.test(
    response.data.errors[0].message
  )) {
    const error = new RequestError(response.data.errors[0].message, 500, {
      request: options,
      response
    });
    return errorRequest(state, octokit, error, options);
  }
  return response;
}
function retry(octokit, octokitOptions) {
  const state = Object.assign(
    {
      enabled: true,
      retryAfterBaseValue: 1e3,
      doNotRetry: [400, 401, 403, 404, 410, 422, 451],
      retries: 3
    },
    octokitOptions.retry
  );
  const retryPlugin = {
    retry: {
      retryRequest: (error, retries, retryAfter) => {
        error.request.request = Object.assign({}, error.request.request, {
          retries,
          retryAfter
        });
        return error;
      }
    }
  };
  if (state.enabled) {
    octokit.hook.error("request", errorRequest.bind(null, state, retryPlugin));
    octokit.hook.wrap("request", wrapRequest.bind(null, state, retryPlugin));
  }
  return retryPlugin;
}
retry.VERSION = VERSION;

// node_modules/@octokit/plugin-throttling/dist-bundle/index.js
var import_light2 = __toESM(require_light(), 1);
var VERSION2 = "0.0.0-development";
var noop = () => Promise.resolve();
function wrapRequest2(state, request, options) {
  return state.retryLimiter.schedule(doRequest, state, request, options);
}
async function doRequest(state, request, options) {
  const { pathname } = new URL(options.url, "http://github.test");
  const isAuth = isAuthRequest(options.method, pathname);
  const isWrite = !isAuth && options.method !== "GET" && options.method !== "HEAD";
  const isSearch = options.method === "GET" && pathname.startsWith("/search/");
  const isGraphQL = pathname.startsWith("/graphql");
  const retryCount = ~~request.retryCount;
  const jobOptions = retryCount > 0 ? { priority: 0, weight: 0 } : {};
  if (state.clustering) {
    jobOptions.expiration = 1e3 * 60;
  }
  if (isWrite || isGraphQL) {
    await state.write.key(state.id).schedule(jobOptions, noop);
  }
  if (isWrite && state.triggersNotification(pathname)) {
    await state.notifications.key(state.id).schedule(jobOptions, noop);
  }
  if (isSearch) {
    await state.search.key(state.id).schedule(jobOptions, noop);
  }
  const req = (isAuth ? state.auth : state.global).key(state.id).schedule(jobOptions, request, options);
  if (isGraphQL) {
    const res = await req;
    if (res.data.errors != null && res.data.errors.some((error) => error.type === "RATE_LIMITED")) {
      const error = Object.assign(new Error("GraphQL Rate Limit Exceeded"), {
        response: res,
        data: res.data
      });
      throw error;
    }
  }
  return req;
}
function isAuthRequest(method, pathname) {
  return method === "PATCH" && // https://docs.github.com/en/rest/apps/apps?apiVersion=2022-11-28#create-a-scoped-access-token
  /^\/applications\/[^/]+\/token\/scoped$/.test(pathname) || method === "POST" && // https://docs.github.com/en/rest/apps/oauth-applications?apiVersion=2022-11-28#reset-a-token
  (/^\/applications\/[^/]+\/token$/.test(pathname) || // https://docs.github.com/en/rest/apps/apps?apiVersion=2022-11-28#create-an-installation-access-token-for-an-app
  /^\/app\/installations\/[^/]+\/access_tokens$/.test(pathname) || // https://docs.github.com/en/apps/oauth-apps/building-oauth-apps/authorizing-oauth-apps
  pathname === "/login/oauth/access_token");
}
var triggers_notification_paths_default = [
  "/orgs/{org}/invitations",
  "/orgs/{org}/invitations/{invitation_id}",
  "/orgs/{org}/teams/{team_slug}/discussions",
  "/orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments",
  "/repos/{owner}/{repo}/collaborators/{username}",
  "/repos/{owner}/{repo}/commits/{commit_sha}/comments",
  "/repos/{owner}/{repo}/issues",
  "/repos/{owner}/{repo}/issues/{issue_number}/comments",
  "/repos/{owner}/{repo}/issues/{issue_number}/sub_issue",
  "/repos/{owner}/{repo}/issues/{issue_number}/sub_issues/priority",
  "/repos/{owner}/{repo}/pulls",
  "/repos/{owner}/{repo}/pulls/{pull_number}/comments",
  "/repos/{owner}/{repo}/pulls/{pull_number}/comments/{comment_id}/replies",
  "/repos/{owner}/{repo}/pulls/{pull_number}/merge",
  "/repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers",
  "/repos/{owner}/{repo}/pulls/{pull_number}/reviews",
  "/repos/{owner}/{repo}/releases",
  "/teams/{team_id}/discussions",
  "/teams/{team_id}/discussions/{discussion_number}/comments"
];
function routeMatcher(paths) {
  const regexes = paths.map(
    (path) => path.split("/").map((c) => c.startsWith("{") ? "(?:.+?)" : c).join("/")
  );
  const regex2 = `^(?:${regexes.map((r) => `(?:${r})`).join("|")})[^/]*$`;
  return new RegExp(regex2, "i");
}
var regex = routeMatcher(triggers_notification_paths_default);
var triggersNotification = regex.test.bind(regex);
var groups = {};
var createGroups = function(Bottleneck3, common) {
  groups.global = new Bottleneck3.Group({
    id: "octokit-global",
    maxConcurrent: 10,
    ...common
  });
  groups.auth = new Bottleneck3.Group({
    id: "octokit-auth",
    maxConcurrent: 1,
    ...common
  });
  groups.search = new Bottleneck3.Group({
    id: "octokit-search",
    maxConcurrent: 1,
    minTime: 2e3,
    ...common
  });
  groups.write = new Bottleneck3.Group({
    id: "octokit-write",
    maxConcurrent: 1,
    minTime: 1e3,
    ...common
  });
  groups.notifications = new Bottleneck3.Group({
    id: "octokit-notifications",
    maxConcurrent: 1,
    minTime: 3e3,
    ...common
  });
};
function throttling(octokit, octokitOptions) {
  const {
    enabled = true,
    Bottleneck: Bottleneck3 = import_light2.default,
    id = "no-id",
    timeout = 1e3 * 60 * 2,
    // Redis TTL: 2 minutes
    connection
  } = octokitOptions.throttle || {};
  if (!enabled) {
    return {};
  }
  const common = { timeout };
  if (typeof connection !== "undefined") {
    common.connection = connection;
  }
  const state = Object.assign(
    {
      clustering: connection != null,
      triggersNotification,
      fallbackSecondaryRateRetryAfter: 60,
      retryAfterBaseValue: 1e3,
      id
    },
    octokitOptions.throttle
  );
  if (typeof state.onSecondaryRateLimit !== "function" || typeof state.onRateLimit !== "function") {
    throw new Error(`octokit/plugin-throttling error:
        You must pass the onSecondaryRateLimit and onRateLimit error handlers.
        See https://octokit.github.io/rest.js/#throttling

        const octokit = new Octokit({
          throttle: {
            onSecondaryRateLimit: (retryAfter, options) => {/* ... */},
            onRateLimit: (retryAfter, options) => {/* ... */}
          }
        })
    `);
  }
  let initialized = false;
  const initializeBottleneck = () => {
    if (initialized) {
      return;
    }
    initialized = true;
    if (groups.global == null) {
      createGroups(Bottleneck3, common);
    }
    state.global = state.global ?? groups.global;
    state.auth = state.auth ?? groups.auth;
    state.search = state.search ?? groups.search;
    state.write = state.write ?? groups.write;
    state.notifications = state.notifications ?? groups.notifications;
    state.retryLimiter = state.retryLimiter ?? new Bottleneck3();
    const events = {};
    const emitter = new Bottleneck3.Events(events);
    events.on("secondary-limit", state.onSecondaryRateLimit);
    events.on("rate-limit", state.onRateLimit);
    events.on(
      "error",
      (e) => octokit.log.warn("Error in throttling-plugin limit handler", e)
    );
    state.retryLimiter.on("failed", async function(error, info) {
      const [state2, request, options] = info.args;
      const { pathname } = new URL(options.url, "http://github.test");
      const shouldRetryGraphQL = pathname.startsWith("/graphql") && error.status !== 401;
      if (!(shouldRetryGraphQL || error.status === 403 || error.status === 429)) {
        return;
      }
      const retryCount = ~~request.retryCount;
      request.retryCount = retryCount;
      options.request.retryCount = retryCount;
      const { wantRetry, retryAfter = 0 } = await (async function() {
        if (/\bsecondary rate\b/i.test(error.message)) {
          const retryAfter2 = Number(error.response.headers["retry-after"]) || state2.fallbackSecondaryRateRetryAfter;
          const wantRetry2 = await emitter.trigger(
            "secondary-limit",
            retryAfter2,
            options,
            octokit,
            retryCount
          );
          return { wantRetry: wantRetry2, retryAfter: retryAfter2 };
        }
        if (error.response.headers != null && error.response.headers["x-ratelimit-remaining"] === "0" || (error.response.data?.errors ?? []).some(
          (error2) => error2.type === "RATE_LIMITED"
        )) {
          const rateLimitReset = new Date(
            ~~error.response.headers["x-ratelimit-reset"] * 1e3
          ).getTime();
          const retryAfter2 = Math.max(
            // Add one second so we retry _after_ the reset time
            // https://docs.github.com/en/rest/overview/resources-in-the-rest-api?apiVersion=2022-11-28#exceeding-the-rate-limit
            Math.ceil((rateLimitReset - Date.now()) / 1e3) + 1,
            0
          );
          const wantRetry2 = await emitter.trigger(
            "rate-limit",
            retryAfter2,
            options,
            octokit,
            retryCount
          );
          return { wantRetry: wantRetry2, retryAfter: retryAfter2 };
        }
        return {};
      })();
      if (wantRetry) {
        request.retryCount++;
        return retryAfter * state2.retryAfterBaseValue;
      }
    });
  };
  octokit.hook.wrap("request", (request, options) => {
    initializeBottleneck();
    return wrapRequest2(state, request, options);
  });
  return {};
}
throttling.VERSION = VERSION2;
throttling.triggersNotification = triggersNotification;

// node_modules/@octokit/plugin-request-log/dist-src/version.js
var VERSION3 = "6.0.0";

// node_modules/@octokit/plugin-request-log/dist-src/index.js
function requestLog(octokit) {
  octokit.hook.wrap("request", (request, options) => {
    octokit.log.debug("request", options);
    const start = Date.now();
    const requestOptions = octokit.request.endpoint.parse(options);
    const path = requestOptions.url.replace(options.baseUrl, "");
    return request(options).then((response) => {
      const requestId = response.headers["x-github-request-id"];
      octokit.log.info(
        `${requestOptions.method} ${path} - ${response.status} with id ${requestId} in ${Date.now() - start}ms`
      );
      return response;
    }).catch((error) => {
      const requestId = error.response?.headers["x-github-request-id"] || "UNKNOWN";
      octokit.log.error(
        `${requestOptions.method} ${path} - ${error.status} with id ${requestId} in ${Date.now() - start}ms`
      );
      throw error;
    });
  });
}
requestLog.VERSION = VERSION3;

// node_modules/@octokit/rest/dist-src/version.js
var VERSION4 = "22.0.1";

// node_modules/@octokit/rest/dist-src/index.js
var Octokit2 = Octokit.plugin(requestLog, legacyRestEndpointMethods, paginateRest).defaults(
  {
    userAgent: `octokit-rest.js/${VERSION4}`
  }
);

// src/fronts/github/api/client.ts
var import_light3 = __toESM(require_light(), 1);

// src/fronts/github/api/retry-policy.ts
import { setTimeout as sleep } from "node:timers/promises";
var RETRIES = 3;
var BACKOFF_MILLISECONDS = 300;
var MAX_WAITING_SECONDS = 180;
var MINUTE = 6e4;
var WRITES_PER_MINUTE = 70;
var SYSTEM_CLOCK = { now: Date.now, sleep: (milliseconds) => sleep(milliseconds) };
async function retryWhile(work, isTransient, clock = SYSTEM_CLOCK) {
  for (let attempt = 1; ; attempt++) {
    const outcome = await work();
    if (attempt > RETRIES || !isTransient(outcome)) return outcome;
    await clock.sleep(BACKOFF_MILLISECONDS * attempt ** 2);
  }
}
var RetryPolicy = class {
  constructor(say, clock) {
    this.say = say;
    this.clock = clock;
  }
  say;
  clock;
  /** Rises with every failure and pause. What was read before one may be out of date. */
  interruptions = 0;
  secondsLeft = MAX_WAITING_SECONDS;
  writes = [];
  mayWait(seconds, reason) {
    if (seconds > this.secondsLeft) return false;
    this.secondsLeft -= seconds;
    this.say(`${reason}; waiting ${seconds} s.`);
    return true;
  }
  /** The retry plugin does not read the `retry-after` of an outage. */
  async afterFailure(retryAfter) {
    if (retryAfter && this.mayWait(retryAfter, "GitHub is unavailable"))
      await this.clock.sleep(retryAfter * 1e3);
    this.interruptions++;
  }
  async beforeWrite() {
    const now = this.clock.now();
    const oldestCounted = this.writes.at(-WRITES_PER_MINUTE);
    const slot = oldestCounted === void 0 ? now : Math.max(now, oldestCounted + MINUTE);
    this.writes.push(slot);
    if (slot === now) return;
    await this.clock.sleep(slot - now);
    this.interruptions++;
  }
};

// src/fronts/github/api/client.ts
var TIMEOUT_MILLISECONDS = 6e4;
var NOTIFICATION_MILLISECONDS = 1e3;
var STATUSES_4XX = Array.from({ length: 100 }, (_, i) => 400 + i);
var mayBeRepeated = ({ method, url }) => method === "GET" || url.endsWith("/graphql");
function connect(token, endpoint, say, options = {}) {
  const { debug = () => {
  }, clock = SYSTEM_CLOCK } = options;
  const retryPolicy = new RetryPolicy(say, clock);
  const onLimit = (seconds, _options, _octokit, retries) => retries < RETRIES && retryPolicy.mayWait(seconds, "GitHub's rate limit was reached");
  const ignore = () => {
  };
  const Client = Octokit2.plugin(eachAttempt(retryPolicy), retry, throttling, paginateGraphQL);
  const octokit = new Client({
    auth: token,
    baseUrl: endpoint.apiUrl,
    userAgent: "diff-checkstyle",
    request: { fetch: logged(awaitingWholeBody(endpoint.fetch), debug) },
    log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
    // This plugin repeats no 4xx. The throttling plugin deals with rate limits.
    retry: {
      retries: RETRIES,
      retryAfterBaseValue: BACKOFF_MILLISECONDS,
      doNotRetry: STATUSES_4XX
    },
    throttle: {
      onRateLimit: onLimit,
      onSecondaryRateLimit: onLimit,
      // The plugin takes GraphQL queries for writes, and would send one a second. The retry policy paces true writes.
      write: new import_light3.default.Group(),
      notifications: new import_light3.default.Group({ maxConcurrent: 1, minTime: NOTIFICATION_MILLISECONDS })
    }
  });
  octokit.hook.before("request", (call) => {
    call.request = { ...call.request };
    if (!mayBeRepeated(call)) call.request.retries = 0;
  });
  return { octokit, repo: endpoint.repo, retryPolicy, once: (write) => once(write, clock) };
}
async function once(write, clock) {
  let attempts = 0;
  const attempt = () => write(attempts++ > 0).then(
    (value) => ({ value }),
    (error) => ({ error })
  );
  const outcome = await retryWhile(attempt, (each) => "error" in each && isServerFailure(each.error), clock);
  if ("error" in outcome) throw outcome.error;
  return outcome.value;
}
function awaitingWholeBody(fetcher) {
  return async (url, init) => {
    const response = await fetcher(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS) });
    await response.clone().arrayBuffer();
    return response;
  };
}
function logged(fetcher, debug) {
  return async (url, init) => {
    const started = performance.now();
    let outcome = "no answer";
    try {
      const response = await fetcher(url, init);
      outcome = `${response.status}`;
      return response;
    } finally {
      debug(`${init?.method} ${url}: ${outcome} in ${Math.round(performance.now() - started)} ms`);
    }
  };
}
function eachAttempt(retryPolicy) {
  return ({ hook }) => hook.wrap("request", async (request, options) => {
    if (!mayBeRepeated(options)) {
      await retryPolicy.beforeWrite();
      await options.request.beforeSend?.();
    }
    try {
      const response = await request(options);
      const failure = graphqlFailureIn(response, options);
      if (failure) throw failure;
      return response;
    } catch (error) {
      await retryPolicy.afterFailure(isServerFailure(error) ? retryAfterOf(error) : void 0);
      throw asSecondaryLimit(error);
    }
  });
}

// src/fronts/github/change/event.ts
var EVENTS = ["pull_request", "pull_request_target", "workflow_run", "merge_group", "push"];
var ONLY_ZEROS = /^0*$/;
var isCommit = (sha) => !ONLY_ZEROS.test(sha ?? "");
async function targetOf(event, payload, github, skipsOtherEvents = false) {
  const { pull_request: pull, merge_group: group, workflow_run: run } = payload;
  if (pull && (event === "pull_request" || event === "pull_request_target"))
    return ofPull(pull, { head: pull.head.sha, privileged: event === "pull_request_target" });
  if (group && event === "merge_group")
    return { head: group.head_sha, bases: [group.base_sha], privileged: false };
  if (event === "push") return ofPush(payload);
  if (run && event === "workflow_run") {
    const found = await findPull(run, github);
    if (found) return ofPull(found, { head: run.head_sha, privileged: true });
    return { skipped: `No open pull request has ${run.head_sha} as its head.` };
  }
  if (EVENTS.includes(event))
    throw new UserError(`The payload of this ${event} event names no commits. Check GITHUB_EVENT_PATH.`);
  if (skipsOtherEvents) return { skipped: `The event "${event}" has no change.` };
  throw new UserError(
    `The event "${event}" is not supported. Run this action on one of: ${EVENTS.join(", ")}; or set \`command: debt\`.`
  );
}
function ofPull(data, { head, privileged }) {
  const { base } = data;
  const pull = {
    number: data.number,
    baseBranch: base.ref,
    headBranch: data.head.ref,
    isOpen: data.state !== "closed",
    isFromFork: !data.head.repo || data.head.repo.full_name !== base.repo?.full_name,
    changedFiles: data.head.sha === head ? data.changed_files : void 0
  };
  return { head, bases: pull.isOpen ? [base.ref, base.sha] : [base.sha], pull, privileged };
}
async function currentTarget(target, { octokit, repo }, isRerun) {
  if (!target.pull) return target;
  const answer = await octokit.pulls.get({ ...repo, pull_number: target.pull.number }).catch((error) => {
    if (isRerun || !lacksPermission(error)) throw error;
  });
  if (!answer) return target;
  const current = ofPull(answer.data, target);
  const hasSameBase = answer.data.base.ref === target.pull.baseBranch;
  return hasSameBase ? { ...current, bases: target.bases } : current;
}
function ofPush(payload) {
  const { before, after, ref } = payload;
  if (!isCommit(after)) return { skipped: "The push deleted its branch." };
  const defaultBranch = payload.repository?.default_branch;
  const previous = isCommit(before) ? [before] : [];
  const continuesBranch = previous.length > 0 && !payload.forced;
  const isOtherBranch = defaultBranch && ref !== `refs/heads/${defaultBranch}`;
  const taggedCommit = ref?.startsWith("refs/tags/") ? payload.head_commit?.id : void 0;
  return {
    head: taggedCommit || after,
    bases: isOtherBranch && !continuesBranch ? [defaultBranch] : previous,
    privileged: false
  };
}
async function findPull(run, { octokit, repo }) {
  const isWanted = ({ state, head }) => state === "open" && head.sha === run.head_sha;
  const owner = run.head_repository?.owner?.login;
  const filters = owner && run.head_branch ? [{ head: `${owner}:${run.head_branch}` }, {}] : [{}];
  for (const filter of filters) {
    const query = { ...repo, ...filter, state: "open", per_page: 100 };
    for await (const { data } of octokit.paginate.iterator(octokit.pulls.list, query)) {
      const pull = data.find(isWanted);
      if (pull) return pull;
    }
  }
  for (const { number } of run.pull_requests ?? []) {
    const answer = await octokit.pulls.get({ ...repo, pull_number: number }).catch((error) => {
      if (!lacksPermission(error)) throw error;
    });
    if (answer && isWanted(answer.data)) return answer.data;
  }
  return void 0;
}

// src/change/renames.ts
var LEAST_SIMILARITY = 0.5;
var MAX_FILES_WITH_LINE = 50;
var PACKAGE_DECLARATION = /^\s*package\s[^;]*;/m;
var WORD = /[\p{L}\p{N}_$]+/gu;
var classOf = (path) => nameOf(path).replace(/\.java$/, "");
var sizeOf = (lines) => sumOf(lines, (line) => line.length);
async function withRenames(change) {
  const java = change.files.filter(({ path }) => path.endsWith(".java") && isContained(path));
  const deleted = java.filter((file) => file.deleted && file.basePath === file.path);
  const added = java.filter((file) => !file.deleted && file.basePath === void 0);
  if (deleted.length === 0 || added.length === 0) return change;
  const renamed = java.filter(({ path, basePath = path }) => basePath !== path);
  const oldClasses = new Set([...deleted, ...renamed].map(({ path, basePath = path }) => classOf(basePath)));
  const newClasses = new Set([...added, ...renamed].map(({ path }) => classOf(path)));
  const oldContents = await readContents(change, deleted, oldClasses);
  const newContents = await readContents(change, added, newClasses);
  return joiningRenamed(change, bestRenames(possibleRenames(oldContents, newContents)));
}
async function readContents(change, files, classes) {
  const contents = [];
  for (const batch of chunks(files, BATCH_FILES)) {
    const readings = await change.read(batch);
    for (const [i, { path }] of batch.entries()) {
      const bytes = onlySideIn(readings[i]);
      if (bytes) contents.push(contentOf(path, bytes, classes));
    }
  }
  return contents;
}
function contentOf(path, bytes, classes) {
  const lines = narrow(bytes).toString().replace(PACKAGE_DECLARATION, "").split(/[\r\n]+/).map((line) => line.replace(WORD, (word) => classes.has(word) ? "\0" : word).replace(/\s+/g, ""));
  const distinct = new Set(lines.filter(Boolean));
  return { path, lines: distinct, size: sizeOf([...distinct]) };
}
function possibleRenames(deleted, added) {
  const deletedLines = deleted.flatMap((file) => [...file.lines].map((line) => ({ file, line })));
  const byLine = groupBy(deletedLines, ({ line }) => line);
  const byName = groupBy(deleted, ({ path }) => nameOf(path));
  return added.flatMap((now) => {
    const withRareLine = [...now.lines].map((line) => byLine.get(line) ?? []).filter((occurrences) => occurrences.length <= MAX_FILES_WITH_LINE).flatMap((occurrences) => occurrences.map(({ file }) => file));
    const candidates = /* @__PURE__ */ new Set([...withRareLine, ...byName.get(nameOf(now.path)) ?? []]);
    return [...candidates].map((old) => ({ from: old.path, to: now.path, similarity: similarityOf(old, now) })).filter(({ similarity }) => similarity >= LEAST_SIMILARITY);
  });
}
function similarityOf(old, now) {
  const shared = [...now.lines].filter((line) => old.lines.has(line));
  return sizeOf(shared) / Math.max(old.size, now.size);
}
function nearnessOf({ from, to }) {
  return (nameOf(from) === nameOf(to) ? 2 : 0) + (folderOf(from) === folderOf(to) ? 1 : 0);
}
function bestRenames(possible) {
  const bestFirst = possible.toSorted((a, b) => b.similarity - a.similarity || nearnessOf(b) - nearnessOf(a));
  const oldPaths = /* @__PURE__ */ new Map();
  const taken = /* @__PURE__ */ new Set();
  for (const { from, to } of bestFirst) {
    if (oldPaths.has(to) || taken.has(from)) continue;
    oldPaths.set(to, from);
    taken.add(from);
  }
  return oldPaths;
}
function joiningRenamed(change, oldPaths) {
  const renamedAway = new Set(oldPaths.values());
  return {
    ...change,
    files: change.files.filter(({ path }) => !renamedAway.has(path)).map((file) => ({ ...file, basePath: oldPaths.get(file.path) ?? file.basePath })),
    async read(files) {
      const asAdded = files.map(
        (file) => oldPaths.has(file.path) ? { ...file, basePath: void 0 } : file
      );
      const asDeleted = files.flatMap(({ path }) => oldPaths.get(path) ?? []).map((path) => ({ path, basePath: path, deleted: true }));
      const readings = await change.read([...asAdded, ...asDeleted]);
      const bases = new Map(asDeleted.map(({ path }, i) => [path, onlySideIn(readings[asAdded.length + i])]));
      return files.map(({ path }, i) => {
        const head = onlySideIn(readings[i]);
        const base = bases.get(oldPaths.get(path) ?? "");
        return head && base ? { head, base } : readings[i] ?? NOT_A_FILE;
      });
    }
  };
}
function onlySideIn(reading) {
  const versions = versionsIn(reading);
  return versions?.head ?? versions?.base;
}

// src/fronts/github/change/api-change.ts
import { isUtf8 } from "node:buffer";

// src/change/git/blob-id.ts
import { createHash } from "node:crypto";
var objectFormatOf = (id) => id.length === 64 ? "sha256" : "sha1";
function blobIdOf(bytes, format) {
  return createHash(format).update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}
function hasBlobId(bytes, id) {
  return blobIdOf(bytes, objectFormatOf(id)) === id;
}

// src/fronts/github/change/blobs.ts
var BLOB_FIELDS = "... on Blob { oid text }";
var OBJECTS_PER_QUERY = 100;
var REQUESTS_AT_ONCE = 4;
async function queryObjects({ octokit, repo }, addresses, fields) {
  const values = [];
  for (const batch of chunks(addresses, OBJECTS_PER_QUERY)) {
    const objects = batch.map(
      ({ commit, path }, i) => `o${i}: object(expression: ${JSON.stringify(`${commit}:${path}`)}) { ${fields} }`
    );
    const text = `query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${objects.join("\n")} } }`;
    const answer = await octokit.graphql(text, repo).catch(() => void 0);
    values.push(...batch.map((_, i) => answer?.repository?.[`o${i}`]));
  }
  return values;
}
async function readBlobsInCheckout(checkout, addresses) {
  const offline = checkout.with({ GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "none" });
  const objects = await offline.objects(addresses.flatMap(({ id }) => id ?? [])).catch(() => void 0);
  return addresses.map(({ id }) => objects?.get(id ?? ""));
}
async function readBlobsAtOnce(github, addresses) {
  return (await queryObjects(github, addresses, BLOB_FIELDS)).map(bytesOf);
}
async function readBlobsIn(github, commit, paths) {
  const addresses = paths.map((path) => ({ commit, path }));
  const blobs = await queryObjects(github, addresses, BLOB_FIELDS);
  return mapInParallel([...addresses.entries()], REQUESTS_AT_ONCE, async ([i, address]) => {
    if (blobs[i] === null) return void 0;
    return bytesOf(blobs[i]) ?? readBlob(github, address).catch(ignoreNotFound);
  });
}
function bytesOf(blob) {
  if (typeof blob?.text !== "string") return void 0;
  const candidates = [Buffer.from(blob.text), Buffer.from(`\uFEFF${blob.text}`)];
  return candidates.find((bytes) => hasBlobId(bytes, blob.oid ?? ""));
}
function readBlobsOneByOne(github, addresses) {
  return mapInParallel(
    addresses,
    REQUESTS_AT_ONCE,
    (address) => readBlob(github, address).catch(ignoreNotFound)
  );
}
async function readBlob({ octokit, repo }, { commit, path, id }) {
  if (id) {
    const { data: data2 } = await octokit.git.getBlob({ ...repo, file_sha: id });
    const bytes = Buffer.from(data2.content, "base64");
    return hasBlobId(bytes, id) ? bytes : void 0;
  }
  const raw = { mediaType: { format: "raw" }, request: { parseSuccessResponseBody: false } };
  const { data } = await octokit.repos.getContent({ ...repo, ...raw, path, ref: commit });
  return Buffer.from(await new Response(data).arrayBuffer());
}

// src/fronts/github/change/folders.ts
var MAX_REST_ENTRIES = 1e3;
var prefixOf = (folder) => folder ? `${folder}/` : "";
async function listFolders(github, commit, folders) {
  const addresses = folders.map((path) => ({ commit, path }));
  const trees = await queryObjects(github, addresses, "... on Tree { entries { name mode } }");
  return mapInParallel([...folders.entries()], REQUESTS_AT_ONCE, async ([i, folder]) => {
    const entries = trees[i]?.entries?.map(({ name, mode }) => ({
      path: prefixOf(folder) + name,
      isRegular: isRegularMode(mode.toString(8))
    }));
    return entries ? { folder, entries, isCutOff: false } : listByRest(github, commit, folder);
  });
}
async function listByRest({ octokit, repo }, ref, folder) {
  const answer = await octokit.repos.getContent({ ...repo, path: folder, ref }).catch(ignoreNotFound);
  const items = Array.isArray(answer?.data) ? answer.data : [];
  const entries = items.map(({ name, type, download_url }) => ({
    path: prefixOf(folder) + name,
    // A submodule is listed as a file with nothing to download.
    isRegular: type === "file" && download_url !== null
  }));
  return { folder, entries, isCutOff: entries.length >= MAX_REST_ENTRIES };
}
function lacksAny({ folder, entries }, files) {
  const prefix = prefixOf(folder);
  const paths = new Set(entries.map(({ path }) => path));
  const entryFor = (file) => prefix + file.slice(prefix.length).split("/")[0];
  return files.some((file) => file.startsWith(prefix) && !paths.has(entryFor(file)));
}

// src/fronts/github/change/api-change.ts
var MAX_SINGLE_READS = 8;
var MAX_LINK_BYTES = 4096;
var FORMER_POINTER = /^@@ -1 \+(?:1|0,0) @@\n-(?:Subproject commit )?(.+)/;
var UNREADABLE = { problem: "GitHub did not deliver its content; run the job again" };
var TooManyReads = class extends Error {
};
function hunksOf({ patch, additions, deletions }) {
  const hunks = patch ? parseHunks(Buffer.from(patch).toString("latin1")) : void 0;
  if (!hunks) return void 0;
  const changedLines = sumOf(hunks, ({ lines }) => lines.filter(({ kind }) => kind !== "normal").length);
  return changedLines === additions + deletions ? hunks : void 0;
}
function apiChange(listed, commits, sources) {
  const { github } = sources;
  const byPath = new Map(listed.map((file) => [file.filename, file]));
  const atHead = (path) => ({
    commit: commits.head,
    path,
    id: byPath.get(path)?.sha ?? void 0
  });
  const present = listed.filter(({ status }) => status !== "removed").map(({ filename }) => filename);
  const listHead = async (folders) => {
    const listings = await listFolders(github, commits.head, unique(folders));
    if (listings.some((listing) => listing.isCutOff || lacksAny(listing, present)))
      return (await sources.fetched()).listHead(folders);
    return listings.flatMap(
      ({ entries }) => entries.filter(({ isRegular }) => isRegular).map(({ path }) => path)
    );
  };
  const read = async (files) => {
    const headPaths = files.filter(({ deleted }) => !deleted).map(({ path }) => path);
    const heads = await readBlobs(headPaths.map(atHead), sources, { mayGiveUp: true });
    const patched = files.map((file) => fromPatch(file, byPath.get(file.path), heads.get(file.path)));
    const basesToRead = files.flatMap(
      ({ basePath }, i) => basePath && !patched[i] ? [{ commit: commits.base, path: basePath }] : []
    );
    const doubtful = headPaths.filter((path) => mayBeLinkOrSubmodule(heads.get(path)));
    const [bases, regular] = await Promise.all([
      readBlobs(basesToRead, sources, { mayGiveUp: true }),
      listHead(doubtful.map(folderOf))
    ]);
    const isLinkOrSubmodule = (path) => {
      if (!doubtful.includes(path) || regular.includes(path)) return false;
      return heads.has(path) || byPath.get(path)?.patch?.includes("+Subproject commit ");
    };
    return files.map(({ path, basePath, deleted }, i) => {
      if (isLinkOrSubmodule(path)) return NOT_A_FILE;
      const reading = patched[i] ?? { head: heads.get(path), base: bases.get(basePath ?? "") };
      const lacksHead = !deleted && !reading.head;
      const lacksBase = basePath && !reading.base;
      return lacksHead || lacksBase ? UNREADABLE : reading;
    });
  };
  return {
    files: listed.filter(({ status }) => status !== "unchanged").map(asChangedFile),
    pointers: listed.flatMap(({ filename, patch = "" }) => {
      const former = FORMER_POINTER.exec(patch)?.[1];
      return former ? [{ path: filename, former: async () => former }] : [];
    }),
    read: (files) => read(files).catch(async (error) => {
      if (error instanceof TooManyReads) return readFromFetched(await sources.fetched(), files);
      throw error;
    }),
    listHead,
    async readHead(paths) {
      const found = await readBlobs(paths.map(atHead), sources, { mayGiveUp: false });
      return paths.map((path) => found.get(path));
    }
  };
}
async function readBlobs(addresses, { github, checkout, fetched }, { mayGiveUp }) {
  const found = /* @__PURE__ */ new Map();
  const stillMissing = () => addresses.filter(({ path }) => !found.has(path));
  const readMissing = async (read) => {
    const missing = stillMissing();
    const contents = missing.length > 0 ? await read(missing) : [];
    for (const [i, { path }] of missing.entries()) if (contents[i]) found.set(path, contents[i]);
  };
  const canFetch = () => fetched().then(
    () => true,
    () => false
  );
  if (checkout) await readMissing((missing) => readBlobsInCheckout(checkout, missing));
  await readMissing((missing) => readBlobsAtOnce(github, missing));
  if (mayGiveUp && stillMissing().length > MAX_SINGLE_READS && await canFetch()) throw new TooManyReads();
  await readMissing((missing) => readBlobsOneByOne(github, missing));
  return found;
}
function asChangedFile({ filename, previous_filename, status }) {
  const isNew = status === "added" || status === "copied";
  return {
    path: filename,
    basePath: isNew ? void 0 : previous_filename ?? filename,
    deleted: status === "removed"
  };
}
function mayBeLinkOrSubmodule(bytes) {
  if (!bytes) return true;
  return bytes.length > 0 && bytes.length < MAX_LINK_BYTES && !bytes.includes("\n");
}
function fromPatch(file, listed, head) {
  const after = file.deleted ? Buffer.alloc(0) : head;
  if (!listed || !after || !file.basePath) return void 0;
  if (!isUtf8(after) || narrow(after) !== after) return void 0;
  const hunks = listed.patch?.includes("\uFFFD") ? void 0 : hunksOf(listed);
  if (!hunks) return void 0;
  const base = reverseHunks(after, hunks);
  return base ? { head, base, hunks } : void 0;
}
async function readFromFetched(fetched, files) {
  const known = new Set(fetched.files.map(({ path }) => path));
  const readings = await fetched.read(files);
  return files.map(({ path }, i) => known.has(path) ? readings[i] ?? UNREADABLE : NOT_A_FILE);
}

// src/fronts/github/change/fetched-change.ts
var OUTAGE = /(error:|HTTP) (5\d\d|429)|early EOF|timed out|connection reset|empty reply|hung up/i;
async function fetchedChange(remote, target, mergeBase) {
  const git = await emptyRepository(remote, target);
  const bases = mergeBase ? [mergeBase] : target.bases;
  const needsHistory = !mergeBase && bases.length > 0;
  const depth = needsHistory ? [] : ["--depth=1"];
  let complaint = "";
  for (const url of await urlsOf(remote)) {
    for (const base of bases.length > 0 ? bases : [void 0]) {
      const refs = [`+${target.head}:refs/head`, ...base ? [`+${base}:refs/base`] : []];
      const { status, stderr } = await retryWhile(
        () => git.attempt(["fetch", "--quiet", "--no-tags", ...depth, "--", url, ...refs]),
        (outcome) => outcome.status !== 0 && OUTAGE.test(outcome.stderr)
      );
      complaint = stderr.trim();
      if (status !== 0) continue;
      const start = mergeBase ?? await fetchedMergeBase(git);
      if (start === target.head && base !== bases.at(-1)) continue;
      return commitChange(git, start, target.head);
    }
  }
  const advice = OUTAGE.test(complaint) ? "Run the job again later." : "The token needs `contents: read`.";
  throw new UserError(
    `GitHub's API cannot list this change, and git could not fetch it: ${complaint}
${advice}`
  );
}
async function emptyRepository({ serverUrl, token }, { head }) {
  const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`;
  const credentials = variablesForGitSetting(`http.${serverUrl}/.extraheader`, header, process.env);
  const scratch = makeScratch();
  const git = Git.detached(scratch, { GIT_DIR: scratch, ...credentials });
  const format = objectFormatOf(head) === "sha256" ? ["--object-format=sha256"] : [];
  await git.bytes(["init", "--quiet", "--bare", ...format]);
  return git;
}
async function urlsOf({ serverUrl, repository, checkout }) {
  const onGitHub = `${serverUrl}/${repository}`;
  const origin = await checkout?.optional(["config", "--get", "remote.origin.url"]);
  return origin && !origin.includes("@") ? unique([origin, onGitHub]) : [onGitHub];
}
async function fetchedMergeBase(git) {
  return await git.optional(["merge-base", "refs/base", "refs/head"]) ?? git.emptyTree();
}

// src/fronts/github/change/listing.ts
var MAX_COMPARED_FILES = 300;
var MAX_PULL_FILES = 3e3;
var isTooMuchForGitHub = (error) => isServerFailure(error) || statusOf(error) === 406 || statusOf(error) === 422;
async function compareCommits({ octokit, repo }, { bases, head }) {
  for (const base of bases) {
    const isLast = base === bases.at(-1);
    try {
      const basehead = `${base}...${head}`;
      const { data } = await octokit.repos.compareCommitsWithBasehead({ ...repo, basehead, per_page: 1 });
      const mergeBase = data.merge_base_commit.sha;
      if (mergeBase === head && !isLast) continue;
      return { mergeBase, baseTip: data.base_commit?.sha, files: data.files ?? [] };
    } catch (error) {
      if (isTooMuchForGitHub(error) || explain(error).includes("No common ancestor"))
        return { mergeBase: void 0, files: [], doubt: explain(error) };
      if (statusOf(error) !== 404 || isLast) throw error;
    }
  }
  return { mergeBase: void 0, files: [], doubt: "There is no base" };
}
async function crossCheck(compared, github, target) {
  if (compared.doubt) return compared;
  const doubt = doubtAbout(compared, target);
  if (!doubt) return compared;
  const own = target.pull && await listPull(github, target.pull, target.head);
  if (!own) return { ...compared, doubt };
  const files = uniqueBy([...own.files, ...compared.files], ({ filename }) => filename);
  const isWhole = own.files.length === files.length && own.count === files.length;
  if (isWhole && files.length > 0) return { ...compared, files };
  return {
    ...compared,
    files,
    doubt: `${doubt}, and the pull request counts ${own.count} and lists ${own.files.length}`
  };
}
function doubtAbout({ mergeBase, files }, { head, pull }) {
  const isCutOff = files.length >= MAX_COMPARED_FILES;
  const isShort = files.length < (pull?.changedFiles ?? 0);
  const isOddlyEmpty = files.length === 0 && mergeBase !== head;
  return isCutOff || isShort || isOddlyEmpty ? `The comparison lists ${files.length} files` : void 0;
}
async function listPull({ octokit, repo }, pull, head) {
  if (pull.changedFiles === void 0 || pull.changedFiles >= MAX_PULL_FILES) return void 0;
  const params = { ...repo, pull_number: pull.number };
  const isUnmoved = (now) => now.head.sha === head && now.base.ref === pull.baseBranch;
  try {
    const files = await octokit.paginate(octokit.pulls.listFiles, { ...params, per_page: 100 });
    const { data: after } = await octokit.pulls.get(params);
    return isUnmoved(after) ? { files, count: after.changed_files } : void 0;
  } catch (error) {
    if (isTooMuchForGitHub(error) || statusOf(error) === 403) return void 0;
    throw error;
  }
}

// src/fronts/github/change/change.ts
async function listTarget(ofEvent, github, isRerun, host) {
  const comparing = compareCommits(github, ofEvent);
  comparing.catch(() => {
  });
  const target = await currentTarget(ofEvent, github, isRerun);
  const hasNewBase = target.pull?.baseBranch !== ofEvent.pull?.baseBranch;
  if (hasNewBase)
    host.info(
      `The base has changed from ${ofEvent.pull?.baseBranch} to ${target.pull?.baseBranch} since the event.`
    );
  const compared = await (hasNewBase ? compareCommits(github, target) : comparing);
  const listing = await crossCheck(compared, github, target);
  host.debug(
    `The head is ${target.head}. Its merge base with ${target.bases[0] ?? "nothing"} is ${listing.mergeBase ?? "unknown"}.`
  );
  host.debug(
    listing.doubt ? `${listing.doubt}, so git fetches the change.` : `GitHub lists ${count(listing.files.length, "changed file")}.`
  );
  return { target, listing };
}
async function storedChange({ target, listing }, github, remote, { root, strategy = "impact" }) {
  const { mergeBase, files, doubt } = listing;
  const fetched = lazy(() => fetchedChange(remote, target, mergeBase));
  const sources = { github, checkout: remote.checkout, fetched };
  const change = mergeBase && !doubt ? apiChange(files, { base: mergeBase, head: target.head }, sources) : await fetched();
  const placed = { ...change, root, target: movedTarget({ target, listing }, github) };
  return comparesSides({ strategy }) ? withRenames(placed) : placed;
}
function tipOf({ target, listing }) {
  return listing.baseTip ?? target.pull?.baseBranch;
}
function movedTarget(listed, github) {
  const { pull } = listed.target;
  const tip = tipOf(listed);
  if (!pull?.isOpen || !tip || tip === listed.listing.mergeBase) return void 0;
  return { name: pull.baseBranch, read: readingOnce((paths) => readBlobsIn(github, tip, paths)) };
}

// src/fronts/github/early-start.ts
var MAX_CHANGED_FILES = 50;
async function startEarly(workspace, { target, project, restoring }) {
  const changedFiles = target.pull?.changedFiles;
  if (!project.isTrusted || !changedFiles || changedFiles > MAX_CHANGED_FILES) return;
  const listing = project.git?.records([
    "-C",
    project.workingDirectory,
    "ls-files",
    "-z",
    "--full-name",
    "*.java"
  ]);
  const [paths = []] = await Promise.all([listing, restoring]).catch(() => []);
  const path = paths.find((each) => each.includes("src/main/")) ?? paths[0];
  if (path) await workspace.prepare([path]);
}

// src/change/attributes/attributes.ts
var import_picomatch = __toESM(require_picomatch(), 1);

// src/change/git/quoting.ts
var ESCAPES = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "	", v: "\v" };
var QUOTED = /^"(?<inside>(?:[^"\\]|\\.)*)"$/;
var OCTAL_OR_LETTER_ESCAPE = /\\([0-7]{3}|.)/g;
function unquote(name) {
  const inside = QUOTED.exec(name)?.groups?.inside;
  const bytes = inside?.replace(OCTAL_OR_LETTER_ESCAPE, (_, code2) => characterFor(code2)) ?? name;
  return decode(Buffer.from(bytes, "latin1"));
}
function characterFor(code2) {
  const isOctal = code2.length === 3;
  return isOctal ? String.fromCharCode(Number.parseInt(code2, 8)) : ESCAPES[code2] ?? code2;
}

// src/change/attributes/attributes.ts
var BUILT_IN_MACROS = [["binary", [["text", false]]]];
var MAX_LINE_LENGTH = 2048;
var PATTERN_AND_REST = /^\s*(?<word>"(?:[^"\\]|\\.)*"|[^\s#!]\S*)(?<rest>.*)/;
var ASSIGNMENT = /^(?<sign>[-!]?)(?<name>[^=]*)(?:=(?<value>.*))?$/;
var MACRO_PREFIX = "[attr]";
var MATCHES_NO_FILE = /^$|\/$|^\.\//;
var ESCAPED_OR_SPECIAL_TO_PICOMATCH = /\\.|[()|+"]/g;
var GIT_GLOBS = { dot: true, nobrace: true, noextglob: true, nonegate: true, posix: true, windows: false };
function attributeFilesOver(path) {
  const folder = folderOf(path);
  return folder ? [...attributeFilesOver(folder), `${folder}/.gitattributes`] : [".gitattributes"];
}
function parseAttributes(bytes, folder = "", ignoreCase = false) {
  const file = { rules: [], macros: [] };
  for (const line of decode(bytes).split("\n")) {
    const { word, rest = "" } = PATTERN_AND_REST.exec(line)?.groups ?? {};
    if (!word || line.length >= MAX_LINE_LENGTH) continue;
    const assignments = (rest.match(/\S+/g) ?? []).map(assignmentOf);
    const pattern = unquote(Buffer.from(word).toString("latin1"));
    if (pattern.startsWith(MACRO_PREFIX)) {
      if (folder === "") file.macros.push([pattern.slice(MACRO_PREFIX.length), assignments]);
    } else {
      file.rules.push({ matches: matcherOf(pattern, folder, ignoreCase), assignments });
    }
  }
  return file;
}
function assignmentOf(word) {
  const { sign, name = "", value } = ASSIGNMENT.exec(word)?.groups ?? {};
  if (sign === "!") return [name, void 0];
  if (sign === "-") return [name, false];
  return [name, value ?? true];
}
function matcherOf(pattern, folder, nocase) {
  if (MATCHES_NO_FILE.test(pattern)) return () => false;
  const glob = pattern.replace(/^\//, "").replace(/\/\*\*$/, "/**/*").replace(ESCAPED_OR_SPECIAL_TO_PICOMATCH, (text) => text.length === 1 ? `\\${text}` : text);
  const expression = import_picomatch.default.makeRe(glob, { ...GIT_GLOBS, literalBrackets: false, nocase });
  if (!pattern.includes("/")) return (path) => expression.test(nameOf(path));
  const prefix = folder === "" ? "" : `${folder}/`;
  return (path) => expression.test(path.slice(prefix.length));
}
function attributesOf(path, files) {
  const macros = new Map([...BUILT_IN_MACROS, ...files.flatMap((file) => file.macros)]);
  const states = /* @__PURE__ */ new Map();
  const assign = (assignments) => {
    for (const [name, state] of assignments.toReversed()) {
      if (states.has(name)) continue;
      states.set(name, state);
      if (state === true) assign(macros.get(name) ?? []);
    }
  };
  const matching = files.flatMap(({ rules }) => rules).filter((rule) => rule.matches(path));
  assign(matching.flatMap(({ assignments }) => assignments));
  return Object.fromEntries(states);
}

// src/change/attributes/attribute-files.ts
var AttributeFiles = class {
  constructor(change, local) {
    this.change = change;
    this.local = local;
  }
  change;
  local;
  known = /* @__PURE__ */ new Map();
  /** Reads the files that apply to these paths, and returns a function that gives a path's attributes. */
  async covering(paths) {
    const names = unique(paths.filter((path) => isContained(path)).flatMap(attributeFilesOver));
    const missing = names.filter((name) => !this.known.has(name));
    if (missing.length > 0) {
      const reading = this.read(missing);
      for (const name of missing) this.known.set(name, reading);
    }
    const readings = await Promise.all(unique(names.flatMap((name) => this.known.get(name) ?? [])));
    const files = new Map(readings.flatMap((reading) => [...reading]));
    const { weaker, stronger } = this.local;
    return (path, side) => {
      const own = attributeFilesOver(path).flatMap((name) => files.get(name)?.[side] ?? []);
      return attributesOf(path, [...weaker, ...own, ...stronger]);
    };
  }
  async read(names) {
    const { change } = this;
    const wanted = new Set(names);
    const parse = (name, bytes) => bytes ? parseAttributes(bytes, folderOf(name), this.local.ignoreCase) : void 0;
    const present = (await change.listHead(names.map(folderOf))).filter((path) => wanted.has(path));
    const changed = change.files.filter(
      ({ path, basePath }) => wanted.has(path) || wanted.has(basePath ?? "")
    );
    const [heads, readings] = await Promise.all([
      present.length > 0 ? change.readHead(present) : [],
      changed.length > 0 ? change.read(changed) : []
    ]);
    const files = /* @__PURE__ */ new Map();
    for (const [i, name] of present.entries()) {
      const head = parse(name, heads[i]);
      const isChanged = changed.some(({ path }) => path === name);
      files.set(name, { head, base: isChanged ? void 0 : head });
    }
    for (const [i, { basePath }] of changed.entries()) {
      const base = versionsIn(readings[i])?.base;
      if (basePath && base) files.set(basePath, { ...files.get(basePath), base: parse(basePath, base) });
    }
    return files;
  }
};

// src/change/attributes/conversion.ts
var import_iconv_lite = __toESM(require_lib(), 1);
import { isUtf8 as isUtf82 } from "node:buffer";
var ID_KEYWORD = /\$Id(?:\$|: ?[^$\s]* ?\$)/g;
var withoutBomSuffix = (charset) => charset.replace(/-BOM$/i, "");
function conversionOf(attributes, settings) {
  const charset = textValueOf(attributes, "working-tree-encoding");
  return {
    lineEnds: lineEndsOf(attributes, settings),
    expandsId: attributes.ident === true,
    charset: isUtf8Name(charset ?? "") ? void 0 : charset,
    filter: textValueOf(attributes, "filter")
  };
}
function textValueOf(attributes, name) {
  const state = attributes[name];
  return typeof state === "string" && state !== "" ? state : void 0;
}
function lineEndsOf(attributes, settings) {
  const text = [attributes.text, attributes.crlf].find(
    (state) => typeof state === "boolean" || state === "auto" || state === "input"
  );
  if (text === false) return void 0;
  if (attributes.eol === "lf" || attributes.eol === "crlf")
    return { eol: attributes.eol, isStated: true, isAutomatic: text === "auto" };
  if (text === "input") return { eol: "lf", isStated: true, isAutomatic: false };
  if (text === void 0 && !settings.autocrlf) return void 0;
  return { eol: configuredEol(settings), isStated: false, isAutomatic: text !== true };
}
function configuredEol({ autocrlf, eol }) {
  if (autocrlf === "input") return "lf";
  return autocrlf ? "crlf" : eol;
}
function isKnownCharset(charset) {
  return import_iconv_lite.default.encodingExists(withoutBomSuffix(charset));
}
function checkedOut(stored, conversion, keyword) {
  const { lineEnds, expandsId, charset } = conversion;
  const expanded = expandsId ? editBytes(stored, (text2) => text2.replace(ID_KEYWORD, () => keyword)) : stored;
  const isConverted = lineEnds?.eol === "crlf" && !(lineEnds.isAutomatic && isLeftAlone(expanded));
  const text = isConverted ? editBytes(expanded, (all) => all.replace(/\r?\n/g, "\r\n")) : expanded;
  return charset ? encoded(text, charset) : text;
}
var isLeftAlone = (stored) => stored.includes("\r") || stored.includes(0);
function encoded(text, charset) {
  if (text.length === 0 || !isUtf82(text) || !isKnownCharset(charset)) return text;
  const name = withoutBomSuffix(charset);
  const bytes = import_iconv_lite.default.encode(text.toString(), name, name === charset ? {} : { addBOM: true });
  return import_iconv_lite.default.decode(bytes, name) === narrow(text).toString() ? bytes : text;
}
function inUtf8(onDisk, { charset }) {
  if (!charset || !isKnownCharset(charset)) return onDisk;
  return Buffer.from(import_iconv_lite.default.decode(onDisk, withoutBomSuffix(charset)));
}
function keywordIn(bytes) {
  return narrow(bytes).toString("latin1").match(ID_KEYWORD)?.[0];
}
function withStatedLineEnds(onDisk, storedBase, { lineEnds }) {
  if (!lineEnds?.isStated || onDisk.includes(0)) return onDisk;
  if (lineEnds.isAutomatic && storedBase && isLeftAlone(storedBase)) return onDisk;
  return editBytes(onDisk, (text) => text.replace(/\r?\n/g, lineEnds.eol === "crlf" ? "\r\n" : "\n"));
}
function withLineEndsOf(onDisk, conversion) {
  const { lineEnds } = conversion;
  if (!lineEnds || lineEnds.isStated) return conversion;
  return { ...conversion, lineEnds: { ...lineEnds, eol: narrow(onDisk).includes("\r\n") ? "crlf" : "lf" } };
}

// src/change/attributes/checked-out.ts
var LFS_POINTER = /^version https:\/\/git-lfs\./;
function asCheckedOut(change, settings, headIs) {
  const attributeFiles = new AttributeFiles(change, settings);
  const convert = headIs === "on disk" ? convertBesideDisk : convertStored;
  const likeHead = async (paths, reading) => {
    const [contents, attributesOf2] = await Promise.all([reading, attributeFiles.covering(paths)]);
    return Promise.all(
      paths.map((path, i) => {
        const stored = contents[i];
        return stored && checkOut(path, stored, conversionOf(attributesOf2(path, "head"), settings), settings);
      })
    );
  };
  const { target } = change;
  return {
    ...change,
    async read(files) {
      const [readings, attributesOf2] = await Promise.all([
        change.read(files),
        attributeFiles.covering(files.flatMap(({ path, basePath = path }) => [path, basePath]))
      ]);
      return Promise.all(
        files.map((file, i) => {
          const reading = readings[i] ?? NOT_A_FILE;
          if (reading === NOT_A_FILE || "problem" in reading) return reading;
          const conversions = {
            head: conversionOf(attributesOf2(file.path, "head"), settings),
            base: conversionOf(attributesOf2(file.basePath ?? file.path, "base"), settings)
          };
          return convert(file, reading, conversions, settings);
        })
      );
    },
    readHead: (paths) => headIs === "on disk" ? change.readHead(paths) : likeHead(paths, change.readHead(paths)),
    target: target && { ...target, read: (paths) => likeHead(paths, target.read(paths)) }
  };
}
async function convertStored(file, versions, conversions, settings) {
  if (!versions.head) return withBaseCheckedOut(file, versions, conversions, settings);
  const head = await checkOut(file.path, versions.head, conversions.head, settings);
  const problem = problemWith(file.path, head, conversions.head, settings);
  return problem ? { problem } : withBaseCheckedOut(file, { ...versions, head }, conversions, settings);
}
function convertBesideDisk(file, versions, conversions, settings) {
  const { head: onDisk, hunks } = versions;
  if (!onDisk) return withBaseCheckedOut(file, versions, conversions, settings);
  const isPatchInOtherCharset = hunks && file.basePath && conversions.base.charset;
  const reversed = isPatchInOtherCharset ? reverseHunks(inUtf8(onDisk, conversions.base), hunks) : void 0;
  const base = reversed ?? versions.base;
  const head = withStatedLineEnds(onDisk, base, conversions.head);
  const likeDisk = { ...conversions, base: withLineEndsOf(onDisk, conversions.base) };
  return withBaseCheckedOut(file, { head, base, hunks }, likeDisk, settings);
}
async function withBaseCheckedOut({ path, basePath = path }, { head, base, hunks }, conversions, settings) {
  const keyword = head && conversions.base.expandsId ? keywordIn(head) : void 0;
  const isFiltered = [conversions.head, conversions.base].some(
    ({ filter = "" }) => settings.filters.has(filter)
  );
  return {
    head,
    base: base ? await checkOut(basePath, base, conversions.base, settings, keyword) : void 0,
    hunks: isFiltered ? void 0 : hunks
  };
}
async function checkOut(path, stored, conversion, settings, keyword) {
  const runFilter = settings.filters.get(conversion.filter ?? "");
  if (runFilter) return runFilter(path, stored);
  const id = conversion.expandsId ? blobIdOf(stored, settings.objectFormat) : "";
  return checkedOut(stored, conversion, keyword ?? `$Id: ${id} $`);
}
function problemWith(path, bytes, conversion, settings) {
  const { charset, filter } = conversion;
  if (settings.filters.has(filter ?? "")) return void 0;
  if (charset && !isKnownCharset(charset))
    return `its working-tree-encoding "${charset}" is not supported; use a standard name in .gitattributes`;
  if (!filter || !isJavaOrProperties(path)) return void 0;
  if (isBinary(bytes) || LFS_POINTER.test(bytes.toString("latin1", 0, 50)))
    return `only git's filter "${filter}" can read it, and that is not run here; leave it out with \`exclude\``;
  return void 0;
}

// src/change/attributes/settings.ts
var TRUE_VALUE = /^(true|yes|on|[1-9]\d*)$/i;
function defaultSettings(objectFormat) {
  const local = { weaker: [], stronger: [], ignoreCase: false };
  return { ...local, autocrlf: false, eol: "lf", objectFormat, filters: /* @__PURE__ */ new Map() };
}
var lineEndSettingsOf = async (git) => lineEndsIn(await configOf(git));
async function configOf(git) {
  return new Map((await git.records(["config", "--list", "-z"])).map(keyAndValueIn));
}
function lineEndsIn(config) {
  const autocrlf = config.get("core.autocrlf")?.toLowerCase() ?? "";
  return {
    autocrlf: autocrlf === "input" ? "input" : TRUE_VALUE.test(autocrlf),
    eol: eolOf(config.get("core.eol")?.toLowerCase())
  };
}
function keyAndValueIn(record) {
  const [key = "", value = "true"] = record.split("\n");
  return [key, value];
}
function eolOf(configured) {
  if (configured === "lf" || configured === "crlf") return configured;
  return process.platform === "win32" ? "crlf" : "lf";
}

// src/workspace/moved-files.ts
import { existsSync } from "node:fs";
import { join } from "node:path";

// src/change/followed.ts
function followRenames(change, renames, isGone) {
  const moves = renames.flatMap(
    ({ path, basePath = path }) => basePath === path ? [] : [{ from: basePath, to: path }]
  );
  const forward = new Map(moves.flatMap(withFolders).map(({ from, to }) => [from, to]));
  const follow = (path) => {
    if (path === "" || !isGone(path)) return path;
    const renamed = forward.get(path);
    if (renamed !== void 0) return renamed;
    const folder = follow(folderOf(path));
    return folder === "" ? nameOf(path) : `${folder}/${nameOf(path)}`;
  };
  const originals = /* @__PURE__ */ new Map();
  const files = change.files.map((file) => {
    const followed = follow(file.path);
    const isTaken = originals.has(followed);
    const path = isTaken ? file.path : followed;
    originals.set(path, file);
    if (file.basePath === void 0) return { path, basePath: void 0, deleted: file.deleted };
    const basePath = file.basePath === file.path ? path : follow(file.basePath);
    return { path, basePath, deleted: file.deleted };
  });
  const backward = new Map([...forward].filter(([from]) => isGone(from)).map(([from, to]) => [to, from]));
  const headPathOf = (path) => originals.get(path)?.path ?? backward.get(path) ?? path;
  return {
    headPathOf,
    change: {
      root: change.root,
      files,
      pointers: change.pointers,
      headIs: change.headIs,
      read: (wanted) => change.read(wanted.map((file) => originals.get(file.path) ?? file)),
      listHead: async (folders) => (await change.listHead(folders.map(headPathOf))).map(follow),
      readHead: (paths) => change.readHead(paths.map(headPathOf))
    }
  };
}
function withFolders(move) {
  const parent = { from: folderOf(move.from), to: folderOf(move.to) };
  const mayHaveMovedWithParent = nameOf(move.from) === nameOf(move.to) && parent.from !== "";
  return mayHaveMovedWithParent ? [move, ...withFolders(parent)] : [move];
}

// src/workspace/moved-files.ts
async function judgeWhereCheckedOut(change, toCheckout, judge, host) {
  if (!await lacksFile(change)) return judge(change, (path) => path);
  const { files: renames } = await toCheckout();
  const followed = followRenames(change, renames, (path) => !existsSync(join(change.root, path)));
  const moved = followed.change.files.filter(({ path }) => followed.headPathOf(path) !== path);
  if (moved.length === 0) return judge(change, (path) => path);
  const moves = moved.map(({ path }) => `${followed.headPathOf(path)} to ${path}`);
  host.info(`The target branch has moved ${some(moves)}. The rules of the new place apply.`);
  return withPaths(await judge(followed.change, followed.headPathOf), followed.headPathOf);
}
async function lacksFile({ root, files }) {
  const isMissing = ({ path, basePath, deleted }) => {
    if (deleted || existsSync(join(root, path))) return false;
    return basePath === void 0 ? isInVanishedModule(path, root) : !existsSync(join(root, basePath));
  };
  const missing = files.filter(isMissing);
  if (missing.length === 0 || namesIn(root).length === 0) return false;
  const repository = await RepositoryFiles.open(root);
  const isKnown = (path) => repository.has(join(root, path));
  return missing.some(({ path, basePath = path }) => !isKnown(path) && !isKnown(basePath));
}
function withPaths(result, pathOf) {
  const fileOf = memoized((file) => new HeadFile(pathOf(file.path), file.source, file.edits, file));
  const moved = (each) => ({ ...each, path: each.path && pathOf(each.path) });
  const finding = (each) => ({
    ...each,
    file: fileOf(each.file),
    silencedBy: each.silencedBy && moved(each.silencedBy)
  });
  const suppression = (each) => ({
    ...moved(each),
    inCode: each.inCode && { ...each.inCode, file: fileOf(each.inCode.file) },
    silenced: each.silenced.map(finding),
    old: each.old.map(finding)
  });
  const note = (each) => ({ ...each, path: pathOf(each.path) });
  return {
    ...result,
    findings: result.findings.map(finding),
    worsened: result.worsened.map(finding),
    uncovered: result.uncovered.map(finding),
    silenced: result.silenced.map(finding),
    suppressions: result.suppressions.map(suppression),
    unchecked: result.unchecked.map(note),
    notices: result.notices.map(note),
    changedRuleFiles: result.changedRuleFiles.map(pathOf),
    exempt: result.exempt.map(pathOf),
    excluded: result.excluded.map(pathOf)
  };
}

// src/fronts/github/judge.ts
async function judgeFor(listed, { root, git, settings }, workspace, context) {
  const { github, runner, workflow } = context;
  const { serverUrl, repo } = workflow;
  const remote = { serverUrl, repository: `${repo.owner}/${repo.repo}`, token: runner.token, checkout: git };
  const lineEnds = git && await lineEndSettingsOf(git);
  const conversion = { ...defaultSettings(objectFormatOf(listed.target.head)), ...lineEnds };
  const changeTo = memoized(async (commit) => {
    const target = { head: commit, bases: [listed.target.head], privileged: listed.target.privileged };
    const listing = await crossCheck(await compareCommits(github, target), github, target);
    return storedChange({ target, listing }, github, remote, { root });
  });
  const whereCheckedOut = (stored, host, judge) => judgeWhereCheckedOut(
    asCheckedOut(stored, conversion, "stored"),
    () => changeTo(workflow.sha),
    judge,
    host
  );
  const over = (stored) => ({
    stored,
    conversion,
    over,
    changeTo,
    check: (provesFixes, host, onChecked) => whereCheckedOut(stored, host, async (change) => {
      const own = workspace.with({}, host);
      const result = await own.check(change);
      onChecked?.();
      return provesFixes ? own.propose(change, result) : withEstimate(result);
    }),
    async fix(refusal, host) {
      const files = /* @__PURE__ */ new Map();
      const result = await whereCheckedOut(stored, host, async (change, headPathOf) => {
        const fixed = await workspace.with({}, host).fix(change, (path) => refusal(headPathOf(path)));
        for (const [path, bytes] of fixed.files) files.set(headPathOf(path), bytes);
        return fixed.result;
      });
      return { files, result };
    }
  });
  return over(await storedChange(listed, github, remote, { root, strategy: settings.strategy }));
}

// src/change/three-way.ts
var LINE = /[^\r\n]*(\r\n?|\n)|[^\r\n]+/g;
var linesOf = (bytes) => narrow(bytes).toString("latin1").match(LINE) ?? [];
var addedBy = ({ headStart, added }, lines) => lines.slice(headStart - 1, headStart - 1 + added);
var growthOf = (edits) => sumOf(edits, ({ added, removed }) => added - removed);
var touches = ({ first, last }, { baseStart, removed }) => first <= baseStart + removed && baseStart <= last + 1;
function spanAfter(edits, span) {
  if (edits.some((edit) => touches(span, edit))) return void 0;
  const shift = growthOf(edits.filter(({ baseStart }) => baseStart < span.first));
  return { first: span.first + shift, last: span.last + shift };
}
async function mergeAll(all) {
  const edits = await compare(
    all.flatMap(({ base, ours, theirs }) => [ours, theirs].map((head) => ({ base, head })))
  );
  return all.map((sides, i) => merge(sides, edits[2 * i] ?? [], edits[2 * i + 1] ?? []));
}
function merge(sides, ourEdits, theirEdits) {
  const ours = linesOf(sides.ours);
  const theirs = linesOf(sides.theirs);
  const incoming = [];
  const pieces = [];
  let next = 1;
  for (const edit of theirEdits) {
    const added = addedBy(edit, theirs);
    const isTwin = (own) => own.baseStart === edit.baseStart && own.removed === edit.removed && addedBy(own, ours).join("") === added.join("");
    const twin = ourEdits.find(isTwin);
    const span = twin ? { first: twin.headStart, last: twin.headStart + twin.added - 1 } : spanAfter(ourEdits, { first: edit.baseStart, last: edit.baseStart + edit.removed - 1 });
    if (!span) return void 0;
    const { first, last } = span;
    incoming.push({
      baseStart: first,
      removed: last + 1 - first,
      headStart: first + growthOf(incoming),
      added: edit.added
    });
    pieces.push(ours.slice(next - 1, first - 1), added);
    next = last + 1;
  }
  return { bytes: Buffer.from([...pieces, ours.slice(next - 1)].flat().join(""), "latin1"), incoming };
}

// src/fronts/github/merge/target-edits.ts
async function editedInTarget(paths, listed, judge) {
  const edited = /* @__PURE__ */ new Map();
  const { target } = judge.stored;
  const tip = tipOf(listed);
  const files = judge.stored.files.filter(({ path, basePath }) => basePath && paths.includes(path));
  if (!target || !tip || files.length === 0) return edited;
  const basePaths = files.map(({ basePath = "" }) => basePath);
  const [readings, inTarget] = await Promise.all([
    judge.stored.read(files),
    readAtTip(basePaths, target, () => judge.changeTo(tip))
  ]);
  for (const [i, { path, basePath = "" }] of files.entries()) {
    const { base, head } = versionsIn(readings[i]) ?? {};
    const theirs = inTarget.get(basePath);
    if (base && head && theirs && !theirs.equals(base)) edited.set(path, { base, ours: head, theirs });
  }
  return edited;
}
async function readAtTip(paths, target, changeOfTarget) {
  const contents = await target.read(paths);
  const found = new Map(paths.map((path, i) => [path, contents[i]]));
  const missing = paths.filter((path) => !found.get(path));
  const moved = missing.length > 0 ? await readMoved(await changeOfTarget(), missing) : [];
  for (const [i, path] of missing.entries()) found.set(path, moved[i]);
  return found;
}
function readMoved(change, basePaths) {
  const moved = new Map(change.files.map(({ basePath, path }) => [basePath, path]));
  return change.readHead(basePaths.map((path) => moved.get(path) ?? path));
}

// src/fronts/github/merge/merge-proof.ts
var MergeProof = class {
  constructor(listed, judge, context) {
    this.listed = listed;
    this.judge = judge;
    this.context = context;
  }
  listed;
  judge;
  context;
  /** Why a fix does not hold, and the cure. */
  get refusal() {
    const branch = this.listed.target.pull?.baseBranch;
    return `${branch} has changed the file in a way that the fix does not fit; merge ${branch} into this branch first`;
  }
  /** The result without the suggestions that do not hold, and with a notice for each file that loses some. */
  async withSafeFixes(result) {
    const fixable = result.findings.filter(({ fix }) => fix);
    const { unsafe, reason } = await this.unsafeAmong(fixable).then(
      (found) => ({ unsafe: new Set(found), reason: this.refusal }),
      (error) => ({
        unsafe: new Set(fixable),
        reason: `the target branch could not be read (${explain(error)})`
      })
    );
    const notices = [...groupBy([...unsafe], ({ file }) => file.path)].map(([path, own]) => ({
      path,
      line: own[0].line,
      message: `no fix is offered for ${count(own.length, "violation")}, since ${reason}`
    }));
    const findings = result.findings.map((each) => unsafe.has(each) ? { ...each, fix: void 0 } : each);
    return { ...result, findings, notices: [...result.notices, ...notices] };
  }
  /** The paths of the fixed files that do not hold. `fix` gives fixed files as git stores them, which `fixed` are too. */
  async unsafeFiles(fixed, fix) {
    const files = await this.merge([...fixed.keys()]);
    if (files.size === 0) return [];
    const mergedFirst = await fix(this.judgeOf(files));
    const fixedFirst = await mergeAll(
      [...files].map(([path, file]) => ({ ...file, ours: fixed.get(path) ?? file.ours }))
    );
    return [...files.keys()].filter((path, i) => {
      const wanted = mergedFirst.get(path);
      return !wanted || !fixedFirst[i]?.bytes.equals(narrow(wanted));
    });
  }
  async unsafeAmong(fixable) {
    const files = await this.merge(unique(fixable.map(({ file }) => file.path)));
    if (files.size === 0) return [];
    const { findings } = await this.judgeOf(files).check(true, quiet(this.context.runner, "info", "warn"));
    const keyOf2 = (path, { first, last, replacement }) => [path, first, last, replacement].join("\0");
    const proven = new Set(findings.flatMap(({ file, fix }) => fix ? keyOf2(file.path, fix) : []));
    return fixable.filter(({ file: { path }, fix }) => {
      if (!fix || !files.has(path)) return false;
      const merged = files.get(path)?.merged;
      const span = merged && spanAfter(merged.incoming, fix);
      return !span || !proven.has(keyOf2(path, { ...fix, ...span }));
    });
  }
  /** Only the files that the target has edited. */
  async merge(paths) {
    const edited = [...await editedInTarget(paths, this.listed, this.judge)];
    const merges = await mergeAll(edited.map(([, sides]) => sides));
    return new Map(edited.map(([path, sides], i) => [path, { ...sides, merged: merges[i] }]));
  }
  /** For the change that the pull request would make to these files in the target. */
  judgeOf(files) {
    const { stored } = this.judge;
    const change = {
      ...stored,
      files: stored.files.filter(({ path }) => files.get(path)?.merged),
      read: async (some2) => some2.map(({ path }) => ({ base: files.get(path)?.theirs, head: files.get(path)?.merged?.bytes }))
    };
    return this.judge.over(change);
  }
};

// src/fronts/github/outputs.ts
import { join as join2 } from "node:path";

// src/report/codeclimate.ts
import { createHash as createHash2 } from "node:crypto";
var SEVERITIES2 = { error: "major", warning: "minor", info: "info" };
var fingerprintIn = (path, name) => createHash2("sha256").update(`${path}\0${name}`).digest("hex");
function* codeClimateReport(result) {
  yield* jsonList(issuesOf(result));
  yield "\n";
}
function* issuesOf(result) {
  for (const { path, line, message } of result.unchecked) {
    yield {
      description: `Not checked: ${message}`,
      check_name: "diff-checkstyle.Unchecked",
      fingerprint: fingerprintIn(path, message),
      severity: "blocker",
      location: { path, lines: { begin: line || 1 } }
    };
  }
  const fingerprintOf = fingerprinter();
  for (const finding of allFindings(result)) {
    const { file, line, kind } = finding;
    yield {
      description: fullMessageOf(finding) || kind.check,
      check_name: ruleIdOf(kind),
      fingerprint: fingerprintIn(file.path, fingerprintOf(finding)),
      severity: SEVERITIES2[levelOf(finding, result)],
      location: { path: file.path, lines: { begin: file.gitLine(line) } }
    };
  }
}

// src/report/sarif.ts
var SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
var MAX_RESULTS_PER_RUN = 25e3;
var LEVELS = { error: "error", warning: "warning", info: "note" };
var BRACE = /[{}]/g;
var BRACKET_OR_ITS_BACKSLASH = /[[\]]|\\(?=\\*[[\]])/g;
var plain = (text) => ({
  text: text.replace(BRACE, "$&$&").replace(BRACKET_OR_ITS_BACKSLASH, "\\$&")
});
var artifactAt = (path) => ({ uri: path.split("/").map(encodeURIComponent).join("/") });
function* sarifReport(result) {
  const all = allFindings(result);
  const findingsByRun = all.length > 0 ? chunks(all, MAX_RESULTS_PER_RUN) : [[]];
  const fingerprintOf = fingerprinter();
  yield `{"$schema": "${SCHEMA}", "version": "2.1.0", "runs": [`;
  for (const [i, findings] of findingsByRun.entries()) {
    const withoutClosingBrace = JSON.stringify(runOf(findings, i, result)).slice(0, -1);
    yield `${i === 0 ? "" : ","}
  ${withoutClosingBrace},
  "results": `;
    yield* jsonList(findings, (finding) => describe(finding, result, fingerprintOf(finding)));
    yield "}";
  }
  yield "\n]}\n";
}
function runOf(findings, index, result) {
  const isFirst = index === 0;
  return {
    tool: {
      driver: {
        name: "Checkstyle",
        version: result.checkstyleVersion,
        informationUri: "https://checkstyle.org",
        rules: rulesOf(findings)
      }
    },
    // Runs of one tool in one upload need categories of their own.
    automationDetails: isFirst ? void 0 : { id: `checkstyle-part-${index + 1}/` },
    columnKind: "utf16CodeUnits",
    invocations: isFirst ? [invocationOf(result)] : void 0
  };
}
function rulesOf(findings) {
  const kindsById = new Map(findings.map(({ kind }) => [ruleIdOf(kind), kind]));
  return [...kindsById].map(([id, kind]) => {
    const text = `Checkstyle's ${kind.check} check${kind.moduleId ? `, as ${kind.moduleId}` : ""}`;
    const helpUri = docsLink(kind);
    const help = { text: helpUri ? `See ${helpUri}` : `A custom check: ${kind.className}` };
    return {
      id,
      shortDescription: plain(text),
      fullDescription: plain(`${text} (${kind.className})`),
      help,
      helpUri
    };
  });
}
function invocationOf({ unchecked, notices }) {
  const notification = (level, { path, message }) => ({
    level,
    message: plain(message),
    locations: [{ physicalLocation: { artifactLocation: artifactAt(path) } }]
  });
  return {
    // Also beside an unchecked file, or code scanning would refuse all alerts.
    // https://github.com/github/codeql-action/issues/1393
    executionSuccessful: true,
    toolExecutionNotifications: [
      ...unchecked.map((note) => notification("error", note)),
      ...notices.map((note) => notification("note", note))
    ]
  };
}
function describe(finding, result, fingerprint) {
  const { file, line, kind, fix } = finding;
  const startColumn = characterColumn(finding);
  const region = { startLine: file.gitLine(line), startColumn, endColumn: startColumn && startColumn + 1 };
  return {
    ruleId: ruleIdOf(kind),
    level: LEVELS[levelOf(finding, result)],
    message: plain(fullMessageOf(finding) || kind.check),
    locations: [{ physicalLocation: { artifactLocation: artifactAt(file.path), region } }],
    partialFingerprints: { primaryLocationLineHash: fingerprint },
    fixes: fix && loneReturnLines(file.source).length === 0 ? [describeFix(fix, file)] : void 0
  };
}
function describeFix({ first, last, replacement }, { path, source }) {
  const hasBreak = source.endOf(last) < source.startOf(last + 1);
  const end = hasBreak ? { endLine: last + 1, endColumn: 1 } : { endLine: last, endColumn: source.line(last).length + 1 };
  const insertedContent = replacement === "" ? void 0 : { text: replacement };
  const replacements = [{ deletedRegion: { startLine: first, startColumn: 1, ...end }, insertedContent }];
  return {
    description: { text: "Fix the violation" },
    artifactChanges: [{ artifactLocation: artifactAt(path), replacements }]
  };
}

// src/report/xml.ts
function* xmlReport(result) {
  const findings = groupBy(allFindings(result), ({ file }) => file.path);
  const unchecked = groupBy(result.unchecked, ({ path }) => path);
  yield `<?xml version="1.0" encoding="UTF-8"?>
<checkstyle version="${escapeXml(result.checkstyleVersion)}">
`;
  for (const path of unique([...findings.keys(), ...unchecked.keys()]).sort(compareText)) {
    yield `  <file name="${escapeXml(path)}">
`;
    for (const finding of findings.get(path) ?? []) {
      const { line, column, kind } = finding;
      const source = kind.moduleId ? `${kind.className}#${kind.moduleId}` : kind.className;
      yield errorElement({
        line,
        column: column || void 0,
        severity: levelOf(finding, result),
        message: fullMessageOf(finding),
        source
      });
    }
    for (const { line = 1, message } of unchecked.get(path) ?? []) {
      yield errorElement({
        line,
        severity: "error",
        message: `Not checked: ${message}`,
        source: "diff-checkstyle.Unchecked"
      });
    }
    yield "  </file>\n";
  }
  yield "</checkstyle>\n";
}
function errorElement(attributes) {
  const present = Object.entries(attributes).filter(([, value]) => value !== void 0);
  return `    <error${present.map(([name, value]) => ` ${name}="${escapeXml(`${value}`)}"`).join("")}/>
`;
}

// src/report/formats.ts
var FORMATS = {
  text: textReport,
  json: jsonReport,
  xml: xmlReport,
  sarif: sarifReport,
  codeclimate: codeClimateReport
};

// src/fronts/github/outputs.ts
function outputsOf(result, runner) {
  const folder = runner.makeReportFolder();
  const report = (format) => {
    const path = join2(folder, `checkstyle.${format}`);
    writePieces(path, FORMATS[format](result));
    return path;
  };
  return {
    violations: result.findings.length,
    errors: countOf(result.findings, "error"),
    warnings: countOf(result.findings, "warning"),
    conclusion: result.conclusion,
    "json-file": report("json"),
    "xml-file": report("xml"),
    "sarif-file": report("sarif")
  };
}

// src/fronts/github/reporters.ts
var PERMISSIONS = { review: "pull-requests: write", check: "checks: write", status: "statuses: write" };
var isApiReporter = (reporter) => reporter in PERMISSIONS;
async function runReporters(context, posts) {
  const failed = [];
  const refused = /* @__PURE__ */ new Set();
  const remarks = [];
  const post = async (reporter) => {
    try {
      await posts[reporter]?.();
    } catch (error) {
      failed.push(reporter);
      if (lacksPermission(error)) {
        refused.add(reporter);
        return;
      }
      const message = `The ${reporter} reporter failed. ${explain(error)}.`;
      context.runner.warn(message);
      remarks.push(prose(message));
    }
  };
  const chosen = apiReportersIn(context.settings);
  await Promise.all(chosen.map(post));
  const lackingPermission = chosen.filter((reporter) => refused.has(reporter));
  if (lackingPermission.length > 0) remarks.push(...tellOfPermissions(lackingPermission, context));
  return { failed, remarks };
}
function apiReportersIn({ reporters }) {
  return Object.keys(PERMISSIONS).filter(isApiReporter).filter((reporter) => reporters.includes(reporter));
}
function tellOfPermissions(missing, context) {
  const { runner, target } = context;
  const lack = `The token lacks ${missing.map((reporter) => PERMISSIONS[reporter]).join(" and ")}`;
  const outcome = "so the results are in the annotations and the job summary.";
  if (target.pull?.isFromFork && !target.privileged) {
    const message = `${lack}, as on any fork, ${outcome}`;
    runner.info(message);
    return [message];
  }
  return askForPermissions(`${lack}, ${outcome}`, context);
}
function askForPermissions(problem, { runner, settings }) {
  const permissions = permissionsFor(settings);
  if (runner.hasOwnToken) {
    const advice2 = `${problem} \`permissions:\` does not govern the token in \`github-token\`. Grant these in the settings of its App or personal token: ${permissions.join(", ")}.`;
    runner.warn(advice2);
    return [`\u26A0\uFE0F ${advice2}`];
  }
  const advice = `${problem} Put this at the top of the workflow:`;
  const lines = ["permissions:", ...permissions.map((line) => `  ${line}`)].join("\n");
  runner.warn(`${advice}
${lines}`);
  return [`\u26A0\uFE0F ${advice}`, fenced("yaml", `${lines}
`)];
}
function permissionsFor(settings) {
  const reporters = apiReportersIn(settings);
  return [
    settings.commitFixes ? "contents: write" : "contents: read",
    ...reporters.includes("review") ? [] : [`pull-requests: ${settings.commitFixes ? "write" : "read"}`],
    ...reporters.map((reporter) => PERMISSIONS[reporter])
  ];
}

// src/fronts/github/commit/announce.ts
var MARKER = "<!-- diff-checkstyle:commit-of-fixes -->";
var ADVICE = "GitHub does not start checks for a commit that a workflow makes, so this pull request waits for them. Approve the waiting run, or push again. To have no more fixes committed here, revert that commit.";
async function announceCommit(remark, pull, { github, runner }) {
  if (runner.hasOwnToken) return;
  const { octokit, repo } = github;
  const issue = { ...repo, issue_number: pull.number };
  const postIfFirst = async () => {
    const comments = await octokit.paginate(octokit.issues.listComments, { ...issue, per_page: 100 }).catch(ignoreRefusal);
    if (comments?.some(({ body }) => body?.startsWith(MARKER))) return;
    await octokit.issues.createComment({ ...issue, body: `${MARKER}
${remark}

${ADVICE}` });
  };
  await github.once(postIfFirst).catch(
    (error) => runner.warn(
      `The pull request could not be told of the commit, which takes \`pull-requests: write\`. ${explain(error)}.`
    )
  );
}

// src/fronts/github/commit/branch.ts
var CREATE_COMMIT = `mutation($input: CreateCommitOnBranchInput!) {
  createCommitOnBranch(input: $input) { commit { oid } }
}`;
async function commitsOf({ octokit, repo }, baseBranch, head) {
  const basehead = `${baseBranch}...${head}`;
  const answer = await octokit.repos.compareCommitsWithBasehead({ ...repo, basehead }).catch(ignoreRefusal);
  return answer?.data.commits ?? [];
}
async function tipOf2({ octokit, repo }, branch) {
  return (await octokit.repos.getCommit({ ...repo, ref: `heads/${branch}` })).data;
}
async function commitToBranch(github, commit) {
  const { octokit, repo } = github;
  const input = {
    branch: { repositoryNameWithOwner: `${repo.owner}/${repo.repo}`, branchName: commit.branch },
    expectedHeadOid: commit.parent,
    message: { headline: commit.headline, body: commit.body },
    fileChanges: {
      additions: [...commit.files].map(([path, bytes]) => ({ path, contents: bytes.toString("base64") }))
    }
  };
  try {
    return (await octokit.graphql(CREATE_COMMIT, { input })).createCommitOnBranch.commit.oid;
  } catch (error) {
    const existing = await findCommitOnBranch(github, commit).catch(() => void 0);
    if (existing) return existing;
    throw error;
  }
}
async function findCommitOnBranch(github, { branch, parent, files }) {
  const tip = await tipOf2(github, branch);
  const changed = tip.files ?? [];
  const isOurs = ({ filename, sha }) => {
    const bytes = files.get(filename);
    return bytes !== void 0 && hasBlobId(bytes, sha ?? "");
  };
  const isSame = tip.parents[0]?.sha === parent && changed.length === files.size && changed.every(isOurs);
  return isSame ? tip.sha : void 0;
}

// src/fronts/github/commit/stored-form.ts
var EXPANDED_ID = /\$Id:[^$\n]*\$/g;
var LONE_RETURN = /\r(?!\n)/;
function storedForm(checkedOut2, conversion, stored) {
  return editBytes(inUtf8(checkedOut2, conversion), (text) => {
    const normal = convertsLineEnds(text, conversion, stored) ? text.replaceAll("\r\n", "\n") : text;
    return conversion.expandsId ? normal.replace(EXPANDED_ID, () => "$Id$") : normal;
  });
}
function convertsLineEnds(text, { lineEnds }, stored) {
  if (!lineEnds) return false;
  if (!lineEnds.isAutomatic) return true;
  return !text.includes("\0") && !LONE_RETURN.test(text) && !stored.includes("\r\n");
}

// src/fronts/github/commit/files.ts
async function committableFiles(paths, { stored, conversion: settings }) {
  const [contents, attributesOf2] = await Promise.all([
    stored.readHead(paths),
    new AttributeFiles(stored, settings).covering(paths)
  ]);
  return new Map(
    paths.map((path, i) => [
      path,
      committable(contents[i], conversionOf(attributesOf2(path, "head"), settings))
    ])
  );
}
function committable(stored, conversion) {
  if (!stored) return { refusal: "GitHub did not deliver its content" };
  if (conversion.filter) return { refusal: `git stores it through the filter "${conversion.filter}"` };
  const toStored = (fixed) => storedForm(fixed, conversion, stored);
  const afterRoundTrip = toStored(checkedOut(stored, conversion, "$Id$"));
  if (afterRoundTrip.equals(stored)) return { toStored };
  return { refusal: "it is not stored as .gitattributes asks, so a commit would change other lines too" };
}

// src/fronts/github/commit/gone.ts
function goneBetween(before, after) {
  const candidates = before.toSorted((a, b) => Number(Boolean(a.fix)) - Number(Boolean(b.fix)));
  const subjectOf = (finding) => `${identityOf(finding).about} ${finding.file.path}`;
  return matchRanked(candidates, after, [
    matcherBy("the same line", (finding) => `${identityOf(finding).text} ${subjectOf(finding)}`),
    matcherBy("a line that a fix edited", subjectOf),
    // The fixes may have changed what the message says, such as a count.
    matcherBy("the same check", ({ kind, file }) => `${kind.check} ${file.path}`)
  ]).unmatchedEarlier;
}

// src/fronts/github/commit/message.ts
var TRAILER = "Fixed-by: diff-checkstyle";
var USUAL_HEADLINE = /^Fix [\d,]+ Checkstyle violations?$/;
var REVERT = /^Revert "(?<headline>.*)"/;
var ENDS_WITH_TRAILERS = /(^|\n\n)([\w-]+: .+\n)*[\w-]+: .+$/;
var linesOf2 = (message) => message.split(/\r?\n/).map((line) => line.trimEnd());
function messageFor(fixed, given) {
  const checks = unique(fixed.map(({ kind }) => kind.check)).sort();
  const usual = `Fix ${count(fixed.length, "Checkstyle violation")}

${checks.join(", ")}`;
  const [headline2 = "", ...rest] = linesOf2(given ?? usual);
  const text = rest.join("\n").trim();
  return { headline: headline2, body: `${text}${ENDS_WITH_TRAILERS.test(text) ? "\n" : "\n\n"}${TRAILER}`.trimStart() };
}
var isOfFixes = (message) => linesOf2(message).includes(TRAILER);
function revertsFixes(message, given = "") {
  const headline2 = REVERT.exec(message)?.groups?.headline;
  return Boolean(headline2 && (USUAL_HEADLINE.test(headline2) || headline2 === linesOf2(given)[0]));
}

// src/fronts/github/commit/undone.ts
async function undoneFiles(fixed, earlier, { stored }, { octokit, repo }) {
  const undone = /* @__PURE__ */ new Set();
  for (const ref of earlier) {
    const { files = [] } = (await octokit.repos.getCommit({ ...repo, ref })).data;
    const fixedAgain = files.filter(({ filename }) => fixed.has(filename));
    const heads = await stored.readHead(fixedAgain.map(({ filename }) => filename));
    for (const [i, file] of fixedAgain.entries()) {
      const comesBack = (passage) => !heads[i]?.includes(passage, 0, "latin1") && fixed.get(file.filename)?.includes(passage, 0, "latin1");
      if (hunksOf(file)?.flatMap(passagesIn).some(comesBack)) undone.add(file.filename);
    }
  }
  return undone;
}
function passagesIn({ lines }) {
  const after = lines.filter(({ kind }) => kind !== "del").map(({ text }) => text);
  let passed = 0;
  return lines.flatMap(({ kind }) => {
    const above = Math.max(passed - 1, 0);
    if (kind !== "del") passed++;
    return kind === "normal" ? [] : after.slice(above, passed + 1).join("");
  });
}

// src/fronts/github/commit/commit-fixes.ts
var NEWER_COMMIT = "the branch has a newer commit";
var NO_PERMISSION = "The fixes were not committed, because the token lacks contents: write.";
var BRANCH_MOVED = /expected branch to point to/i;
async function commitFixes(checked, context) {
  const { result } = checked;
  const { runner, target, workflow } = context;
  const hasFixes = result.findings.some(({ fix }) => fix) || (result.likelyFixable ?? 0) > 0;
  if (!target.pull || !hasFixes && result.allFixesTried) return { remarks: [] };
  const notCommitted = (reason) => {
    const message = `The fixes were not committed, because ${reason}.`;
    runner.info(message);
    return { remarks: [prose(message)] };
  };
  try {
    const reason = reasonAgainst(target, target.pull, workflow.payload.repository?.default_branch);
    if (reason) return notCommitted(reason);
    const branch = await readBranch(target.pull, context);
    if ("reason" in branch) return notCommitted(branch.reason);
    return await fixAndCommit(checked, target.pull, branch.earlier, context);
  } catch (error) {
    if (BRANCH_MOVED.test(explain(error))) return notCommitted(NEWER_COMMIT);
    if (NOT_ACCESSIBLE.test(explain(error))) return { remarks: askForPermissions(NO_PERMISSION, context) };
    const message = `The fixes were not committed. ${explain(error)}`;
    runner.warn(message);
    return { remarks: [`\u26A0\uFE0F ${prose(message)}`] };
  }
}
function reasonAgainst(target, pull, defaultBranch) {
  if (pull.isFromFork) return "the pull request comes from a fork";
  if (target.privileged) return "this event runs with secrets, and only `pull_request` may commit";
  if (!pull.isOpen) return "the pull request is closed";
  if (pull.headBranch === defaultBranch) return "the pull request comes from the default branch";
  return void 0;
}
async function readBranch(pull, { github, target, settings }) {
  const [tip, commits] = await Promise.all([
    tipOf2(github, pull.headBranch),
    commitsOf(github, pull.baseBranch, target.head)
  ]);
  if (tip.sha !== target.head) return { reason: NEWER_COMMIT };
  if (isOfFixes(tip.commit.message)) return { reason: "the last commit is already one of fixes" };
  if ([...commits, tip].some(({ commit }) => revertsFixes(commit.message, settings.commitMessage)))
    return { reason: "an earlier commit of fixes was reverted" };
  return { earlier: commits.filter(({ commit }) => isOfFixes(commit.message)).map(({ sha }) => sha) };
}
async function fixAndCommit({ judge, mergeProof, result: { findings } }, pull, earlier, context) {
  const { github, runner, settings, target, workflow } = context;
  const changedPaths = unique(findings.filter(({ file }) => file.isInChange).map(({ file }) => file.path));
  const committable2 = await committableFiles(changedPaths, judge);
  const fix = (each) => fixInMemory(each, committable2, quiet(runner, "info", "warn"));
  const { files, left } = await fix(judge);
  const fixable = unique(findings.filter((finding) => finding.fix).map(({ file }) => file.path));
  const refusals = new Map(fixable.map((path) => [path, refusalOf(path, committable2)]));
  const leaveOut = (paths, refusal) => {
    for (const path of paths) {
      files.delete(path);
      refusals.set(path, refusal);
    }
  };
  leaveOut(await undoneFiles(files, earlier, judge, github), "an earlier fix there was undone");
  leaveOut(await mergeProof.unsafeFiles(files, async (each) => (await fix(each)).files), mergeProof.refusal);
  const skipped = sentencesOn(refusals);
  for (const message2 of skipped) runner.info(message2);
  if (files.size === 0) return { remarks: skipped.map(prose) };
  const fixed = goneBetween(findings, left).filter(({ file }) => files.has(file.path));
  const message = messageFor(fixed, settings.commitMessage);
  const sha = await commitToBranch(github, {
    branch: pull.headBranch,
    parent: target.head,
    ...message,
    files
  });
  const amount = count(fixed.length, "violation is", "violations are");
  runner.info(`${amount} fixed in the new commit ${sha}.`);
  const remark = remarkOnCommit(sha, amount, findings.length - fixed.length, workflow);
  await announceCommit(remark, pull, context);
  return {
    commit: { sha, paths: new Set(files.keys()), fixed: new Set(fixed) },
    remarks: [`${remark} This result is that of the commit before it.`, ...skipped.map(prose)]
  };
}
function remarkOnCommit(sha, amountFixed, left, { url }) {
  const link = `[${code(sha.slice(0, 7))}](${url}/commit/${sha})`;
  const rest = left > 0 ? `, which leaves ${left}` : "";
  return `\u{1F527} ${amountFixed} already fixed in ${link}${rest}. Pull it before you push again.`;
}
function sentencesOn(refusals) {
  return [...groupBy([...refusals.keys()], (path) => refusals.get(path))].flatMap(
    ([refusal, paths]) => refusal ? [`No fix was committed to ${some(paths)}: ${refusal}.`] : []
  );
}
function refusalOf(path, committable2) {
  const file = committable2.get(path) ?? { refusal: "the pull request does not change it" };
  return "refusal" in file ? file.refusal : void 0;
}
async function fixInMemory(judge, committable2, host) {
  const { files, result } = await judge.fix((path) => refusalOf(path, committable2), host);
  const stored = [...files].flatMap(([path, bytes]) => {
    const file = committable2.get(path);
    return file && "toStored" in file ? [[path, file.toStored(bytes)]] : [];
  });
  return { files: new Map(stored), left: result.findings };
}

// src/fronts/github/local-command.ts
import { existsSync as existsSync2 } from "node:fs";
import { isAbsolute, resolve } from "node:path";

// src/report/places.ts
var MAX_FINDINGS_TOGETHER = 4;
function placesOf(findings) {
  const keyOf2 = ({ file, line, column, severity }) => `${line} ${column} ${severity} ${file.path}`;
  return [...groupBy(findings, keyOf2).values()].flatMap(
    (all) => chunks(all, MAX_FINDINGS_TOGETHER)
  );
}
function distinctMessages(place) {
  const messages2 = unique(place.map(fullMessageOf));
  return messages2.filter((one) => !messages2.some((other) => other !== one && other.includes(one)));
}
function messagesAt(place) {
  return `${distinctMessages(place).map(literal).join(" ")} (${checksOf(place)})`;
}
function checksOf(findings, most = findings.length) {
  return some(unique(findings.map(({ kind }) => checkLink(kind))), most);
}

// src/report/summary-sections.ts
var OPEN_ROWS = 10;
var BYTES_PER_SECTION = 150;
function section(head, items, row) {
  return { head, length: items.length, row: (index) => row(items[index]) };
}
function table(head, items, row) {
  return { ...section(head, items, row), isTable: true };
}
function renderSections(all, maxBytes, howToSeeAll) {
  const sections = all.filter(({ length }) => length > 0);
  const overhead = sumOf(sections, ({ head }) => Buffer.byteLength(head + howToSeeAll) + BYTES_PER_SECTION);
  return fillWithRows(sections, maxBytes - overhead).map((each) => render(each, howToSeeAll));
}
function fillWithRows(sections, maxBytes) {
  const filled = sections.map((each) => ({ ...each, rows: [] }));
  let room = maxBytes;
  const fillUpTo = (most, { length, row, rows }) => {
    while (rows.length < Math.min(length, most)) {
      const text = row(rows.length);
      const bytes = Buffer.byteLength(text) + 1;
      if (bytes > room) return;
      room -= bytes;
      rows.push(text);
    }
  };
  for (const each of filled) fillUpTo(OPEN_ROWS, each);
  for (const each of filled) if (!each.isTable) fillUpTo(each.length, each);
  return filled;
}
function render(filled, howToSeeAll) {
  const { head, length, rows, isTable, isFolded, further = 0 } = filled;
  const leftOut = length + further - rows.length;
  const rest = leftOut > 0 ? [noteOnRest(leftOut, isTable, howToSeeAll)] : [];
  if (isFolded) return folded(head, [rows.join("\n"), ...rest].join("\n\n"));
  const more = rows.slice(OPEN_ROWS);
  return [
    `${head}
${rows.slice(0, OPEN_ROWS).join("\n")}`,
    ...more.length > 0 ? [folded(count(more.length, "more", "more"), more.join("\n"))] : [],
    ...rest
  ].join("\n\n");
}
function noteOnRest(leftOut, isTable, howToSeeAll) {
  if (isTable) return `And ${count(leftOut, "more", "more")}.`;
  return `${count(leftOut, "more is", "more are")} left out here. ${howToSeeAll}`;
}

// src/report/summary-findings.ts
var MAX_ROWS_FOR_A_CHECK = 15;
var MAX_LINES_IN_A_ROW = 12;
var MAX_EXAMPLE_CHARACTERS = 120;
function violationSections(head, findings, linkTo) {
  const mistakes = byMistake(findings);
  const row = (alike) => rowOf(alike, linkTo);
  if (findings.length <= OPEN_ROWS) return [section(head, alikePlaces(mistakes.flat()), row)];
  const columns = "| Check | Violations | Files | For example |\n|---|--:|--:|---|";
  const rows = mistakes.map(alikePlaces);
  const shown = rows.flatMap((ofCheck) => ofCheck.slice(0, MAX_ROWS_FOR_A_CHECK));
  return [
    table(`${head}
${columns}`, mistakes, overviewOf),
    { ...section("Where they are", shown, row), further: rows.flat().length - shown.length, isFolded: true }
  ];
}
function overviewOf(mistake) {
  const [{ kind, severity, message }] = mistake;
  const example = literalInTable(truncate(message, MAX_EXAMPLE_CHARACTERS));
  return `| ${checkLink(kind)} | ${countWith(mistake.length, severity)} | ${fileCountOf(mistake)} | ${example} |`;
}
function alikePlaces(findings) {
  const keyOf2 = (place) => `${place[0].severity} ${messagesAt(place)} ${place[0].file.path}`;
  return [...groupBy(placesOf(findings), keyOf2).values()];
}
function rowOf(alike, linkTo) {
  const place = alike[0];
  const [, ...others] = unique(alike.map(([{ file, line }]) => `${file.gitLine(line)}`));
  const further = others.length > 0 ? `, ${some(others, MAX_LINES_IN_A_ROW)}` : "";
  return `- ${linkOf(place[0], linkTo)}${further} **${place[0].severity}** ${messagesAt(place)}`;
}
function linkOf({ file, line }, linkTo, asCode = code) {
  const gitLine = file.gitLine(line);
  return `[${asCode(`${file.path}:${gitLine}`)}](${linkTo(file.path, gitLine)})`;
}

// src/report/summary.ts
var WITHOUT_INSTALLING = "npx --allow-git=root github:org/diff-checkstyle#v1";
var MAX_CHECKS_NAMED = 3;
function summaryMarkdown(result, options) {
  const { name, maxBytes, command } = options;
  const opening = [
    `## ${result.conclusion === "success" ? "\u2705" : "\u274C"} ${literal(name)}: ${headline(result)}`,
    ...verdict(result, options),
    ...noteOnDefaultRules(result),
    ...options.areFixesCommitted ? [] : adviceOnFixing(result, options),
    ...options.remarks
  ];
  const closing = aboutTheRun(result);
  const room = maxBytes - Buffer.byteLength([...opening, ...closing].join("\n\n"));
  const sections = renderSections(sectionsOf(result, options), room, `To list all, run ${code(command)}.`);
  return `${[...opening, ...sections, ...closing].join("\n\n")}
`;
}
function failingFindings(result) {
  return countedFindings(result).filter(failsRun);
}
function verdict(result, { failOn }) {
  const failing = failingFindings(result).length;
  const unchecked = result.unchecked.length;
  const tolerated = result.findings.filter((finding) => !failsRun(finding)).length;
  const uncovered = result.uncoveredFails ? result.uncovered.filter(failsRun).length : 0;
  const silenced = result.silencedFails ? result.silenced.filter(failsRun).length : 0;
  const tasks = [];
  if (failing > 0) tasks.push(`fix ${count(failing, "violation")}`);
  if (silenced > 0) tasks.push(`fix ${count(silenced, "violation")} that the change suppresses`);
  if (uncovered > 0)
    tasks.push(`fix or suppress ${count(uncovered, "old violation")} that the new rules uncover`);
  if (unchecked > 0) tasks.push(`mend or \`exclude\` ${count(unchecked, "file")} that could not be checked`);
  const reason = failOn === "build" ? "`fail-on` follows the build, which allows that" : `\`fail-on\` is \`${failOn}\``;
  const sentences = [];
  if (tasks.length > 0) sentences.push(`**To pass this check, ${tasks.join(", and ")}.**`);
  if (tolerated > 0)
    sentences.push(
      `${count(tolerated, "violation does", "violations do")} not fail the check, because ${reason}.`
    );
  return sentences.length > 0 ? [sentences.join(" ")] : [];
}
function noteOnDefaultRules({ defaultRules }) {
  if (!defaultRules) return [];
  const message = defaultRules.message.replace("`diff-checkstyle ", `\`${WITHOUT_INSTALLING} `);
  return [`${defaultRules.isContradicted ? "\u26A0\uFE0F " : ""}${prose(message)}`];
}
function adviceOnFixing(result, { command, hasSuggestions }) {
  const fixable = result.likelyFixable ?? fixableCount(result);
  if (fixable === 0) return [];
  const amount = `${result.allFixesTried ? "" : "At least "}${count(fixable, "violation")}`;
  const can = result.likelyFixable === void 0 ? "can" : "can probably";
  const action = hasSuggestions ? "Commit the suggestions in the review, or run" : "Run";
  return [
    `${amount} ${can} be fixed automatically. ${action} this on your branch, with Node and Java:`,
    fenced("sh", `${command} --fix
`)
  ];
}
function sectionsOf(result, { linkTo }) {
  const { worsened, worsenedFails } = result;
  const warnings = result.warnings.filter((warning) => warning !== result.defaultRules?.message);
  const notes = (head, items) => section(head, items, ({ path, line, code: about, message }) => {
    const place = about && line ? `[${code(`${path}:${line}`)}](${linkTo(path, line)})` : code(path);
    return `- ${place}: ${prose(message)}`;
  });
  const list = (head, findings) => violationSections(head, findings, linkTo);
  return [
    notes("### Could not be checked\n", result.unchecked),
    ...list("### To fix\n", failingFindings(result)),
    suppressionList(result, linkTo),
    section(
      "**This change edits the Checkstyle configuration or its suppressions:**\n",
      result.changedRuleFiles,
      (path) => `- ${code(path)}`
    ),
    uncoveredTable(result, linkTo),
    section("### Warnings about the set-up\n", warnings, (warning) => `- \u26A0\uFE0F ${prose(warning)}`),
    ...list(
      "### Violations that do not fail the check\n",
      result.findings.filter((finding) => !failsRun(finding))
    ),
    ...list(
      "### Old violations that got worse\n\nThese do not fail the check.\n",
      worsened.filter((finding) => !worsenedFails || !failsRun(finding))
    ),
    notes("### Notices\n", result.notices),
    ...rulesTable(result)
  ];
}
function suppressionList(result, linkTo) {
  const isTolerated = result.silenced.length > 0 && !result.silencedFails;
  const effect = isTolerated ? "\nWhat they hide does not fail the check, unless `silenced` is `fail`.\n" : "";
  return section(`### New suppressions
${effect}`, hidingSuppressions(result), (suppression) => {
    const { inCode, path, line, text, silenced, old, excess } = suppression;
    const inRules = path && line ? `[${code(`${path}:${line}`)}](${linkTo(path, line)})` : "In the rules:";
    const what = `${code(text)} ${effectOf(suppression)} (${checksOf([...silenced, ...old], MAX_CHECKS_NAMED)}).`;
    return ["-", inCode ? linkOf(inCode, linkTo) : inRules, what, ...excess.map(prose)].join(" ");
  });
}
function uncoveredTable(result, linkTo) {
  const effect = result.uncoveredFails ? "" : " They do not fail the check, unless `uncovered` is `fail`.";
  const columns = "| Check | Violations | Files | For example |\n|---|--:|--:|---|";
  const head = `### Uncovered

${uncoveredHeadline(result)}.${effect}

${columns}`;
  return table(head, uncoveredByCheck(result), ({ findings, files }) => {
    const [first] = findings;
    return `| ${checkLink(first.kind)} | ${findings.length} | ${files} | ${linkOf(first, linkTo, codeInTable)} |`;
  });
}
function rulesTable({ ruleSets }) {
  if (ruleSets.length < 2) return [];
  const head = "### Rules\n\n| Configuration | From | Checkstyle | Files |\n|---|---|---|--:|";
  const row = ({ config, origin, checkstyleVersion, files }) => `| ${codeInTable(config)} | ${codeInTable(origin.replaceAll("`", ""))} | ${checkstyleVersion} | ${files} |`;
  return [table(head, ruleSets, row)];
}
function aboutTheRun(result) {
  const { checkedFiles, exempt, excluded, ruleSets } = result;
  const onlyRules = ruleSets.length === 1 ? ruleSets : [];
  const sentences = [
    ...checkedFiles > 0 ? [`${background(result)}.`] : [],
    ...exempt.length > 0 ? [`The build does not check ${literal(some(exempt))}.`] : [],
    ...excluded.length > 0 ? [`The rules exclude ${literal(some(excluded))}.`] : [],
    ...onlyRules.map(
      ({ config, origin, checkstyleVersion }) => `Rules: ${code(config)} (${prose(origin)}), with Checkstyle ${checkstyleVersion}.`
    )
  ];
  return sentences.length > 0 ? ["---", sentences.join(" ")] : [];
}

// src/fronts/github/local-command.ts
var HIDDEN = "(as in the workflow)";
var PLAIN_VALUE = /^(|\d{1,4}|true|false|error|warning|info|ignore)$/i;
function localCommand({ options, root, workingDirectory, base }, env) {
  const portable = (text) => isAbsolute(text) && pathBelow(root, text) !== void 0 ? portablePath(workingDirectory, text) || "." : text;
  const shown = (text) => forPublishing(text, env) === text ? portable(text) : HIDDEN;
  const isPlain = (name, value) => !isSecretName(name) && (PLAIN_VALUE.test(value) || existsSync2(resolve(workingDirectory, value)));
  const textsOf = (value) => {
    if (Array.isArray(value)) return value.map(shown);
    if (typeof value !== "object" || value === null) return [shown(`${value}`)];
    return Object.entries(value).map(
      ([name, text]) => `${name}=${isPlain(name, text) ? shown(text) : HIDDEN}`
    );
  };
  const chosen = {
    ...options,
    workingDirectory: portablePath(root, workingDirectory) || void 0
  };
  const flags = Object.entries(OPTIONS).filter(([key]) => chosen[key] !== void 0).flatMap(
    ([key, { flag = optionName(key) }]) => textsOf(chosen[key]).map((text) => `--${flag} ${shellWord(text)}`)
  );
  return [WITHOUT_INSTALLING, ...base ? [`--base ${base}`] : [], ...flags].join(" ");
}
function remarksOnOptions(run) {
  const { root, workingDirectory, settingsFile } = run;
  const { properties = {}, ...others } = run.options;
  const hasPlainProperty = !Object.keys(properties).every(isSecretName);
  const names = [...Object.keys(others).map(optionName), ...hasPlainProperty ? ["properties"] : []];
  const file = code(portablePath(root, settingsFile.path));
  const remark = (lacking, cure) => [
    `Only the workflow sets ${lacking.map(code).join(", ")}, so a local run, the build and editors may say otherwise. ${cure}.`
  ];
  if (names.length > 0) return remark(names, `Move ${names.length === 1 ? "it" : "them"} to ${file}`);
  if (workingDirectory === root || existsSync2(settingsFile.path)) return [];
  return remark(["working-directory"], `Add ${file}, even an empty one, and run in that folder`);
}

// src/fronts/github/merge/newer-rules.ts
async function remarksOnNewerRules(result, { stored }, { root, git }) {
  if (result.conclusion === "success" || !stored.target || !git) return [];
  const inputs = result.ruleInputs.flatMap((file) => pathBelow(root, file) || []).filter((path) => !result.changedRuleFiles.includes(path));
  if (inputs.length === 0) return [];
  try {
    const tracked = await git.records(["--literal-pathspecs", "ls-files", "-z", "--", ...inputs]);
    const paths = await differingOnDisk(
      stored,
      inputs.filter((path) => tracked.includes(path))
    );
    return paths.length > 0 ? [prose(newerRulesMessage(stored.target.name, paths))] : [];
  } catch {
    return [];
  }
}

// src/fronts/github/annotations.ts
var LEVELS2 = { error: "failure", warning: "warning", info: "notice" };
var MAX_TITLE_CHARACTERS = 255;
var MAX_MESSAGE_CHARACTERS = 4e3;
function annotationsOf(result) {
  const places = [result.findings, result.silenced, result.worsened].flatMap(placesOf);
  const ofPlaces = SEVERITIES.flatMap(
    (severity) => places.filter(([first]) => levelOf(first, result) === severity).map((place) => ofPlace(place, LEVELS2[severity]))
  );
  return [
    ...result.unchecked.map((note) => ofNote(note, "failure", "Not checked")),
    ...ofPlaces,
    ...result.notices.map((note) => ofNote(note, "notice", "Notice"))
  ];
}
function ofPlace(place, level) {
  const [first] = place;
  const line = first.file.gitLine(first.line);
  const column = characterColumn(first);
  const checks = unique(place.map(({ kind }) => kind.check)).join(", ");
  return {
    path: first.file.path,
    start_line: line,
    end_line: line,
    start_column: column,
    end_column: column,
    annotation_level: level,
    title: truncate(checks, MAX_TITLE_CHARACTERS),
    message: truncate(distinctMessages(place).join("\n").trim() || checks, MAX_MESSAGE_CHARACTERS),
    raw_details: unique(place.flatMap(({ kind }) => docsLink(kind) ?? [])).join("\n") || void 0
  };
}
function ofNote({ path, line, message }, level, title) {
  const lineOrFirst = line || 1;
  return {
    path,
    start_line: lineOrFirst,
    end_line: lineOrFirst,
    annotation_level: level,
    title,
    message: truncate(message, MAX_MESSAGE_CHARACTERS)
  };
}

// src/fronts/github/check-run.ts
import { randomUUID } from "node:crypto";
var MAX_SUMMARY_BYTES = 65535;
var ANNOTATIONS_PER_REQUEST = 50;
var MAX_ANNOTATIONS = 5e3;
var MAX_DESCRIPTION_CHARACTERS = 140;
async function postCheckRun(github, verdict2, summary, annotations) {
  const { octokit, repo } = github;
  const { name, head, conclusion, title, url } = verdict2;
  const [first = [], ...rest] = chunks(annotations, ANNOTATIONS_PER_REQUEST);
  const output = (batch) => ({ title, summary, annotations: batch });
  const externalId = randomUUID();
  const id = await github.once(async (isRepeat) => {
    const existing = isRepeat ? await findCheckRun(github, verdict2, externalId) : void 0;
    if (existing) return existing.id;
    const run = {
      name,
      head_sha: head,
      external_id: externalId,
      details_url: url,
      status: "completed",
      conclusion
    };
    return (await octokit.checks.create({ ...repo, ...run, output: output(first) })).data.id;
  });
  for (const [i, batch] of rest.entries()) {
    const sentBefore = (i + 1) * ANNOTATIONS_PER_REQUEST;
    await github.once(async (isRepeat) => {
      const hasArrived = isRepeat && await annotationCountOf(github, id) > sentBefore;
      if (!hasArrived) await octokit.checks.update({ ...repo, check_run_id: id, output: output(batch) });
    });
  }
}
async function findCheckRun({ octokit, repo }, { name, head }, externalId) {
  const query = { ...repo, ref: head, check_name: name, filter: "all", per_page: 100 };
  const runs = await octokit.paginate(octokit.checks.listForRef, query);
  return runs.find((run) => run.external_id === externalId);
}
async function annotationCountOf({ octokit, repo }, checkRunId) {
  const { data } = await octokit.checks.get({ ...repo, check_run_id: checkRunId });
  return data.output.annotations_count;
}
async function postStatus({ octokit, repo, once: once2 }, { name, head, conclusion, title, url }) {
  const description = truncate(title, MAX_DESCRIPTION_CHARACTERS);
  await once2(
    () => octokit.repos.createCommitStatus({
      ...repo,
      sha: head,
      context: name,
      state: conclusion,
      description,
      target_url: url
    })
  );
}

// src/fronts/github/publish.ts
var MAX_FAILURE_CHARACTERS = 5e3;
function linksOf({ workflow, target }) {
  return linksInto(`${workflow.url}/blob/${target.head}`);
}
async function publish(result, publication, context) {
  const { github, runner, settings } = context;
  const { name, reporters } = settings;
  const { review, fixCommit, failOn, command } = publication;
  const verdict2 = verdictOf(context, result.conclusion, headline(result));
  const annotations = annotationsOf(result);
  const planning = Promise.resolve(review).catch(() => void 0);
  const summary = (maxBytes, planned, remarks2) => summaryMarkdown(result, {
    name,
    maxBytes,
    failOn,
    command,
    linkTo: linksOf(context),
    hasSuggestions: planned?.hasSuggestions,
    areFixesCommitted: fixCommit?.commit !== void 0,
    remarks: [
      ...fixCommit?.remarks ?? [],
      ...planned?.remarks ?? [],
      ...remarks2,
      ...publication.remarks
    ]
  });
  const { failed, remarks } = await runReporters(context, {
    review: async () => {
      const planned = await review;
      if (planned) runner.info(await planned.post());
    },
    check: async () => {
      const text = summary(MAX_SUMMARY_BYTES, await planning, remarksOnAnnotations(annotations));
      await postCheckRun(github, verdict2, text, annotations.slice(0, MAX_ANNOTATIONS));
    },
    status: () => postStatus(github, verdict2)
  });
  const hasCheckRun = reporters.includes("check") && !failed.includes("check");
  const hasFailure = failed.length > 0;
  if (reporters.includes("annotations") || hasFailure && !hasCheckRun) runner.annotate(annotations);
  if (reporters.includes("summary") || hasFailure) {
    const postedReview = failed.includes("review") ? void 0 : await planning;
    runner.summarize(summary(MAX_JOB_SUMMARY_BYTES, postedReview, remarks));
  }
}
async function publishFailure(message, context) {
  const { github, runner, settings } = context;
  const verdict2 = verdictOf(context, "failure", "Could not run");
  const cause = fenced("text", `${truncate(runner.publishable(message), MAX_FAILURE_CHARACTERS)}
`);
  const summary = `## \u274C ${literal(settings.name)}: could not run

${cause}
`;
  await runReporters(context, {
    check: () => postCheckRun(github, verdict2, summary, []),
    status: () => postStatus(github, verdict2)
  });
  if (settings.reporters.includes("summary")) runner.summarize(summary);
}
function verdictOf({ settings, target, workflow }, conclusion, title) {
  return { name: settings.name, head: target.head, conclusion, title, url: workflow.runUrl };
}
function remarksOnAnnotations({ length }) {
  if (length <= MAX_ANNOTATIONS) return [];
  return [`Of ${count(length, "place")} with a finding, the gravest ${MAX_ANNOTATIONS} are annotated.`];
}

// src/fronts/github/review/marker.ts
var MARKER2 = /^<!-- diff-checkstyle:v1 (?<content>[\w=., -]*?) -->/;
var MAX_IDENTITIES = 1e3;
function markerFor(name, identities) {
  const findings = identities.slice(0, MAX_IDENTITIES).map(({ about, text }) => `${about}.${text}`);
  return `<!-- diff-checkstyle:v1 name=${digest(name)} findings=${findings.join(",")} -->`;
}
function readMarker(body, name) {
  const content = MARKER2.exec(body)?.groups?.content ?? "";
  const fields = new Map(content.split(" ").map((field) => field.split("=")));
  if (fields.get("name") !== digest(name)) return void 0;
  return (fields.get("findings") ?? "").split(",").map((finding) => {
    const [about = "", text = ""] = finding.split(".");
    return { about, text };
  });
}

// src/fronts/github/review/messages.ts
var MAX_LIST_CHARACTERS = 1e4;
var MAX_LINES_NAMED = 12;
var lineOf = ({ file, line }) => file.gitLine(line);
function standsOn({ side, lines }, line) {
  return side === "RIGHT" && lines !== void 0 && contains(lines, line);
}
function entriesFor(findings, anchor, linkTo) {
  const alike = groupBy(placesOf(findings), (place) => `${place[0].severity} ${messagesAt(place)}`);
  return [...alike.values()].map((places) => {
    const [place] = places;
    const { severity } = place[0];
    const lines = unique(places.map(([finding]) => lineOf(finding)));
    const times = places.length > lines.length ? ` \xD7${places.length}` : "";
    return `**${severity}**${whereOf(lines, anchor, linkTo)}: ${messagesAt(place)}${times}`;
  });
}
function whereOf(lines, anchor, linkTo) {
  const isOnOneLine = anchor.lines?.first === anchor.lines?.last;
  if (isOnOneLine && lines.every((line) => standsOn(anchor, line))) return "";
  const named = lines.slice(0, MAX_LINES_NAMED).map(
    (line) => standsOn(anchor, line) ? `line ${line}` : `[line ${line}](${linkTo(anchor.path, line)})`
  );
  const rest = lines.length - named.length;
  return ` at ${named.join(", ")}${rest > 0 ? ` and ${count(rest, "more line")}` : ""}`;
}
function bulletList(entries, mostCharacters = MAX_LIST_CHARACTERS) {
  let characters = 0;
  const shown = entries.filter(({ length }, i) => {
    characters += length;
    return i === 0 || characters <= mostCharacters;
  });
  const rest = entries.length - shown.length;
  const items = rest > 0 ? [...shown, `and ${count(rest, "more", "more")}`] : shown;
  return items.map((item) => `- ${item}`).join("\n");
}

// src/fronts/github/review/likeness.ts
var WORD_OR_SIGN = /[\p{L}\p{N}_$]+|\S/gu;
var tokensOf = (text) => text.match(WORD_OR_SIGN) ?? [];
function differenceBetween(a, b) {
  const surplus = /* @__PURE__ */ new Map();
  for (const item of a) surplus.set(item, (surplus.get(item) ?? 0) + 1);
  for (const item of b) surplus.set(item, (surplus.get(item) ?? 0) - 1);
  return sumOf([...surplus.values()], Math.abs);
}
function likenessOf(a, b) {
  const ours = tokensOf(a);
  const theirs = tokensOf(b);
  return 1 - differenceBetween(ours, theirs) / (ours.length + theirs.length || 1);
}

// src/fronts/github/review/suggestion-parts.ts
var MAX_LINES = 120;
function withFixCut(fix, findings, source, cutsAbove) {
  if (!spansCut(fix, cutsAbove) || fix.last - fix.first >= MAX_LINES) return findings;
  const parts = partsOf(fix, source, cutsAbove).filter((part) => part.replacement !== source.lines(part));
  const gap = (part, { line }) => distanceBetween(part, spanOf(line));
  const own = findings.map((finding) => ({ ...finding, fix: minBy(parts, (part) => gap(part, finding)) }));
  const further = parts.filter((part) => !own.some((finding) => finding.fix === part)).map(
    (part) => ({
      ...minBy(findings, (finding) => gap(part, finding)),
      fix: part,
      isRestOfFix: true
    })
  );
  return [...own, ...further];
}
var spansCut = ({ first, last }, cutsAbove) => cutsAbove.some((line) => first < line && line <= last);
function partsOf(fix, source, cutsAbove) {
  for (const line of cutsAbove.filter((each) => spansCut(fix, [each]))) {
    const cut = cutAbove(line, fix, source);
    if (cut) return [cut.upper, ...partsOf(cut.lower, source, cutsAbove)];
  }
  return [fix];
}
function cutAbove(line, fix, source) {
  const { first, last, replacement } = fix;
  const changedTokens = (part) => differenceBetween(tokensOf(source.lines(part)), tokensOf(part.replacement));
  const changedLines = (part) => differenceBetween(source.lines(part).split("\n").map(squeeze), part.replacement.split("\n").map(squeeze));
  const keepsDepth = (part) => depthOf(source.lines(part)) === depthOf(part.replacement);
  const text = new Source(replacement);
  const tokensChangedByFix = changedTokens(fix);
  const cuts = Array.from({ length: text.lineCount + 1 }, (_, i) => ({
    upper: { first, last: line - 1, replacement: replacement.slice(0, text.startOf(i + 1)) },
    lower: { first: line, last, replacement: replacement.slice(text.startOf(i + 1)) }
  }));
  const safe = cuts.filter(
    ({ upper, lower }) => keepsDepth(upper) && changedTokens(upper) + changedTokens(lower) === tokensChangedByFix
  );
  return minBy(safe, ({ upper, lower }) => changedLines(upper) + changedLines(lower));
}
var depthOf = (text) => text.split("{").length - text.split("}").length;

// src/fronts/github/review/placement.ts
var CONTEXT_LINES = 3;
var UTF_8 = /^utf-?8$/i;
var anchorKey = ({ path, side, lines }) => `${side} ${lines?.first} ${lines?.last} ${path}`;
function placeFindings(file, found, hunks) {
  const { path } = file;
  const { shows, belowDeletions, hasLeftSide } = hunks ? diffOfHunks(hunks) : diffOfEdits(file);
  const isPlain = UTF_8.test(file.encoding?.charset ?? "") && loneReturnLines(file.source).length === 0;
  const replacesByteOrderMark = ({ first }) => first <= 1 && file.encoding?.mark.length !== 0;
  const canSuggest = (fix) => isPlain && shows(fix) && !replacesByteOrderMark(fix);
  const findings = [...groupBy(found, ({ fix }) => fix)].flatMap(
    ([fix, own]) => fix && canSuggest(fix) ? withFixCut(fix, own, file.source, belowDeletions) : own
  ).sort(compareFindings);
  const suggestions = fixesByLine(unique(findings.flatMap(({ fix }) => fix ?? [])).filter(canSuggest));
  const onLine = (line) => ({
    path,
    side: "RIGHT",
    lines: suggestions.get(line) ?? spanOf(line)
  });
  const causeKey = ({ cause }) => `${cause?.side} ${cause?.line}`;
  const byCause = groupBy(findings, causeKey);
  const anchorWithoutSuggestion = (finding) => {
    const { cause } = finding;
    const line = file.gitLine(finding.line);
    const sharesCause = cause !== void 0 && byCause.get(causeKey(finding))?.some((other) => other.line !== finding.line);
    if (shows(spanOf(line)) && !sharesCause) return onLine(line);
    if (cause?.side === "base" && hasLeftSide) return { path, side: "LEFT", lines: spanOf(cause.line) };
    const headLine = cause?.side === "head" ? cause.line : line;
    return shows(spanOf(headLine)) ? onLine(headLine) : { path, side: "RIGHT" };
  };
  return findings.map((finding) => {
    const { fix } = finding;
    if (fix && suggestions.get(fix.first) === fix)
      return { finding, anchor: onLine(fix.first), suggestible: !spansCut(fix, belowDeletions) };
    return { finding, anchor: anchorWithoutSuggestion(finding), suggestible: false };
  });
}
function fixesByLine(fixes2) {
  const byLine = /* @__PURE__ */ new Map();
  for (const fix of fixes2) for (let line = fix.first; line <= fix.last; line++) byLine.set(line, fix);
  return byLine;
}
function diffOfHunks(hunks) {
  const shown = hunks.map(headLinesOf);
  const belowDeletions = hunks.flatMap(linesBelowDeletions);
  return {
    shows: (lines) => isWithinOne(lines, shown),
    belowDeletions,
    hasLeftSide: belowDeletions.length > 0
  };
}
function diffOfEdits(file) {
  const shown = linesAroundEdits(file);
  const belowDeletions = file.edits.filter(({ removed }) => removed > 0).map(({ headStart }) => headStart);
  return { shows: (lines) => isWithinOne(lines, shown), belowDeletions, hasLeftSide: true };
}
function isWithinOne({ first, last }, spans) {
  const candidate = spans[lastIndexWhere(spans, (span) => span.first <= first)];
  return last <= (candidate?.last ?? 0);
}
function headLinesOf({ headStart, lines }) {
  return { first: headStart, last: headStart + lines.filter(({ kind }) => kind !== "del").length - 1 };
}
function linesBelowDeletions({ headStart, lines }) {
  let next = headStart;
  return lines.flatMap(({ kind }, i) => {
    if (kind !== "del") next++;
    return kind === "del" && lines[i + 1]?.kind !== "del" ? [next] : [];
  });
}
function linesAroundEdits(file) {
  const spans = [];
  for (const { headStart, added } of file.edits) {
    const first = file.gitLine(headStart - CONTEXT_LINES);
    const last = file.gitLine(headStart + added - 1 + CONTEXT_LINES);
    const previous = spans.at(-1);
    if (previous && first <= previous.last + 1) previous.last = last;
    else spans.push({ first, last });
  }
  return spans;
}

// src/fronts/github/review/suppressions.ts
var NAME = "diff-checkstyle.Suppression";
var KIND = {
  index: -1,
  check: NAME,
  className: NAME,
  moduleId: void 0,
  key: "",
  walker: void 0,
  tabWidth: 1,
  configuration: { name: NAME, properties: {}, children: [] },
  failsAt: "never"
};
var MAX_OPEN_ENTRIES = 5;
var MAX_LIST_CHARACTERS2 = 3e3;
function asFindings(suppressions, fails) {
  return suppressions.flatMap((suppression) => {
    if (!suppression.inCode) return [];
    const { inCode, text, silenced } = suppression;
    const place = {
      ...inCode,
      column: 0,
      offset: inCode.file.source.startOf(inCode.line),
      tokenType: void 0
    };
    const severity = fails && silenced.length > 0 ? "error" : "info";
    return [{ ...place, kind: KIND, severity, message: text, values: [], reason: "introduced", suppression }];
  });
}
function aboutSuppression({ suppression, severity }, { path }, linkTo) {
  if (!suppression) return [];
  const { text, isWidened, silenced, old, excess } = suppression;
  const entriesOf = (findings) => entriesFor(
    findings.map((each) => ({ ...each, silencedBy: void 0 })),
    { path, side: "RIGHT" },
    linkTo
  );
  const listed = (title, findings, isOpen) => {
    const entries = entriesOf(findings);
    const list = bulletList(entries, MAX_LIST_CHARACTERS2);
    if (entries.length === 0) return [];
    return [isOpen && entries.length <= MAX_OPEN_ENTRIES ? list : folded(title, list)];
  };
  const advice = silenced.length + old.length === 0 ? ["It can go."] : excess.map(prose);
  const verdict2 = severity === "error" ? ["This fails the check, because `silenced` is `fail`."] : [];
  return [
    `**${isWidened ? "Wider" : "New"} suppression.** ${code(text)} ${effectOf(suppression)}.`,
    ...listed(`${count(silenced.length, "violation")} of this change`, silenced, true),
    ...listed(count(old.length, "old violation"), old, silenced.length === 0),
    ...advice.length + verdict2.length > 0 ? [[...advice, ...verdict2].join(" ")] : []
  ];
}

// src/fronts/github/review/body.ts
var MAX_FIX_CHARACTERS = 18e3;
var MAX_OTHERS_CHARACTERS = 3e3;
var MAX_DIFFS = 3;
var MAX_OPEN_ENTRIES2 = 3;
var FIXED = "\u2705 **Fixed.** This is no longer reported:";
var ENTRY = /^(?:- )?(?<entry>\*\*(?:error|warning|info)\*\*.*)$/gm;
var FENCE = /^```/m;
var COMMIT_IN_LINK = /\/blob\/[\da-f]{40,64}\//g;
function commentBody({ placed, repeats = [] }, position, context) {
  const { name, linkTo } = context;
  const suggested = placed.find((each) => each.suggestible && anchorKey(each.anchor) === anchorKey(position));
  const suggestedFix = suggested?.finding.fix;
  const findings = placed.map(({ finding }) => finding);
  const own = placed.filter(({ finding }) => !finding.isRestOfFix);
  const ownFindings2 = own.flatMap(({ finding }) => finding.suppression ? [] : finding);
  const continuedLines = unique(findings.filter(({ isRestOfFix }) => isRestOfFix).map(lineOf));
  return [
    markerFor(name, findings.map(identityOf)),
    ...continuedLines.map(
      (line) => `This is the rest of the fix for [line ${line}](${linkTo(position.path, line)}).`
    ),
    ...findings.flatMap((finding) => aboutSuppression(finding, position, linkTo)),
    ...messages(ownFindings2, suggestedFix, position, linkTo),
    ...unique(own.flatMap((each) => whyItIsHere(each, position) ?? [])),
    ...repeats.length > 0 ? [howOften(repeats)] : [],
    ...fixes(findings, suggestedFix),
    ...repeats.length > 0 ? aboutTheRest(repeats, position, context) : []
  ].join("\n\n");
}
function howOften(repeats) {
  const amounts = repeats.map(({ all }, i) => {
    return `${all[0].kind.check}${i === 0 ? " fails" : ""} ${count(all.length, "time")}`;
  });
  return `**In this file, ${amounts.join(", and ")}.** This comment stands for all of them.`;
}
function aboutTheRest(repeats, { path }, context) {
  const { command, countFixable, linkTo } = context;
  const all = repeats.flatMap((repeat) => repeat.all);
  const others = repeats.flatMap(({ uncommented }) => uncommented);
  const fixable = countFixable(all);
  const aim = `fix ${fixable === all.length ? "them all" : `${fixable} of them`} at once`;
  const entries = entriesFor(others, { path, side: "RIGHT" }, linkTo);
  return [
    `To ${fixable > 0 ? aim : "check them as you edit"}, run this on your branch:`,
    fenced("sh", `${command}${fixable > 0 ? " --fix" : ""}
`),
    folded(`The other ${others.length}`, bulletList(entries, MAX_OTHERS_CHARACTERS))
  ];
}
function messages(findings, suggested, anchor, linkTo) {
  const entriesOf = (some2) => entriesFor(some2, anchor, linkTo);
  if (!suggested) return plainList(entriesOf(findings));
  const fixed = findings.filter(({ fix }) => fix === suggested);
  const left = findings.filter(({ fix }) => fix !== suggested);
  const entries = entriesOf(fixed);
  const aboutFixed = entries.length <= MAX_OPEN_ENTRIES2 ? plainList(entries) : [
    `The suggestion fixes ${count(fixed.length, "violation")} (${checksOf(fixed)}).`,
    folded("The messages", bulletList(entries))
  ];
  if (left.length === 0) return aboutFixed;
  return [...aboutFixed, "The suggestion does not fix:", bulletList(entriesOf(left))];
}
var plainList = (entries) => entries.length > 1 ? [bulletList(entries)] : entries;
function whyItIsHere({ finding, anchor }, position) {
  if (standsOn(position, lineOf(finding))) return void 0;
  if (!position.lines && !position.isOutdated)
    return "This comment is on the file because GitHub takes none on the line itself.";
  if (position.isOutdated || anchorKey(anchor) !== anchorKey(position))
    return "The code has changed since this thread began.";
  if (finding.suppression) return `This change widens the suppression at line ${lineOf(finding)}.`;
  if (anchor.side === "LEFT") return "This comment is here because removing this line probably caused it.";
  if (finding.fix && standsOn(anchor, finding.fix.first))
    return "This comment is here because the fix changes this code.";
  return "This comment is here because this change probably caused it.";
}
function fixes(findings, suggested) {
  const file = findings[0]?.file;
  const others = unique(findings.flatMap(({ fix }) => fix && fix !== suggested ? [fix] : []));
  const blocks = [
    ...suggested ? [suggestion(suggested, file)] : [],
    ...others.slice(0, MAX_DIFFS).map((fix) => diff(fix, file))
  ];
  return blocks.filter((_, i) => blocks.slice(0, i + 1).join("").length <= MAX_FIX_CHARACTERS);
}
function linesIn(text) {
  const source = new Source(text);
  return Array.from({ length: source.lineCount }, (_, i) => source.line(i + 1));
}
function suggestion({ last, replacement }, { source }) {
  const addsFinalBreak = !source.lines(spanOf(last)).endsWith("\n") && replacement.endsWith("\n");
  const lines = addsFinalBreak ? [...linesIn(replacement), ""] : linesIn(replacement);
  return fenced("suggestion", lines.map((line) => `${line}
`).join(""));
}
function diff(fix, { source }) {
  const signed = (sign, text) => linesIn(text).map((line) => `${sign}${line}
`);
  return fenced("diff", [...signed("-", source.lines(fix)), ...signed("+", fix.replacement)].join(""));
}
function fixedBody(body) {
  const [text = ""] = body.replaceAll("\r\n", "\n").split(FENCE);
  const [marker = "", opening = ""] = text.split("\n\n");
  if (opening === FIXED) return body;
  const entries = Array.from(text.matchAll(ENTRY), ({ groups: groups2 }) => groups2?.entry ?? "");
  return [marker, FIXED, ...entries.length > 0 ? plainList(entries) : [opening]].join("\n\n");
}
function essenceOf(body) {
  return body.replaceAll("\r\n", "\n").replace(COMMIT_IN_LINK, "").trim();
}
var saysTheSame = (a, b) => essenceOf(a) === essenceOf(b);

// src/fronts/github/review/threads.ts
var THREADS = `query($owner: String!, $repo: String!, $pull: Int!, $cursor: String) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $pull) { reviewThreads(first: 100, after: $cursor) {
    pageInfo { hasNextPage endCursor }
    nodes { isResolved comments(first: 1) { totalCount nodes { id } } }
  } } }
}`;
function listComments({ octokit, repo }, pull) {
  return octokit.paginate(octokit.pulls.listReviewComments, { ...repo, pull_number: pull, per_page: 100 });
}
async function readThreads(github, pull, name, counted = 0) {
  let comments = await listComments(github, pull);
  const isShort = comments.length < await counted;
  if (!isShort && !comments.some((comment) => identitiesIn(comment, name))) return [];
  const [login, firstStates] = await Promise.all([ownLogin(github), threadStates(github, pull)]);
  let states = firstStates;
  if (lacksThreads(comments, states)) {
    states = await threadStates(github, pull);
    comments = await listComments(github, pull);
    if (lacksThreads(comments, states))
      throw new Error("GitHub left some of the pull request's comments out of its list. Run the job again");
  }
  const repliedTo = new Set(comments.map(({ in_reply_to_id }) => in_reply_to_id));
  return comments.flatMap((comment) => {
    const identities = isBy(login, comment) ? identitiesIn(comment, name) : void 0;
    if (!identities) return [];
    const state = states.get(comment.node_id);
    const replied = repliedTo.has(comment.id) || (state?.comments.totalCount ?? 1) > 1;
    const resolved = state?.isResolved ?? false;
    return [
      { ...threadStartedBy(comment), identities, replied, resolved, isStateKnown: state !== void 0 }
    ];
  });
}
async function findRepeats(github, pull, name) {
  const comments = await listComments(github, pull);
  const current = comments.filter((comment) => identitiesIn(comment, name) && !isOutdated(comment));
  const twins = groupBy(
    current.toSorted((a, b) => a.id - b.id),
    ({ user, path, side, line, body }) => JSON.stringify([user?.login, path, side, line, essenceOf(body)])
  );
  const repliedTo = new Set(comments.map(({ in_reply_to_id }) => in_reply_to_id));
  const repeats = [...twins.values()].flatMap((group) => group.slice(1)).filter(({ id }) => !repliedTo.has(id));
  if (repeats.length === 0) return [];
  const login = await ownLogin(github);
  return repeats.filter((comment) => isBy(login, comment)).map(({ id }) => id);
}
function identitiesIn({ in_reply_to_id, body }, name) {
  return in_reply_to_id ? void 0 : readMarker(body, name);
}
var isBy = (login, { user }) => user?.login === login || user?.login === `${login}[bot]`;
function lacksThreads(comments, states) {
  const listed = new Set(comments.map(({ node_id }) => node_id));
  return [...states.keys()].some((id) => !listed.has(id));
}
var isOnFile = ({ subject_type }) => subject_type === "file";
var isOutdated = (comment) => !isOnFile(comment) && !comment.line;
function threadStartedBy(comment) {
  const { id, body, path, side = "RIGHT" } = comment;
  const outdated = isOutdated(comment);
  const last = comment.line ?? comment.original_line ?? 1;
  const first = (outdated ? comment.original_start_line : comment.start_line) ?? last;
  return {
    id,
    body,
    anchor: { path, side, lines: isOnFile(comment) ? void 0 : { first, last } },
    origin: { commit: comment.original_commit_id, path },
    outdated
  };
}
async function ownLogin({ octokit }) {
  const answer = await octokit.graphql("query { viewer { login } }").catch(ignoreRefusal);
  if (answer?.viewer?.login) return answer.viewer.login;
  const user = await octokit.users.getAuthenticated().catch(ignoreRefusal);
  return user?.data.login ?? "github-actions[bot]";
}
async function threadStates({ octokit, repo }, pull) {
  const answer = await octokit.graphql.paginate(THREADS, { ...repo, pull }).catch(ignoreRefusal);
  const threads = answer?.repository.pullRequest.reviewThreads.nodes ?? [];
  return new Map(threads.flatMap((thread) => thread.comments.nodes.map(({ id }) => [id, thread])));
}

// src/fronts/github/review/post.ts
var COMMENTS_PER_REVIEW = 30;
var ABOUT_THE_REVIEW = [
  { cause: /pending review/i, cure: "Submit or discard the review that the token's account has begun" },
  { cause: /\block(ed)?\b/i, cure: "The conversation is locked: unlock it and run the job again" },
  { cause: /not part of the pull request/i, cure: "Run the job again" }
];
var ABOUT_A_FILE = /too large|path could not/i;
var ABOUT_A_COMMENT = /\b(line|path|position|diff|hunk)\b|too long/i;
var cureFor = (error) => ABOUT_THE_REVIEW.find(({ cause }) => cause.test(explain(error)))?.cure;
var isAvoidable = (error) => statusOf(error) === 422 && !cureFor(error);
function reasonToStop({ state, head }, commit) {
  if (state === "closed") return "The pull request is closed, so its comments are left as they are.";
  if (head.sha === commit.head || head.sha === commit.fixCommit) return void 0;
  return "The pull request has a newer commit, so its comments are left to that commit's run.";
}
var Stopped = class extends Error {
};
var Poster = class {
  constructor(github, context, { isJustConfirmed }) {
    this.github = github;
    this.context = context;
    if (isJustConfirmed) this.confirmedAt = github.retryPolicy.interruptions;
  }
  github;
  context;
  /** GitHub's reasons for the comments that it refused even on the whole file. */
  refusals = [];
  /** Empty until GitHub has insisted on one. */
  reviewBody = "";
  /** The count of interruptions when the pull request was last seen to be open, at our commit. */
  confirmedAt;
  /** Returns the reason, if it had to stop early. */
  async carryOut(plan) {
    try {
      await this.write(plan);
    } catch (error) {
      if (error instanceof Stopped) return error.message;
      const reason = statusOf(error) === 422 ? await this.reasonToStop() : void 0;
      if (reason) return reason;
      const cure = cureFor(error);
      throw cure ? new Error(`${explain(error)}. ${cure}`) : error;
    }
    const [first] = this.refusals;
    if (first) throw new Error(`${count(this.refusals.length, "comment")} could not be posted. ${first}`);
    return void 0;
  }
  async write({ create, edit, remove }) {
    const { github, context } = this;
    const { pulls } = github.octokit;
    const onLines = create.filter(({ anchor }) => anchor.lines);
    for (const batch of chunks(onLines, COMMENTS_PER_REVIEW)) await this.postReview(batch);
    for (const comment of create.filter(({ anchor }) => !anchor.lines)) await this.postOnFile(comment);
    for (const { id, body } of edit)
      await this.whileItExists(() => pulls.updateReviewComment({ ...this.guarded, comment_id: id, body }));
    for (const id of remove)
      await this.whileItExists(() => pulls.deleteReviewComment({ ...this.guarded, comment_id: id }));
    const repeats = create.length > 0 ? await findRepeats(github, context.pull, context.name) : [];
    for (const id of repeats)
      await this.whileItExists(() => pulls.deleteReviewComment({ ...github.repo, comment_id: id }));
  }
  /** Parameters that stop a write if the pull request has changed. It is looked at again after every wait. */
  get guarded() {
    const { repo, retryPolicy } = this.github;
    const beforeSend = async () => {
      if (this.confirmedAt === retryPolicy.interruptions) return;
      const reason = await this.reasonToStop();
      if (reason) throw new Stopped(reason);
      this.confirmedAt = retryPolicy.interruptions;
    };
    return { ...repo, request: { beforeSend } };
  }
  get onOurCommit() {
    return { ...this.guarded, pull_number: this.context.pull, commit_id: this.context.head };
  }
  async reasonToStop() {
    const { octokit, repo } = this.github;
    const { data } = await octokit.pulls.get({ ...repo, pull_number: this.context.pull });
    return reasonToStop(data, this.context);
  }
  /** GitHub refuses a whole review for one bad comment, and does not say which. So a refused review is halved. */
  async postReview(comments) {
    try {
      await this.submit(comments);
    } catch (error) {
      if (!isAvoidable(error)) throw error;
      const files = [...groupBy(comments, ({ anchor }) => anchor.path).values()];
      const isFileRefused = files.length === 1 && ABOUT_A_FILE.test(explain(error));
      if (comments.length === 1 || isFileRefused) {
        for (const comment of comments) await this.postOnFile(comment);
        return;
      }
      const units = files.length > 1 ? files : comments.map((comment) => [comment]);
      for (const half of chunks(units, Math.ceil(units.length / 2))) await this.postReview(half.flat());
    }
  }
  /**
   * A review's body stays on the timeline for good, so it is sent only if GitHub insists. The documentation requires one:
   * https://docs.github.com/rest/pulls/reviews#create-a-review-for-a-pull-request
   */
  async submit(comments, body = this.reviewBody) {
    try {
      await this.create(
        comments,
        (missing) => this.github.octokit.pulls.createReview({
          ...this.onOurCommit,
          event: "COMMENT",
          body,
          comments: missing.map(({ anchor, text }) => ({ ...positionOf(anchor), body: text }))
        })
      );
      this.reviewBody = body;
    } catch (error) {
      if (body || !isAvoidable(error) || ABOUT_A_COMMENT.test(explain(error))) throw error;
      await this.submit(comments, `Comments from ${literal(this.context.name)}.`);
    }
  }
  /** The last resort. A refusal here that is not about the comment would meet every other comment too. */
  async postOnFile(comment) {
    const { path } = comment.anchor;
    try {
      await this.create(
        [{ ...comment, anchor: { path, side: "RIGHT" } }],
        ([missing]) => this.github.octokit.pulls.createReviewComment({
          ...this.onOurCommit,
          path,
          subject_type: "file",
          body: missing?.text ?? ""
        })
      );
    } catch (error) {
      if (!isAvoidable(error) || !ABOUT_A_COMMENT.test(explain(error))) throw error;
      this.refusals.push(explain(error));
    }
  }
  create(comments, write) {
    const wanted = comments.map((comment) => ({
      anchor: comment.anchor,
      text: commentBody(comment, comment.anchor, this.context)
    }));
    return this.github.once(async (isRepeat) => {
      const present = isRepeat ? await listComments(this.github, this.context.pull) : [];
      const missing = wanted.filter((draft) => !present.some((comment) => this.isPostedAs(draft, comment)));
      if (missing.length === 0) return;
      await write(missing);
      this.confirmedAt = void 0;
    });
  }
  isPostedAs({ anchor: { path, lines }, text }, comment) {
    const line = comment.original_commit_id === this.context.head ? comment.original_line : comment.line;
    const isOnSameLine = !lines || line === lines.last;
    return comment.path === path && isOnSameLine && saysTheSame(comment.body, text);
  }
  /** Editing and deleting can be repeated, and a comment that someone else deleted needs neither. */
  async whileItExists(write) {
    await this.github.once(write).catch(ignoreNotFound);
  }
};
function positionOf({ path, side, lines }) {
  const range = lines && lines.first < lines.last ? { start_line: lines.first, start_side: side } : {};
  return { path, side, line: lines?.last, ...range };
}

// src/fronts/github/review/thread-matching.ts
var NEARBY_LINES = 10;
var distance = (a, b) => distanceBetween(a.lines ?? spanOf(0), b.lines ?? spanOf(0));
var isEngaged = ({ replied, resolved }) => replied || resolved;
var mayBeCommitted = ({ resolved, body }) => resolved && body.includes("```suggestion");
var reachOf = (thread) => thread.outdated && !mayBeCommitted(thread) ? NEARBY_LINES : 0;
function matchThreads(placed, threads) {
  const matched = matchOnce(placed, threads);
  const held = groupBy(matched.keys(), (each) => matched.get(each));
  const kept = threads.filter((thread) => !mustBeReplaced(thread, held.get(thread) ?? []));
  return kept.length === threads.length ? matched : matchOnce(placed, kept);
}
function mustBeReplaced(thread, held) {
  if (mayBeCommitted(thread)) return held.length < thread.identities.length;
  if (isEngaged(thread) || !thread.isStateKnown) return false;
  const isMisplaced = ({ suggestible, anchor }) => suggestible && thread.anchor.lines !== void 0 && anchorKey(anchor) !== anchorKey(thread.anchor);
  return thread.outdated || held.some(isMisplaced);
}
function matchOnce(placed, threads) {
  const paths = new Set(threads.map(({ anchor }) => anchor.path));
  const identities = new Map(
    placed.filter(({ anchor }) => paths.has(anchor.path)).map((each) => [each, identityOf(each.finding)])
  );
  const ordered = threads.toSorted((a, b) => Number(isEngaged(b)) - Number(isEngaged(a)));
  const posted = ordered.flatMap(
    (thread) => thread.identities.map((identity) => ({ thread, identity }))
  );
  const matcher = (name, partOf, fits) => ({
    name,
    keyOfEarlier: ({ thread, identity }) => `${partOf(identity)} ${thread.anchor.path}`,
    keyOfLater: (each) => `${partOf(identities.get(each))} ${each.anchor.path}`,
    accepts: ({ thread }, { anchor }) => fits(thread, anchor)
  });
  const exactly = ({ about, text }) => about + text;
  const { matches } = matchRanked(posted, identities.keys(), [
    matcher(
      "the same line",
      exactly,
      (thread, anchor) => !thread.outdated && thread.anchor.lines?.last === anchor.lines?.last
    ),
    matcher(
      "a moved line",
      exactly,
      (thread, anchor) => !mayBeCommitted(thread) || distance(thread.anchor, anchor) === 0
    ),
    // An edit that leaves the violation neither ends a discussion of it nor undoes a decision about it.
    matcher(
      "an edited line",
      ({ about }) => about,
      (thread, anchor) => isEngaged(thread) && distance(thread.anchor, anchor) <= reachOf(thread)
    )
  ]);
  return new Map([...matches].map(([each, { earlier }]) => [each, earlier.thread]));
}

// src/fronts/github/review/conversation.ts
var FRESH_MILLISECONDS = 1e3;
var isFresh = ({ readAt }) => performance.now() - readAt < FRESH_MILLISECONDS;
var ConversationReader = class {
  constructor(github, review) {
    this.github = github;
    this.review = review;
  }
  github;
  review;
  ahead;
  /** Starts reading now, so that `current` need not wait if it is called soon. */
  readAhead() {
    this.ahead = this.read();
    this.ahead.catch(() => {
    });
  }
  async current() {
    const early = await this.ahead;
    return early && isFresh(early) ? early : this.read();
  }
  async read() {
    const { github, review } = this;
    const asking = github.octokit.pulls.get({ ...github.repo, pull_number: review.pull });
    const counted = asking.then(
      ({ data }) => data.review_comments,
      () => 0
    );
    const { interruptions } = github.retryPolicy;
    const [pull, threads] = await Promise.all([
      asking,
      readThreads(github, review.pull, review.name, counted)
    ]);
    const wasInterrupted = interruptions !== github.retryPolicy.interruptions;
    const readAt = wasInterrupted ? Number.NEGATIVE_INFINITY : performance.now();
    const leftAlone = reasonToStop(pull.data, review);
    if (leftAlone) return { leftAlone, readAt };
    const moved = threads.map((thread) => inCurrentFile(thread, review.listed));
    return { threads: moved.filter(({ anchor }) => review.isOwnFile(anchor.path)), readAt };
  }
};
function inCurrentFile(thread, listed) {
  const { path } = thread.anchor;
  if (listed.some(({ filename }) => filename === path)) return thread;
  const isRenamed = ({ status, previous_filename }) => status === "renamed" && previous_filename === path;
  const isNamesake = ({ status, filename }) => (status === "added" || status === "renamed") && nameOf(filename) === nameOf(path);
  const successor = listed.find(isRenamed) ?? (isEngaged(thread) ? listed.find(isNamesake) : void 0);
  return successor ? { ...thread, anchor: { ...thread.anchor, path: successor.filename } } : thread;
}

// src/fronts/github/review/follow-line.ts
var LEAST_LIKENESS = 0.7;
var BONUS_IN_PLACE = 0.25;
function followLine(before, line, after) {
  const oldLines = before.split("\n");
  const newLines = after.split("\n");
  const oldNumbers = numbersByText(oldLines);
  const newNumbers = numbersByText(newLines);
  const neighbours = landmarksAround(line, landmarksIn(oldNumbers, newNumbers));
  const [nearest] = neighbours;
  if (nearest?.from === line) return line + nearest.shift;
  const expected = nearest ? neighbours.map(({ shift }) => line + shift) : [line];
  const text = oldLines[line - 1] ?? "";
  const candidates = [...newNumbers].flatMap(([squeezed, numbers]) => {
    const isNew = numbers.length > (oldNumbers.get(squeezed)?.length ?? 0);
    if (!isNew && squeezed !== squeeze(text)) return [];
    return numbers.map((number) => ({
      number,
      score: likenessOf(text, newLines[number - 1] ?? "") + (expected.includes(number) ? BONUS_IN_PLACE : 0)
    }));
  });
  const best = minBy(candidates, ({ score }) => -score);
  return best && best.score >= LEAST_LIKENESS ? best.number : expected[0] ?? line;
}
function numbersByText(lines) {
  const numbers = lines.map((_, i) => i + 1);
  return groupBy(numbers, (number) => squeeze(lines[number - 1] ?? ""));
}
function landmarksIn(before, after) {
  return [...before].flatMap(([text, oldNumbers]) => {
    const newNumbers = after.get(text);
    if (oldNumbers.length !== 1 || newNumbers?.length !== 1) return [];
    return [{ from: oldNumbers[0], shift: newNumbers[0] - oldNumbers[0] }];
  });
}
function landmarksAround(line, landmarks) {
  const above = landmarks.findLast(({ from }) => from <= line);
  const below = landmarks.find(({ from }) => from >= line);
  return [above, below].filter((landmark) => landmark !== void 0).sort((a, b) => Math.abs(a.from - line) - Math.abs(b.from - line));
}

// src/fronts/github/review/repeats.ts
var FEW = 3;
var ownFindings = ({ placed }) => placed.flatMap(({ finding }) => finding.isRestOfFix || finding.suppression ? [] : finding);
var mistakeInFile = (finding) => `${mistakeOf(finding)} ${finding.file.path}`;
var keyOf = (finding) => `${finding.line} ${finding.column} ${mistakeInFile(finding)}`;
function withoutRepeats(wanted) {
  const commentOf = new Map(wanted.flatMap((each) => ownFindings(each).map((finding) => [finding, each])));
  const mistakes = [...groupBy(commentOf.keys(), mistakeInFile).values()].map((all) => ({
    all,
    comments: unique(all.map((finding) => commentOf.get(finding)))
  }));
  const kept = /* @__PURE__ */ new Set([
    ...wanted.filter(({ thread, placed }) => thread || placed.some(({ finding }) => finding.suppression)),
    ...mistakes.flatMap(({ comments }) => comments.length <= FEW ? comments : [])
  ]);
  for (const { comments } of mistakes)
    if (!comments.some((each) => kept.has(each))) kept.add(comments[0]);
  const commented = new Set([...kept].flatMap(ownFindings).map(keyOf));
  for (const each of wanted)
    if (each.placed.some(({ finding }) => finding.isRestOfFix && commented.has(keyOf(finding))))
      kept.add(each);
  const repeats = mistakes.map(({ all, comments }) => ({
    all,
    uncommented: all.filter((finding) => !kept.has(commentOf.get(finding))),
    speaker: comments.find((each) => kept.has(each) && !each.thread?.resolved)
  }));
  const bySpeaker = groupBy(
    repeats.filter(({ uncommented }) => uncommented.length > 0),
    ({ speaker }) => speaker
  );
  return wanted.filter((each) => kept.has(each)).map((each) => ({ ...each, repeats: bySpeaker.get(each) }));
}

// src/fronts/github/review/plan.ts
function planReview(state, context) {
  const wanted = withoutRepeats(wantedComments(state));
  const plan = { create: [], edit: [], remove: [], leftOut: 0, hasSuggestions: false };
  const update = (thread, body) => {
    if (!saysTheSame(thread.body, body)) plan.edit.push({ id: thread.id, body });
  };
  let room = state.maxComments;
  const inUse = new Set(wanted.map(({ thread }) => thread));
  for (const thread of state.threads.filter((each) => !each.resolved && !inUse.has(each))) {
    if (state.unknownPaths.has(thread.anchor.path)) room--;
    else if (mustStay(thread)) update(thread, fixedBody(thread.body));
    else plan.remove.push(thread.id);
  }
  const open = wanted.filter(({ thread }) => !thread?.resolved).sort((a, b) => rankOf(a) - rankOf(b));
  for (const { thread, placed, repeats } of open) {
    const { anchor } = placed[0];
    const fits = room > 0 || thread !== void 0 && mustStay(thread);
    room--;
    if (!fits) {
      plan.leftOut += ownFindings({ placed }).length;
      plan.leftOut += sumOf(repeats ?? [], ({ uncommented }) => uncommented.length);
      if (thread) plan.remove.push(thread.id);
      continue;
    }
    if (!thread?.outdated && placed.some(({ suggestible }) => suggestible)) plan.hasSuggestions = true;
    if (thread) {
      const position = thread.outdated ? { ...anchor, lines: void 0, isOutdated: true } : thread.anchor;
      update(thread, commentBody({ placed, repeats }, position, context));
    } else {
      plan.create.push({ anchor, placed, repeats });
    }
  }
  return plan;
}
var mustStay = ({ replied, isStateKnown }) => replied || !isStateKnown;
function wantedComments({ placed, threads }) {
  const matched = matchThreads(placed, threads);
  const openThreadAt = new Map(
    [...matched].filter(([, { resolved, outdated }]) => !resolved && !outdated).map(([{ anchor }, thread]) => [anchorKey(anchor), thread])
  );
  const threadOf = (each) => matched.get(each) ?? openThreadAt.get(anchorKey(each.anchor));
  const groups2 = groupBy(placed, (each) => threadOf(each) ?? anchorKey(each.anchor));
  return [...groups2.values()].map((group) => ({ thread: threadOf(group[0]), placed: group }));
}
function rankOf({ thread, placed }) {
  if (thread && mustStay(thread)) return -1;
  const severities = new Set(placed.map(({ finding }) => finding.severity));
  const gravest = SEVERITIES.findIndex((severity) => severities.has(severity));
  return 2 * gravest + (thread ? 0 : 1);
}

// src/fronts/github/review/review.ts
async function prepareReview(github, conversation, { findings, uncheckedPaths }, review) {
  if ("leftAlone" in conversation) {
    const { leftAlone } = conversation;
    return {
      remarks: findings.length > 0 ? [leftAlone] : [],
      hasSuggestions: false,
      post: async () => leftAlone
    };
  }
  const byPath = new Map(review.listed.map((file) => [file.filename, file]));
  const inChange = findings.filter(({ file }) => file.isInChange);
  const placed = [...groupBy(inChange, ({ file }) => file)].flatMap(([file, own]) => {
    const shown = byPath.get(file.path);
    return placeFindings(file, own, shown && hunksOf(shown));
  });
  const threads = await followOutdated(github, conversation.threads, findings);
  const { maxComments } = review;
  const plan = planReview({ placed, threads, unknownPaths: new Set(uncheckedPaths), maxComments }, review);
  const remarks = remarksOnUncommented(plan.leftOut, findings.length - inChange.length, maxComments);
  const done = `Review comments: ${plan.create.length} posted, ${plan.edit.length} updated, ${plan.remove.length} removed.`;
  const post = async () => {
    const poster = new Poster(github, review, { isJustConfirmed: isFresh(conversation) });
    const reasonStopped = await poster.carryOut(plan);
    return reasonStopped ?? [done, ...remarks].join(" ");
  };
  return { remarks, hasSuggestions: plan.hasSuggestions, post };
}
function remarksOnUncommented(pastLimit, outsideChange, maxComments) {
  const remark = (amount, reason) => amount > 0 ? [`${count(amount, "violation has", "violations have")} no review comment, because ${reason}.`] : [];
  return [
    ...remark(pastLimit, `at most ${maxComments} are open at a time (\`max-comments\`)`),
    ...remark(outsideChange, "GitHub takes none on a file that the pull request does not change")
  ];
}
async function followOutdated(github, threads, findings) {
  const sources = new Map(findings.map(({ file }) => [file.path, file.source]));
  const lost = threads.filter((each) => each.outdated && isEngaged(each) && sources.has(each.anchor.path));
  const earlier = await readBlobsAtOnce(
    github,
    lost.map(({ origin }) => origin)
  );
  return threads.map((thread) => {
    const { path, side, lines } = thread.anchor;
    const before = earlier[lost.indexOf(thread)]?.toString();
    const after = sources.get(path)?.text;
    if (!before || !after || !lines || side === "LEFT") return thread;
    const shift = followLine(before, lines.first, after) - lines.first;
    return {
      ...thread,
      anchor: { path, side, lines: { first: lines.first + shift, last: lines.last + shift } }
    };
  });
}

// src/fronts/github/respond.ts
async function respond(checked, setUp, reader, context) {
  const { result } = checked;
  const { project } = setUp;
  const { settings } = project;
  const reading = reader?.current();
  reading?.catch(() => {
  });
  let fixCommit;
  if (settings.commitFixes) {
    await Promise.allSettled([reading]);
    fixCommit = await commitFixes(checked, context);
  }
  const subject = {
    findings: [
      ...findingsToCommentOn(result, fixCommit),
      ...asFindings(result.suppressions, result.silencedFails)
    ],
    uncheckedPaths: result.unchecked.map(({ path }) => path)
  };
  const local = { ...project, options: beyondFile(project.given, project), base: baseToName(setUp, context) };
  const command = localCommand(local, context.runner.env);
  const remarks = [
    ...await remarksOnNewerRules(result, checked.judge, project),
    ...remarksOnOptions(local)
  ];
  for (const remark of remarks) context.runner.info(remark);
  let review;
  if (reader && reading) {
    const countFixable = (findings) => result.likelyFixable === void 0 ? fixableCount({ findings }) : countLikelyFixable(findings);
    const whole = { ...reader.review, fixCommit: fixCommit?.commit?.sha, command, countFixable };
    review = reading.then((conversation) => prepareReview(context.github, conversation, subject, whole));
  }
  await publish(result, { failOn: settings.failOn, command, remarks, review, fixCommit }, context);
}
function reviewFor({ project, listing, target }, context) {
  const { settings } = project;
  if (!target.pull || !settings.reporters.includes("review")) return void 0;
  return {
    name: settings.name,
    maxComments: settings.maxComments,
    linkTo: linksOf(context),
    pull: target.pull.number,
    head: target.head,
    listed: listing.files,
    // A file that has just been excluded is still ours, so that its comments go.
    isOwnFile: selectFiles([], { ...settings, exclude: [] }, project).allows
  };
}
function findingsToCommentOn(result, fixCommit) {
  const findings = countedFindings(result);
  const commit = fixCommit?.commit;
  if (!commit) return findings;
  return findings.filter((finding) => !commit.fixed.has(finding)).map((finding) => commit.paths.has(finding.file.path) ? { ...finding, fix: void 0 } : finding);
}
function baseToName({ target, listing }, { workflow }) {
  const isToDefaultBranch = target.pull && target.pull.baseBranch === workflow.payload.repository?.default_branch;
  return isToDefaultBranch ? void 0 : listing.mergeBase;
}

// src/fronts/github/unquoted-version.ts
var RELEASES_THAT_LOSE_A_ZERO = ["8.10", "8.20", "8.30", "8.40", "9.0", "10.0"];
function adviceOnUnquoted(version) {
  const meant = RELEASES_THAT_LOSE_A_ZERO.find((release) => `${Number(release)}` === version);
  if (!meant) return void 0;
  return `\`checkstyle-version\` arrived as ${version}. If you meant ${meant}, quote it: \`checkstyle-version: "${meant}"\`.`;
}

// src/fronts/github/check-command.ts
var LOGGED_FINDINGS = 200;
async function checkChange(readInputs, ofEvent, engine) {
  var _stack = [];
  try {
    const { github, runner, workflow } = ofEvent;
    const advice = adviceOnUnquoted(runner.input("checkstyle-version") || runner.input("checkstyle_version"));
    if (advice) runner.warn(advice);
    const given = readInputs(FILE_OPTIONS);
    const listing = timed(
      runner,
      "Listing the change",
      () => listTarget(ofEvent.target, github, workflow.isRerun, runner)
    );
    listing.catch(() => {
    });
    const checkout = await openCheckout(given, ofEvent);
    const mayTrust = !ofEvent.target.privileged || await isTrusted(checkout, { ...ofEvent, target: (await listing).target });
    const project = await projectIn(checkout, mayTrust, runner);
    const { settings } = project;
    ofEvent.settings = settings;
    const restoring = timed(runner, "Restoring the cache", () => restoreCache(settings, runner));
    const workspace = __using(_stack, Workspace.open(project, runner, engine), true);
    void startEarly(workspace, { target: ofEvent.target, project, restoring });
    const setUp = { ...await listing, project };
    const context = { ...ofEvent, target: setUp.target };
    const review = reviewFor(setUp, context);
    const reader = review && new ConversationReader(github, review);
    const judge = await judgeFor(setUp, project, workspace, context);
    const cache = await restoring;
    const mergeProof = new MergeProof(setUp, judge, context);
    const onHead = await judge.check(settings.suggestions, runner, () => reader?.readAhead());
    const result = await mergeProof.withSafeFixes(onHead);
    const stopJava = () => workspace[Symbol.asyncDispose]();
    if (!settings.commitFixes) await stopJava();
    runner.setOutputs(outputsOf(result, runner));
    runner.info([...textReport(result, { mostFindings: LOGGED_FINDINGS })].join("").trimEnd());
    await timed(
      runner,
      "Posting the results",
      () => respond({ judge, mergeProof, result }, setUp, reader, context)
    );
    if (result.conclusion === "failure") runner.fail(`${settings.name}: ${headline(result)}.`);
    await stopJava();
    await timed(runner, "Saving the cache", cache.save);
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    var _promise = __callDispose(_stack, _error, _hasError);
    _promise && await _promise;
  }
}

// src/fronts/github/inputs.ts
import { existsSync as existsSync3 } from "node:fs";
import { resolve as resolve2 } from "node:path";

// src/fronts/github/reviewdog-inputs.ts
import { posix } from "node:path";
var REVIEWDOG_INPUTS = {
  github_token: "`github-token`",
  checkstyle_config: "`config`",
  checkstyle_version: "`checkstyle-version`",
  properties_file: "`properties-file`",
  workdir: "`include`",
  reporter: "`reporters`",
  filter_mode: "`strategy`",
  fail_level: "`fail-on`",
  fail_on_error: "`fail-on`",
  level: "`fail-on`",
  tool_name: "`name`",
  reviewdog_flags: "the inputs that its flags stand for"
};
var REPORTERS = {
  "github-pr-check": "check, summary",
  "github-check": "check, summary",
  "github-pr-review": "review, summary",
  "github-annotations": "annotations, summary",
  "github-pr-annotations": "annotations, summary",
  local: "summary"
};
var STRATEGIES = {
  added: "patchedline",
  diff_context: "impact",
  file: "file",
  nofilter: "file"
};
var FAIL_LEVELS = {
  none: "never",
  any: "info",
  info: "info",
  warning: "warning",
  error: "error"
};
var BOOLEANS = { true: "true", false: "false" };
var INPUTS_BY_FLAG = {
  reporter: "reporter",
  "filter-mode": "filter_mode",
  "fail-level": "fail_level",
  "fail-on-error": "fail_on_error",
  level: "level",
  name: "tool_name"
};
var FLAG = /--?(?<flag>[\w-]+)(?:(?:=|\s+(?!-))(?<value>\S+))?/g;
var WORKSPACE_IN_CONTAINER = "/github/workspace";
var BUILT_IN_CONFIG = /^\/?(?<name>google|sun)_checks\.xml$/;
var URL_SCHEME = /^[a-z]{2,}:/i;
var GLOB_SIGNS = /[()[\]{}!+@?]/g;
function isReviewdogStep(theirs, ours) {
  const names = Object.keys(theirs);
  const hasOwnInputs = Object.keys(ours).some((name) => name !== "exclude");
  return names.some((name) => name !== "github_token") || names.length > 0 && !hasOwnInputs;
}
function translate(given, ours, workspace) {
  const { overrides, otherFlags } = readFlags(given.reviewdog_flags ?? "");
  const theirs = { ...given, ...overrides };
  const fromRoot = (path) => pathFromRoot(path, workspace);
  const ourPath = (path) => posix.relative(`/${ours["working-directory"] ?? ""}`, `/${fromRoot(path)}`);
  const config = theirs.checkstyle_config ?? "google_checks.xml";
  const isFile2 = !URL_SCHEME.test(config) && workspace.has(fromRoot(config));
  const derived = {
    config: isFile2 ? ourPath(config) : BUILT_IN_CONFIG.exec(config)?.groups?.name ?? config,
    "checkstyle-version": theirs.checkstyle_version,
    "properties-file": theirs.properties_file && ourPath(theirs.properties_file),
    // Those actions run Checkstyle alone, so the build's release, suppressions and exclusions do not apply.
    build: "ignore",
    include: ours["working-directory"] ? void 0 : includeFor(theirs.workdir ?? ".", workspace),
    strategy: lookUp(STRATEGIES, "filter_mode", theirs.filter_mode ?? "added"),
    reporters: lookUp(REPORTERS, "reporter", theirs.reporter ?? "github-pr-check"),
    "fail-on": failOnFor(theirs),
    name: theirs.tool_name
  };
  const exclude = ours.exclude?.split("\n").map((line) => excludeFor(line.trim(), workspace));
  return {
    inputs: { ...derived, ...ours, exclude: exclude?.filter(Boolean).join(", ") },
    differences: differencesOf(theirs, ours, otherFlags)
  };
}
function noticeOf({ inputs, differences }, hasOwnToken) {
  return [
    "This step has the inputs of another Checkstyle action. They are honoured, with that action's defaults. The same in this action's names:",
    ...withLines(inputs),
    ...hasOwnToken ? ["  github-token: # what `github_token` is now"] : [],
    ...differences
  ].join("\n");
}
function lookUp(choices, name, value) {
  const choice = Object.hasOwn(choices, value) ? choices[value] : void 0;
  if (!choice) throw invalid(name, value, `one of: ${Object.keys(choices).join(", ")}`);
  return choice;
}
function readFlags(flags) {
  const overrides = {};
  const otherFlags = [];
  for (const { groups: groups2 } of flags.matchAll(FLAG)) {
    const { flag = "", value = "true" } = groups2 ?? {};
    const input = INPUTS_BY_FLAG[flag];
    if (input) overrides[input] = value;
    else otherFlags.push(`-${flag}`);
  }
  return { overrides, otherFlags };
}
function failOnFor({
  fail_level,
  fail_on_error = "false",
  reporter = "github-pr-check",
  level
}) {
  if (fail_level) return lookUp(FAIL_LEVELS, "fail_level", fail_level);
  if (lookUp(BOOLEANS, "fail_on_error", fail_on_error.toLowerCase()) === "false") return "never";
  return reporter.endsWith("-check") && level !== "error" ? "error" : "info";
}
function pathFromRoot(path, workspace) {
  const root = [workspace.path, WORKSPACE_IN_CONTAINER].find((folder) => `${path}/`.startsWith(`${folder}/`));
  return root ? posix.relative(root, path) : posix.relative("/", `/${path}`);
}
var asGlob = (path) => path.replace(GLOB_SIGNS, "\\$&");
function includeFor(workdir, workspace) {
  const path = pathFromRoot(workdir, workspace);
  if (path === "") return void 0;
  if (!workspace.has(path)) throw invalid("workdir", workdir, "a folder of the repository");
  const glob = asGlob(path);
  return path.endsWith(".java") ? `/${glob}` : `${glob}/**/*.java, ${glob}/**/*.properties`;
}
function excludeFor(entry, workspace) {
  const isOurs = entry === "" || entry.includes("*") || entry.includes(",");
  return isOurs ? entry : `/${asGlob(pathFromRoot(entry, workspace))}`;
}
function differencesOf(theirs, ours, otherFlags) {
  const filterMode = ours.strategy ? void 0 : theirs.filter_mode;
  const isVersionOpen = !theirs.checkstyle_version && !ours["checkstyle-version"];
  const differences = [];
  if (theirs.level)
    differences.push(
      "`level` has no equal: each violation keeps its own severity, and the check run fails only when the job does."
    );
  if (filterMode === "diff_context")
    differences.push(
      "`filter_mode: diff_context` has no equal: `impact` reports the changed lines, and what they cause elsewhere."
    );
  if (filterMode === "nofilter")
    differences.push(
      "`filter_mode: nofilter` has no equal: `file` reports all of each changed file, and `command: debt` the whole tree."
    );
  if (otherFlags.length > 0)
    differences.push(`In \`reviewdog_flags\`, these have no equal: ${otherFlags.join(", ")}.`);
  if (isVersionOpen)
    differences.push(
      "No version is set, so the bundled Checkstyle runs, which may not be that action's default."
    );
  return differences;
}

// src/fronts/github/inputs.ts
function inputsOf(runner) {
  const inputs = inOurNames(runner);
  return (options) => readGiven(options, (name) => [inputs[name] ?? ""]);
}
function isMigrated(runner) {
  const { theirs, ours } = givenTo(runner);
  return isReviewdogStep(theirs, ours);
}
function givenTo(runner) {
  const given = (names) => Object.fromEntries(names.map((name) => [name, runner.input(name)]).filter(([, value]) => value));
  const ourNames = Object.keys({ ...OPTIONS, ...DEBT_OPTIONS, ...ACTION_OPTIONS }).map(optionName);
  const ours = given(ourNames.filter((name) => name !== "github-token"));
  return { ours, theirs: given(Object.keys(REVIEWDOG_INPUTS)) };
}
function inOurNames(runner) {
  const { theirs, ours } = givenTo(runner);
  if (!isReviewdogStep(theirs, ours)) return ours;
  const path = resolve2(runner.env.GITHUB_WORKSPACE || ".");
  const translation = translate(theirs, ours, { path, has: (name) => existsSync3(resolve2(path, name)) });
  runner.notice(noticeOf(translation, runner.hasOwnToken));
  return translation.inputs;
}

// src/fronts/github/workflow.ts
var TRAILING_SLASHES = /\/+$/;
var trimmed = (url) => url.replace(TRAILING_SLASHES, "");
async function readWorkflow() {
  const { context, defaults } = await import("./utils-QHHSICBI.js").catch((error) => {
    throw new UserError(
      `Cannot read the event or the proxy's address (${messageOf(error)}). Check GITHUB_EVENT_PATH and https_proxy.`
    );
  });
  if (!context.eventName)
    throw new UserError("There is no event. Outside GitHub Actions, use the command line.");
  const { repo, runId } = context;
  const serverUrl = trimmed(context.serverUrl);
  const url = `${serverUrl}/${repo.owner}/${repo.repo}`;
  return {
    event: context.eventName,
    payload: context.payload,
    sha: context.sha,
    isRerun: context.runAttempt > 1,
    repo,
    apiUrl: trimmed(context.apiUrl),
    fetch: defaults.request?.fetch,
    serverUrl,
    url,
    runUrl: runId ? `${url}/actions/runs/${runId}` : void 0
  };
}

// src/fronts/github/main.ts
function mainOnRunner(bundle) {
  const runner = new Runner(bundle, core_exports);
  reportCommandsTo((message) => runner.debug(message));
  return main({ runner, readWorkflow });
}
async function main({ runner, readWorkflow: readWorkflow2, clock, engine }) {
  let context;
  try {
    const readInputs = inputsOf(runner);
    const { command, name, reporters } = ACTION_OPTIONS;
    const settings = {
      ...defaultsOf({ command, name, reporters }),
      ...readInputs({ command, name, reporters })
    };
    if (!runner.token)
      throw new UserError(
        "The `github-token` is empty. Leave the input out to use the workflow's own token."
      );
    const workflow = await readWorkflow2();
    const github = connect(runner.token, workflow, (message) => runner.info(message), {
      debug: (message) => runner.debug(message),
      clock
    });
    if (settings.command === "debt") {
      const { reportDebt } = await import("./debt-command-3ZLWVQPT.js");
      return await reportDebt(readInputs, { github, runner, workflow });
    }
    const target = await targetOf(workflow.event, workflow.payload, github, isMigrated(runner));
    if ("skipped" in target) {
      runner.info(`${target.skipped} There is nothing to check.`);
      runner.setOutputs({ violations: 0, errors: 0, warnings: 0, conclusion: "skipped" });
      return;
    }
    context = { github, runner, workflow, settings, target };
    await checkChange(readInputs, context, engine);
  } catch (error) {
    const message = statusOf(error) ? `${explain(error)}. ${adviceOn(error)}` : describeFailure(error);
    runner.fail(message);
    runner.setOutputs({ conclusion: "failure" });
    if (context) await publishFailure(message, context);
  }
}
export {
  main,
  mainOnRunner
};
