import { parentPort } from 'node:worker_threads';
import { type SampleRequest, sample } from '../server/sample.js';

parentPort?.on('message', async (request: SampleRequest) => parentPort?.postMessage(await sample(request)));
