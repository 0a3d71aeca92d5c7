// Learns that the tool has been told to stop, without changing what any signal does.

const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

let phase: 'idle' | 'watching' | 'stopping' = 'idle';

export function wasToldToStop(): boolean {
  return phase === 'stopping';
}

export function handlesStopSignals(): boolean {
  return SIGNALS.some(isHandled);
}

/** From here on, each of these signals ends the process. */
export function restoreStopSignals(): void {
  for (const signal of SIGNALS) process.removeAllListeners(signal);
}

/**
 * Our listener is there only beside another, so that a signal without a handler still kills. It
 * comes first and leaves at once, so that a handler that counts the listeners does not meet it.
 */
export function watchStopSignals(): void {
  if (phase !== 'idle') return;
  phase = 'watching';
  const isOthers = (event: string | symbol, listener: unknown): boolean =>
    listener !== noteSignal && SIGNALS.includes(event as NodeJS.Signals);
  const emitter: NodeJS.EventEmitter = process;
  emitter.on('newListener', (event: string, listener) => {
    if (isOthers(event, listener)) process.nextTick(placeListeners);
  });
  emitter.on('removeListener', (event: string, listener) => {
    if (isOthers(event, listener) && !isHandled(event)) emitter.off(event, noteSignal);
  });
  placeListeners();
}

function placeListeners(): void {
  for (const signal of SIGNALS) {
    process.off(signal, noteSignal);
    if (phase === 'watching' && isHandled(signal)) process.prependListener(signal, noteSignal);
  }
}

function noteSignal(): void {
  phase = 'stopping';
  placeListeners();
}

function isHandled(signal: string): boolean {
  return process.listenerCount(signal) > process.listenerCount(signal, noteSignal);
}
