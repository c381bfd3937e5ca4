// Builds the package in the working directory. Each package's `build` script runs this.
import { basename } from 'node:path';
import { packages } from '../lib/workspace.ts';
import { findCompiler } from './compiler.ts';
import { buildPackage } from './steps.ts';

const pkg = packages.find(({ name }) => name === basename(process.cwd()));
if (!pkg) throw new Error('Run this in the folder of a public package.');
await buildPackage(pkg, findCompiler());
