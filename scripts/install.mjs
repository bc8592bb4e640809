// Installs the dependencies when they are missing or older than the lock file. An argument names another package's folder.
import { execSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { join } from 'node:path'

const folder = process.argv[2] ?? '.'
const changed = (path) => statSync(join(folder, path), { throwIfNoEntry: false })?.mtimeMs ?? 0

if (changed('node_modules/.package-lock.json') < changed('package-lock.json')) {
	// A plain `npm ci` would also build this package, which only packing needs. `rebuild` runs the dependencies' own scripts.
	execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund --prefix .', { cwd: folder, stdio: 'inherit' })
	execSync('npm rebuild --prefix .', { cwd: folder, stdio: 'inherit' })
}
