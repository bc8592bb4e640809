const fs = require('node:fs')
const ts = require('typescript')
const { commentOf, findCall, findDeclaration, listMembers, nameOf, oneLine, parse, resolve } = require('./syntax.js')

/** These two stand for a type that only the app knows. */
const showType = (text) => oneLine(text).replace(/\b(AppTyped|AnyItem)\b/g, 'any').replaceAll('readonly ', '')

function showDefault(node) {
	const text = node?.getText().replace(/^\(\) => /, '')
	return text === 'undefined' ? undefined : text
}

/** From `Boolean`, `[String, Number]` or `Object as PropType<…>`. */
function readRuntimeType(node) {
	if (ts.isAsExpression(node)) {
		return node.type.typeArguments[0].getText()
	}
	return ts.isArrayLiteralExpression(node) ? node.elements.map(readRuntimeType).join(' | ') : node.getText().toLowerCase()
}

function readRuntimeProp(member) {
	const isBare = /^[A-Z][a-z]+$/.test(member.initializer.getText())
	const options = isBare ? [] : resolve(member.initializer).properties
	const option = (name) => options.find((each) => nameOf(each) === name)?.initializer
	const type = readRuntimeType(option('type') ?? member.initializer)
	const fallback = type === 'boolean' && !option('default') ? 'false' : undefined
	return { name: nameOf(member), type: showType(type), default: showDefault(option('default')) ?? fallback, meaning: commentOf(member) }
}

function readProps(source) {
	const { arguments: [object], typeArguments } = findCall(source, 'defineProps')
	if (object) {
		return listMembers(object).map(readRuntimeProp)
	}
	const defaults = findCall(source, 'withDefaults')?.arguments[1].properties ?? []
	return typeArguments[0].members.map((member) => {
		const type = showType(member.type.getText())
		const given = showDefault(defaults.find((each) => nameOf(each) === nameOf(member))?.initializer)
		return { name: nameOf(member), type, default: given ?? (type === 'boolean' ? 'false' : undefined), meaning: commentOf(member) }
	})
}

function readEvents(source) {
	const signatures = findCall(source, 'defineEmits')?.typeArguments[0].members ?? []
	return signatures.map((signature) => {
		const [event, payload] = signature.parameters
		return { name: event.type.literal.text, payload: payload && showType(payload.type.getText()), meaning: commentOf(signature) }
	})
}

function readMethods(source) {
	const members = findCall(source, 'defineExpose')?.arguments[0].properties ?? []
	return members.map((member) => {
		const declared = source.statements.find((statement) => statement.name?.text === nameOf(member))
		const { parameters = [] } = declared ?? member.initializer ?? member
		const name = `${nameOf(member)}(${parameters.map((parameter) => showType(parameter.getText())).join(', ')})`
		return { name, meaning: commentOf(member) || (declared ? commentOf(declared) : '') }
	})
}

/** A comment is ``<!-- @slot `NAME`, with `{ props }`: Meaning. -->``. Without props, the colon follows the name. */
function readSlots(file) {
	return Array.from(fs.readFileSync(file, 'utf8').matchAll(/<!-- @slot ([^]*?) -->/g), ([, comment]) => {
		const [, name = comment, props, meaning = ''] = oneLine(comment).match(/^`(.+?)`(?:, with `(.+?)`)?: (.+)$/) ?? []
		return { name, props, meaning: meaning.replace(/^./, (letter) => letter.toUpperCase()) }
	})
}

/** What a component offers to apps, by the heading of its table. */
function readComponent(file) {
	const source = parse(file)
	const tables = { Prop: readProps(source), Event: readEvents(source), Slot: readSlots(file), Method: readMethods(source) }
	const isForApps = ({ meaning }) => !meaning.startsWith('Not for apps')
	return Object.fromEntries(Object.entries(tables).map(([kind, rows]) => [kind, rows.filter(isForApps)]))
}

/** The English of each entry in an object of functions that translate. */
function readTexts(file, constant) {
	const { initializer } = findDeclaration(parse(file), constant)
	return listMembers(initializer).map((member) => {
		const call = findCall(member, 't', 'n')
		const english = call?.arguments[call.expression.getText() === 'n' ? 1 : 0] ?? member.initializer.body
		return { name: nameOf(member), english: english.text }
	})
}

module.exports = { readComponent, readTexts }
