/** Stops reading at the limit, and then returns nothing. */
export async function readBody(
	request: Request,
	maxBytes: number
): Promise<Buffer<ArrayBuffer> | undefined> {
	if (Number(request.headers.get('content-length')) > maxBytes) return undefined;
	const reader = request.body?.getReader();
	const chunks: Uint8Array[] = [];
	let size = 0;
	for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
		size += chunk.value.length;
		if (size > maxBytes) return undefined;
		chunks.push(chunk.value);
	}
	return Buffer.concat(chunks);
}
