import type { Connect } from './messages';

/** Starts a real worker. Locks exist only on https and localhost; elsewhere only an error tells of its death. */
export const startWorker: Connect = ({ onReply, onDeath }) => {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const { port1: port, port2: workersPort } = new MessageChannel();
  const lock = `starfold-worker-${Math.random()}`;
  worker.postMessage(lock, [workersPort]);
  worker.onerror = (event) => {
    event.preventDefault();
    onDeath();
  };
  worker.onmessage = () => void navigator.locks.request(lock, onDeath);
  port.onmessage = ({ data }) => onReply(data);
  return {
    send: (request) => port.postMessage(request),
    terminate: () => {
      worker.terminate();
      port.close();
    },
  };
};
