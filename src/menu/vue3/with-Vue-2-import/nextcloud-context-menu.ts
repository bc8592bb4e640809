// With Vue 2, a strict bundler stops at this import and prints this file's path, which therefore says what to do.
import { createApp, version } from 'vue'

export function checkVueVersion(): void {
	if (!createApp) {
		throw new Error(`With Vue ${version}, import from 'nextcloud-context-menu'.`)
	}
}
