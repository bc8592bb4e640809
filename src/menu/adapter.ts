// What differs between Vue 2 and Vue 3. The build for Vue 3 takes `adapter.vue3.ts` in place of this file.
export { defineDirective } from './vue2/defineDirective'
export { h } from './vue2/h'
export { actionsOf, adaptAction, describeAction, takeListFrom } from './vue2/holder'
export { emitEvent, hasListener, onDestroy, plainAttributes, reportError, slotNames } from './vue2/instance'
export { mountDetached } from './vue2/mountDetached'
export { checkVueVersion } from './vue2/with-Vue-3-import/nextcloud-context-menu/vue3'
export { renderActionList } from './vue2/renderActionList'
export { componentsIn, elementsInBody, rootOf } from './vue2/tree'
