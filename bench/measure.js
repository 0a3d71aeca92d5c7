// Timing that is fair between peers: every round runs each of them once, in a turning order.

import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export function toolPath(name) {
  return fileURLToPath(new URL(`tools/${name}`, import.meta.url));
}

/** `trials` maps a name to a function that returns a measurement. The result maps it to the median. */
export function medians(trials, rounds) {
  const names = Object.keys(trials);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  // Round -1 warms the caches, and is not counted.
  for (let round = -1; round < rounds; round++) {
    for (const index of names.keys()) {
      const name = names.at((index + round) % names.length);
      const sample = trials[name]();
      if (round >= 0) samples[name].push(sample);
    }
  }
  return Object.fromEntries(
    names.map((name) => [name, samples[name].sort((a, b) => a - b)[Math.floor(rounds / 2)]]),
  );
}

export function each(names, trial) {
  return Object.fromEntries(names.map((name) => [name, () => trial(name)]));
}

export function milliseconds(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Runs Node with few variables: NODE_EXTRA_CA_CERTS alone would double a start. */
export function node(args, home, binary = process.execPath, env = {}) {
  const stdio = ['ignore', 'pipe', 'pipe', 'pipe'];
  const settings = { env: { HOME: home, ...env }, cwd: home, stdio, maxBuffer: Infinity };
  const result = spawnSync(binary, args, settings);
  if (result.status !== 0) throw new Error(`${args.join(' ')}: ${result.stdout}${result.stderr}`);
  return result;
}

export function peakMegabytes(args, home, binary) {
  return Number(node(['--require', toolPath('peak.cjs'), ...args], home, binary).output[3]) / 1024;
}

export function printRatios(title, figures, base, unit, peerOf = () => undefined) {
  console.log(`\n${title}`);
  for (const [name, figure] of Object.entries(figures)) {
    const ratio = (figure / figures[base]).toFixed(2);
    const peer = peerOf(name);
    const againstPeer = peer ? `  ${(figure / figures[peer]).toFixed(2)}x ${peer}` : '';
    console.log(
      `  ${name.padEnd(36)}${ratio.padStart(6)}x${figure.toFixed(1).padStart(10)} ${unit}${againstPeer}`,
    );
  }
}
