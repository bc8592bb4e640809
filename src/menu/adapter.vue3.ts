// `adapter.ts`, for Vue 3.
export { defineDirective } from './vue3/defineDirective'
export { h } from './vue3/h'
export { actionsOf, adaptAction, describeAction, takeListFrom } from './vue3/holder'
export { emitEvent, hasListener, onDestroy, plainAttributes, reportError, slotNames } from './vue3/instance'
export { mountDetached } from './vue3/mountDetached'
export { checkVueVersion } from './vue3/with-Vue-2-import/nextcloud-context-menu'
export { renderActionList } from './vue3/renderActionList'
export { componentsIn, elementsInBody, rootOf } from './vue3/tree'
