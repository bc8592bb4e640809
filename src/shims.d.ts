// @nextcloud/vue 8 maps no types to its component paths.
declare module '@nextcloud/vue/components/*' {
	import type { DefineComponent } from 'vue'

	// eslint-disable-next-line @typescript-eslint/no-explicit-any
	const component: DefineComponent<any, any, any>
	export default component
}
