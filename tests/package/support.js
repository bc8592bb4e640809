const { execFileSync } = require('node:child_process')
const path = require('node:path')

const root = path.resolve(__dirname, '../..')

/** The command's output. A failure throws, with the output in its message. */
function run(cwd, command, ...parameters) {
	// Without the variables of the `npm run` and the Playwright that started this, which describe this project rather than the app.
	const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|FORCE_COLOR)/.test(name)))
	try {
		return execFileSync(command, parameters, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
	} catch (error) {
		throw new Error(`${error.message}\n${error.stdout}`)
	}
}

module.exports = { root, run }
