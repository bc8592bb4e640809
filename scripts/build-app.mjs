// Builds js/ and packs the archive that a server's apps folder takes.
import { execFileSync } from 'node:child_process'
import { cpSync, readFileSync, rmSync } from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import webpack from 'webpack'
import config from './webpack/app.js'

const APP_ID = 'context_menu'
const CONTENTS = ['appinfo', 'img', 'js', 'l10n', 'lib', 'templates', 'LICENSE']
const STAGE = '.build/app'

const { version } = JSON.parse(readFileSync('package.json', 'utf8'))
if (!readFileSync('appinfo/info.xml', 'utf8').includes(`<version>${version}</version>`)) {
	throw new Error(`appinfo/info.xml must have the version of package.json, ${version}.`)
}

const stats = await promisify(webpack)(config)
if (stats.hasErrors()) {
	throw new Error(stats.toString('errors-only'))
}
if (stats.hasWarnings()) {
	console.warn(stats.toString('errors-warnings'))
}

rmSync(STAGE, { recursive: true, force: true })
for (const name of CONTENTS) {
	cpSync(name, path.join(STAGE, APP_ID, name), { recursive: true })
}
const archive = `.build/${APP_ID}.tar.gz`
// Without this variable, tar on macOS adds `._*` files, which the server would load as controllers.
execFileSync('tar', ['-czf', archive, '-C', STAGE, APP_ID], { stdio: 'inherit', env: { ...process.env, COPYFILE_DISABLE: '1' } })
console.info(`Built ${archive}`)
