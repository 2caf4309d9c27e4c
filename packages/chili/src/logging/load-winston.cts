// A CommonJS file, because `require` inside a function is the one way to load a package late and at once that
// bundlers also follow. Importing winston takes longer than importing the rest of this package.
function loadWinston(): unknown {
  return require('winston');
}

export = loadWinston;
