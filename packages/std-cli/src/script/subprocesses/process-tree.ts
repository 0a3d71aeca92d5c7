// Finds and signals a child together with all that it has started. A process group would be
// simpler, but Node gives a child one only with a new session, where sudo and ssh cannot prompt.

import type { ChildProcess } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface ProcessTree {
  /** Whether the signal reached any process. */
  readonly kill: (signal: NodeJS.Signals) => boolean;
  readonly isAlive: () => boolean;
}

interface ProcessInfo {
  readonly pid: number;
  readonly parent: number;
  readonly group: number;
  readonly state: string;
}

let marked = 0;

/** The name of a variable for a child's environment, by which its orphans can be recognised. */
export function newMarker(): string {
  return `STD_CLI_RUN_${process.pid}_${++marked}`;
}

export function processTree(child: ChildProcess, marker: string): ProcessTree {
  if (process.platform === 'win32') {
    return { kill: () => killOnWindows(child), isAlive: () => !hasExited(child) };
  }

  // A member stays one when its parent dies.
  let members = new Set<number>();
  const findMembers = (): Set<number> => {
    const all = listProcesses().filter(({ state }) => !state.startsWith('Z'));
    const ownGroup = all.find(({ pid }) => pid === process.pid)?.group;
    const roots = all.filter(
      ({ pid, group }) => members.has(pid) || (group === ownGroup && hasVariable(pid, marker)),
    );
    members = new Set(roots.map(({ pid }) => pid));
    if (child.pid && !hasExited(child)) members.add(child.pid);
    for (const member of members) {
      for (const { pid, parent } of all) if (parent === member) members.add(pid);
    }
    return members;
  };
  return {
    kill: (signal) => [...findMembers()].filter((pid) => killIfPossible(pid, signal)).length > 0,
    isAlive: () => findMembers().size > 0,
  };
}

export function hasExited(child: ChildProcess): boolean {
  return child.exitCode !== null || child.signalCode !== null;
}

/** Whether a terminal's Ctrl-C goes to this process's group. Only Linux can tell. */
export function isInForeground(): boolean | undefined {
  const [, , group, , , foreground] = statusFields('self');
  return group === undefined ? undefined : group === foreground;
}

function listProcesses(): ProcessInfo[] {
  const rows = existsSync('/proc/self/stat') ? rowsFromProc() : rowsFromPs();
  return rows.flatMap(([pid, state, parent, group]) =>
    state ? { pid: Number(pid), state, parent: Number(parent), group: Number(group) } : [],
  );
}

function rowsFromProc(): string[][] {
  const pids = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  return pids.map((pid) => [pid, ...statusFields(pid)]);
}

function rowsFromPs(): string[][] {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const columns = ['pid', 'state', 'ppid', 'pgid'].flatMap((name) => ['-o', `${name}=`]);
  const { stdout } = spawnSync('/bin/ps', ['-A', ...columns], { encoding: 'utf8' });
  return (stdout ?? '').split('\n').map((line) => line.trim().split(/\s+/));
}

/** The fields of proc_pid_stat(5) after the program's name, which may itself hold spaces. */
function statusFields(pid: string): string[] {
  const stat = readProc(pid, 'stat');
  return stat ? stat.slice(stat.lastIndexOf(')') + 2).split(' ') : [];
}

function hasVariable(pid: number, name: string): boolean {
  return `\0${readProc(String(pid), 'environ')}`.includes(`\0${name}=`);
}

function readProc(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'latin1');
  } catch {
    return '';
  }
}

function killIfPossible(pid: number, signal: NodeJS.Signals): boolean {
  try {
    return process.kill(pid, signal);
  } catch {
    // It has just ended, or it is another user's.
    return false;
  }
}

function killOnWindows(child: ChildProcess): boolean {
  if (hasExited(child)) return false;
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  // By its bare name, it would be looked for in the working directory first.
  const taskkill = join(process.env['SystemRoot'] ?? 'C:\\Windows', 'System32', 'taskkill.exe');
  spawnSync(taskkill, ['/pid', String(child.pid), '/t', '/f'], { stdio: 'ignore' });
  child.kill();
  return true;
}
