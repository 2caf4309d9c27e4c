const swc = (type) => [
  '@swc/jest',
  {
    jsc: {
      target: 'es2023',
      parser: { syntax: 'typescript', decorators: true },
      transform: { legacyDecorator: true, decoratorMetadata: true },
    },
    module: { type },
  },
];

export default {
  roots: ['<rootDir>/packages'],
  testMatch: ['**/*.test.ts', '!**/*.slow.test.ts'],
  testTimeout: 60_000,
  // Jest keeps the modules of finished test files, and listing scripts or classes walks the whole heap.
  workerIdleMemoryLimit: '200MB',
  maxWorkers: 2,
  modulePathIgnorePatterns: ['<rootDir>/packages/[^/]+/dist/'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleFileExtensions: ['js', 'mjs', 'cjs', 'ts', 'cts', 'json', 'node'],
  transform: { '\\.ts$': swc('es6'), '\\.cts$': swc('commonjs') },
  moduleNameMapper: {
    '^chili-di$': '<rootDir>/packages/chili/src/index.ts',
    '^chili-di/(.+)$': '<rootDir>/packages/$1/src/index.ts',
    '^(\\.\\./)+common/dist/index\\.js$': '<rootDir>/packages/common/src/index.ts',
    '^(\\.{1,2}/.+)\\.js$': ['$1.js', '$1.ts'],
    '^(\\.{1,2}/.+)\\.cjs$': ['$1.cjs', '$1.cts'],
  },
};
