packages:
  - packages/*
  - packages/e2e/hosts/*
allowBuilds:
  '@parcel/watcher': false
  '@swc/core': false
  esbuild: false
  unrs-resolver: false
