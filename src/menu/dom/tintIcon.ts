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
	const seen = data.filter((_, index) => data[index | 3] > MIN_ALPHA)
	return seen.every((value, index) => index % 4 === 3 || Math.abs(value - seen[index % 4]) <= TOLERANCE)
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
			box.dataset.tinted = String(await (answers.get(url) ?? answers.set(url, hasOneColour(url)).get(url)))
			box.style.setProperty('--cn-icon', `url(${JSON.stringify(url)})`)
		}
	} catch {
		// There is no image, or it cannot be read. It stays as it is.
	}
}
