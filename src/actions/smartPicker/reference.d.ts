// @nextcloud/vue 8 maps no types to its function paths.
declare module '@nextcloud/vue/functions/reference' {
	export const anyLinkProviderId: string
	export function searchProvider(query: string): { id: string, title: string, icon_url?: string }[]
	export function getLinkWithPicker(providerId?: string, isInsideViewer?: boolean): Promise<string>
}
