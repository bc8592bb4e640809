// Checks the app's PHP with Psalm and PHPUnit, after installing them where they are missing.
import { spawnSync } from 'node:child_process'
import { existsSync, statSync, utimesSync } from 'node:fs'
import path from 'node:path'

const OCP_PROJECT = 'tests/php/ocp'
const OCP_VENDOR = '.build/ocp'

const run = (command, args, options) => spawnSync(command, args, {
	encoding: 'utf8',
	// On Windows, Composer is a batch file.
	shell: process.platform === 'win32',
	...options,
	env: { COMPOSER_ALLOW_SUPERUSER: '1', ...process.env, ...options?.env },
})

/** Installs a project's packages unless they are newer than its manifest. Returns what Composer said if that fails. */
function install(project, vendor) {
	const marker = path.join(vendor, 'autoload.php')
	if (existsSync(marker) && statSync(marker).mtimeMs >= statSync(path.join(project, 'composer.json')).mtimeMs) {
		return null
	}
	console.info(`Installing ${path.join(project, 'composer.json')}…`)
	const { status, stdout, stderr } = run('composer', ['update', '--no-interaction', '--no-progress', `--working-dir=${project}`])
	if (status !== 0) {
		return `${stdout}${stderr}`
	}
	utimesSync(marker, new Date(), new Date())
	return null
}

/** The folder of the OCP namespace, or `''` for the declarations that come with the tests. */
function findOcp() {
	const chosen = process.env.NEXTCLOUD_OCP
	if (chosen) {
		if (!existsSync(path.join(chosen, 'IUser.php'))) {
			throw new Error(`NEXTCLOUD_OCP names ${chosen}, which is neither the OCP folder of nextcloud/ocp nor a server's lib/public.`)
		}
		return path.resolve(chosen)
	}
	const failure = install(OCP_PROJECT, OCP_VENDOR)
	if (failure === null) {
		return path.resolve(OCP_VENDOR, 'nextcloud/ocp/OCP')
	}
	if (!failure.includes('could not be resolved to an installable set')) {
		throw new Error(failure)
	}
	console.info(`Composer has no nextcloud/ocp for this machine, so the checks use the declarations in ${OCP_PROJECT}. Set NEXTCLOUD_OCP to use a copy of it.`)
	return ''
}

function check() {
	const missing = ['php', 'composer'].find((command) => run(command, ['--version']).status !== 0)
	if (missing) {
		if (process.env.CI) {
			throw new Error(`CI must check the PHP, but ${missing} is not installed.`)
		}
		console.info(`Skipped Psalm and PHPUnit: ${missing} is not installed.`)
		return
	}
	const failure = install('.', 'vendor')
	if (failure !== null) {
		throw new Error(failure)
	}
	const env = { NEXTCLOUD_OCP: findOcp() }
	for (const tool of [['vendor/bin/psalm', '--no-cache', '--no-progress'], ['vendor/bin/phpunit']]) {
		if (run('php', tool, { stdio: 'inherit', env }).status !== 0) {
			throw new Error(`${tool[0]} failed.`)
		}
	}
}

try {
	check()
} catch (error) {
	console.error(error.message)
	process.exitCode = 1
}
