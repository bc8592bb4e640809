// The demo is built with this configuration, which has no types.
declare module '@nextcloud/webpack-vue-config*'

declare module '*?raw' {
	const text: string
	export default text
}
