// Compiles a single-file component for Vue 3. vue-loader always takes the compiler of the `vue` beside it, which here is Vue 2.
const { createHash } = require('node:crypto')
const path = require('node:path')
const { compileScript, compileStyle, parse } = require('vue3/compiler-sfc')

const root = path.resolve(__dirname, '../..')

function throwFirst({ errors, ...result }) {
	if (errors.length > 0) {
		throw errors[0]
	}
	return result
}

/** Gives the script, which is still TypeScript. With `?style=INDEX` it gives that style block, as CSS. */
module.exports = function(source) {
	const filename = this.resourcePath
	const id = `data-v-${createHash('sha256').update(`vue3/${path.relative(root, filename)}`).digest('hex').slice(0, 8)}`
	const { descriptor } = throwFirst(parse(source, { filename }))

	const style = descriptor.styles[new URLSearchParams(this.resourceQuery).get('style')]
	if (style) {
		return throwFirst(compileStyle({ source: style.content, filename, id, scoped: style.scoped, preprocessLang: style.lang })).code
	}

	const templateOptions = { compilerOptions: { comments: false } }
	const script = compileScript(descriptor, { id, inlineTemplate: true, genDefaultAs: 'component', templateOptions })
	const name = path.basename(filename)
	return [
		...descriptor.styles.map((_, index) => `import ${JSON.stringify(`./${name}.css!=!${__filename}!./${name}?style=${index}`)}`),
		script.content,
		descriptor.styles.some(({ scoped }) => scoped) ? `component.__scopeId = '${id}'` : '',
		'export default component',
	].join('\n')
}
