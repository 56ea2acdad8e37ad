import { expose } from 'comlink';
import { Engine } from './engine';
import { carryInputErrors } from './errors';

carryInputErrors();
expose(new Engine());
