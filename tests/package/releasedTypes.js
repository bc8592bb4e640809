const released = require('../unit/architecture/released.json')

const PRELUDE = `import * as lib from 'nextcloud-context-menu'
interface Item { id: number, name: string }
declare function make<T>(): T
type Lost<Released, Now> = string extends keyof Released ? never : Exclude<keyof Released, keyof Now>
declare function none<Keys extends never>(): void
`

// A value may have fields that its type does not name, so assigning it would not show that an optional field is gone.
const keepsFields = (name, shape) => `none<Lost<${shape}, lib.${name}>>()`

/** A program that compiles for as long as the package takes what it took at its release, and gives what it gave. `Item` stands for an app's row. */
const releasedTypes = [
	PRELUDE,
	...Object.entries(released.exports).map(([name, shape]) => `lib.${name} satisfies ${shape}`),
	...Object.entries(released.types.taken).map(([name, shape]) => `make<${shape}>() satisfies lib.${name}; ${keepsFields(name, shape)}`),
	...Object.entries(released.types.given).map(([name, shape]) => `make<lib.${name}>() satisfies ${shape}; ${keepsFields(name, shape)}`),
].join('\n')

module.exports = { releasedTypes }
