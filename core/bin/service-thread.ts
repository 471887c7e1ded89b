// The entry of each of the utility process's threads.
import { parentPort, workerData } from "node:worker_threads";
import { NodeHost } from "../host/node";
import type { FromCore, Setup, Task } from "../service/protocol";
import { Service } from "../service/service";

const { setup, stopping } = workerData as { setup: Setup; stopping: Int32Array };
const send = (message: FromCore): void => parentPort!.postMessage(message);
const service = new Service(new NodeHost(), setup, send, (id) => Atomics.load(stopping, 0) === id);

parentPort!.on("message", async (task: Task) =>
  send({ kind: "reply", id: task.id, reply: await service.answer(task) }),
);
