import { writeFileSync } from 'node:fs'
import { writeReference } from './writeReference.js'

writeFileSync(new URL('../../docs/reference.md', import.meta.url), writeReference())
