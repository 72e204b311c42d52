/** One end of a channel between threads: Node's are event emitters, and the web's are event targets. */
export interface Port {
  postMessage(message: unknown, transfer: never): void;
}

/** A `Worker` of Node's or of the web. */
export interface WorkerLike extends Port {
  terminate(): unknown;
  ref?(): void;
  unref?(): void;
}

interface Emitter {
  on(name: string, listener: (value: never) => void): unknown;
}

const isEmitter = (port: object): port is Emitter => "on" in port;

export function post<Message>(port: Port, message: Message, transfer: readonly ArrayBuffer[] = []): void {
  port.postMessage(message, transfer as never);
}

export function onMessage<Message>(port: Port, listener: (message: Message) => void): void {
  if (isEmitter(port)) port.on("message", listener);
  else (port as Worker).addEventListener("message", ({ data }) => listener(data));
}

/** Hears, perhaps more than once, that a worker has failed or ended. */
export function onEnd(worker: WorkerLike, listener: (cause: unknown) => void): void {
  if (isEmitter(worker)) {
    worker.on("error", listener);
    worker.on("messageerror", listener);
    worker.on("exit", (code: number) => listener(new Error(`it exited with code ${code}`)));
    return;
  }
  for (const name of ["error", "messageerror"]) {
    (worker as Worker).addEventListener(name, (event) => {
      // The job reports the failure, so the page must not see it as an uncaught error too.
      event.preventDefault();
      listener(new Error((event as ErrorEvent).message ?? "its script cannot be loaded"));
    });
  }
}
