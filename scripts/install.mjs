// Installs the dependencies when they are missing or older than the lock file. An argument names another package's folder.
import { execSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { join } from 'node:path'

const folder = process.argv[2] ?? '.'
const changed = (path) => statSync(join(folder, path), { throwIfNoEntry: false })?.mtimeMs ?? 0

if (changed('node_modules/.package-lock.json') < changed('package-lock.json')) {
	execSync('npm ci --include=dev --prefix .', { cwd: folder, stdio: 'inherit' })
}
