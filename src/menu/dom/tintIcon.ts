const RASTER = /[./](png|jpe?g|gif|webp)\b/i

const answers = new Map<string, Promise<boolean>>()

/** Rejects for an image that is broken or from another origin. */
async function hasOneColour(src: string): Promise<boolean> {
	const SAMPLE_PX = 32
	/** Fainter pixels, out of 255, have lost their colour to rounding. */
	const MIN_ALPHA = 64
	/** How far a channel may differ within one colour, out of 255. */
	const TOLERANCE = 24
	const image = Object.assign(new Image(), { src })
	await image.decode()
	const context = document.createElement('canvas').getContext('2d')!
	context.drawImage(image, 0, 0, SAMPLE_PX, SAMPLE_PX)
	const { data } = context.getImageData(0, 0, SAMPLE_PX, SAMPLE_PX)
	const pixels = Array.from({ length: SAMPLE_PX ** 2 }, (_, index) => data.subarray(index * 4, index * 4 + 4))
	const seen = pixels.filter(([, , , alpha]) => alpha > MIN_ALPHA)
	return seen.every((pixel) => [0, 1, 2].every((channel) => Math.abs(pixel[channel] - seen[0][channel]) <= TOLERANCE))
}

/**
 * Gives a one-colour SVG the text's colour, whether the box holds it as an image or has it as a class's background.
 * Its pixels decide, so no SVG is ever put into the page, where it could run script.
 */
export async function tintIcon(box: HTMLElement): Promise<void> {
	// After the menu is placed, when styles are known anyway.
	await Promise.resolve()
	try {
		const url = box.querySelector('img')?.src ?? JSON.parse(getComputedStyle(box).backgroundImage.slice('url('.length, -1))
		if (!RASTER.test(url)) {
			const answer = answers.get(url) ?? hasOneColour(url)
			answers.set(url, answer)
			box.dataset.tinted = String(await answer)
			box.style.setProperty('--cn-icon', `url(${JSON.stringify(url)})`)
		}
	} catch {
		// There is no image, or it cannot be read. It stays as it is.
	}
}
