import type { Recording, Task } from '../recording';
import type { PythonFiles } from './start-python';

/** The first message starts Python, and each later one runs a program. */
export type ToPython = { files: PythonFiles } | { task: Task };

/** Any number of `printed`, `round` and `alive` come before the one message that answers. */
export type FromPython =
  | { printed: string }
  | { round: number }
  | { alive: true }
  | { ready: true }
  | { recording: Recording }
  | { failure: string };
