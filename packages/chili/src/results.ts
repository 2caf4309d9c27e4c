export { observe } from '../../common/dist/index.js';
