import { transformFileSync } from '@babel/core'
import path from 'node:path'
import { compileFunction } from 'node:vm'

/** Loads a file of a package that ships as an ES module only, and imports nothing itself. */
export function requireEsModule(file) {
	const { code } = transformFileSync(path.join(__dirname, '../../../../node_modules', file), {
		configFile: false,
		compact: true,
		presets: [['@babel/preset-env', { targets: { node: 'current' }, modules: 'commonjs' }]],
	})
	const exports = {}
	compileFunction(code, ['exports', 'window', 'globalThis'])(exports, window, window)
	return exports
}
