// Reads declarations as they are written. vue-component-meta would lose their order, the comments of events and slots, and imported defaults.
const fs = require('node:fs')
const path = require('node:path')
const ts = require('typescript')

/** The syntax tree of a TypeScript file, or of a component's `<script setup>`. */
function parse(file) {
	const text = fs.readFileSync(file, 'utf8')
	const script = file.endsWith('.vue') ? text.match(/<script setup[^>]*>([^]*?)<\/script>/)[1] : text
	return ts.createSourceFile(file, script, ts.ScriptTarget.Latest, true, ts.ScriptKind.TS)
}

/** The first call under `node` of a function with one of these names. */
function findCall(node, ...names) {
	const isWanted = ts.isCallExpression(node) && names.includes(node.expression.getText())
	return isWanted ? node : ts.forEachChild(node, (child) => findCall(child, ...names))
}

/** The declaration of a top-level name, in this file or in the one that it is imported from. */
function findDeclaration(source, name) {
	for (const statement of source.statements) {
		const declarations = statement.declarationList?.declarations ?? [statement]
		const declaration = declarations.find((each) => each.name?.getText() === name)
		if (declaration) {
			return declaration
		}
		if (statement.importClause?.namedBindings?.elements?.some((element) => element.name.text === name)) {
			const file = path.resolve(path.dirname(source.fileName), `${statement.moduleSpecifier.text}.ts`)
			return findDeclaration(parse(file), name)
		}
	}
	throw new Error(`${source.fileName} does not declare ${name}.`)
}

/** What an expression stands for, without `as const` and through names of constants. */
function resolve(node) {
	if (ts.isIdentifier(node)) {
		return resolve(findDeclaration(node.getSourceFile(), node.text).initializer)
	}
	return ts.isAsExpression(node) || ts.isSatisfiesExpression(node) ? resolve(node.expression) : node
}

/** An object literal's members, with those of each literal that is spread into it. What a call spreads cannot be read here. */
function listMembers(node) {
	const { properties = [] } = resolve(node)
	return properties.flatMap((member) => ts.isSpreadAssignment(member) ? listMembers(member.expression) : [member])
}

const oneLine = (text) => text.replace(/\s+/g, ' ').trim()
const commentOf = (node) => oneLine(ts.getTextOfJSDocComment(node.jsDoc?.at(-1).comment) ?? '')
const nameOf = (member) => member.name.text

module.exports = { commentOf, findCall, findDeclaration, listMembers, nameOf, oneLine, parse, resolve }
