/** Joins a component's script, template and style scope. vue-loader's own also carries server rendering and shadow roots. */
export default function(component, render, staticRenderFns, isFunctional, injectStyles, scopeId) {
	Object.assign(component, render && { render, staticRenderFns, _compiled: true }, scopeId && { _scopeId: `data-v-${scopeId}` })
	return { exports: component }
}
