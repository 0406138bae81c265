// Lets plain Node scripts `require` the project's TypeScript files.
const { readFileSync } = require('node:fs');
const typescript = require('typescript');

const compilerOptions = { module: 'commonjs', target: 'es2022', esModuleInterop: true };

require.extensions['.ts'] = (module, path) => {
  module._compile(
    typescript.transpileModule(readFileSync(path, 'utf8'), { compilerOptions }).outputText,
    path,
  );
};
