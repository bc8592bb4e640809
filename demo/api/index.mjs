/** @return {import('../server.mjs').Api} */
export function createApi() {
	return async () => false
}
