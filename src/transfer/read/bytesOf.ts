/** By `FileReader`, since the `Blob` of jsdom, where apps run their tests, has no `arrayBuffer`. */
const readByEvents = (blob: Blob) => new Promise<ArrayBuffer>((resolve, reject) => {
	const reader = new FileReader()
	reader.onload = () => resolve(reader.result as ArrayBuffer)
	reader.onerror = () => reject(reader.error)
	reader.readAsArrayBuffer(blob)
})

export async function bytesOf(blob: Blob): Promise<Uint8Array> {
	return new Uint8Array(await (blob.arrayBuffer?.() ?? readByEvents(blob)))
}
