// Starts the WebAssembly build under node: node main.mjs <the published wwwroot> [part of a test's name]
import { pathToFileURL } from 'node:url';

const [root, ...args] = process.argv.slice(2);
const { dotnet } = await import(pathToFileURL(`${root}/_framework/dotnet.js`));
const runtime = await dotnet.create();
process.exit(await runtime.runMain(runtime.getConfig().mainAssemblyName, args));
