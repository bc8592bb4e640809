// With Vue 3, a strict bundler stops at this import and prints this file's path, which therefore says what to do.
import type { ComponentOptions } from 'vue'
import Vue, { version } from 'vue'

/** Here, so that no other file of the menu imports what Vue 3 lacks. */
export const createInstance = (options: ComponentOptions<Vue>): Vue => new Vue(options)

export function checkVueVersion(): void {
	if (!Vue || !version.startsWith('2.')) {
		throw new Error(`With Vue ${version}, import from 'nextcloud-context-menu/vue3'.`)
	}
}
