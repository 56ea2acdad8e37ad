export { default } from '../job/JobView';
