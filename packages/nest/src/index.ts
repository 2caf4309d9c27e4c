export { ChiliNestModule } from './chili-nest-module.js';
