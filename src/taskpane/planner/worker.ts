import { expose } from 'comlink';
import { PlannerService } from './service';

expose(new PlannerService());
postMessage('ready');
