export { createExpander, type Expanded } from './liquid/expand.ts';
