// Runs the tests on a screen and a session bus of their own, so that they neither hear nor disturb the user's desktop.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const PROGRAMS = ['orca', 'dbus-run-session', 'Xvfb', 'openbox', 'xdotool']

const missing = PROGRAMS.filter((program) => spawnSync('which', [program]).status !== 0)
if (missing.length > 0) {
	throw new Error(`Not installed: ${missing.join(', ')}. On Debian: apt install orca at-spi2-core dbus-x11 xvfb openbox xdotool`)
}

const home = mkdtempSync(join(tmpdir(), 'orca-test-'))
const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp'], { stdio: ['ignore', 'pipe', 'ignore'] })
try {
	const [display] = await once(screen.stdout, 'data')
	const { WAYLAND_DISPLAY, AT_SPI_BUS_ADDRESS, ...inherited } = process.env
	const env = {
		...inherited,
		DISPLAY: `:${String(display).trim()}`,
		XDG_RUNTIME_DIR: home,
		XDG_CONFIG_HOME: home,
		XDG_DATA_HOME: home,
		GSETTINGS_BACKEND: 'memory',
		ACCESSIBILITY_ENABLED: '1',
		LANGUAGE: 'en',
		LC_ALL: 'C.UTF-8',
		TEST_RUN: 'orca',
	}
	const command = ['--', 'playwright', 'test', '--config', 'tests/orca', ...process.argv.slice(2)]
	const [status] = await once(spawn('dbus-run-session', command, { env, stdio: 'inherit' }), 'exit')
	process.exitCode = status ?? 1
} finally {
	screen.kill()
	rmSync(home, { recursive: true, force: true })
}
