import { Engine } from './engine';

/** Answers the page on `port`. The browser frees `lock` if this worker dies, which is how the page finds out. */
export function serve(port: MessagePort, lock: string): void {
  const engine = new Engine((reply, transfer = []) => port.postMessage(reply, transfer));
  port.onmessage = ({ data }) => engine.receive(data);
  void navigator.locks?.request(lock, () => {
    postMessage('locked');
    return new Promise((release) => port.addEventListener('close', release));
  });
}
