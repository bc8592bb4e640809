const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { pathToFileURL } = require('node:url')
const { peerDependencies } = require('../../package.json')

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

/** The lowest release of one major version of a peer that the package allows. */
const oldestAllowed = (name, major) => peerDependencies[name].match(/[\d.]+/g).find((version) => version.startsWith(`${major}.`))

let tarball

/** Builds and packs the package, once for all files of a run, and returns the tarball's path. */
function packTarball() {
	if (!tarball) {
		const folder = path.join(root, '.build/tarball')
		fs.rmSync(folder, { recursive: true, force: true })
		fs.mkdirSync(folder, { recursive: true })
		run(root, 'npm', 'pack', '--pack-destination', folder)
		tarball = path.join(folder, fs.readdirSync(folder)[0])
	}
	return tarball
}

/** Makes a repository of the files as they are now, committed or not, and returns its git URL. */
function createRepository(scratch) {
	const repository = path.join(scratch, 'repository')
	run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')
		.filter((file) => file && fs.existsSync(path.join(root, file)))
		.forEach((file) => fs.cpSync(path.join(root, file), path.join(repository, file)))
	run(repository, 'git', 'init')
	run(repository, 'git', 'add', '.')
	run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.org', 'commit', '--no-gpg-sign', '-m', 'Test')
	return `git+${pathToFileURL(repository)}`
}

module.exports = { createRepository, oldestAllowed, packTarball, root, run }
