/** Follows every link from a page, but opens only a few addresses of each shape. */
export async function crawl(person, start, mostOfAShape = 2) {
  const [queue, seen, shapes, pages] = [[start], new Set([start]), new Map(), []];
  for (const url of queue) {
    const { statusCode, body, headers } = await person.get(url);
    const isPage = headers['content-type']?.startsWith('text/html');
    pages.push({ url, statusCode, body: isPage ? body : '' });
    const links = headers.location
      ? [headers.location]
      : isPage
        ? (body.match(/(?<=<a [^>]*href=")\/[^"]*/g) ?? [])
        : [];
    for (const link of links.map((href) => href.replaceAll('&amp;', '&').replaceAll('&#39;', "'").split('#')[0])) {
      const path = link.split('?')[0];
      const count = shapes.get(path) ?? 0;
      if (seen.has(link) || count >= (path.startsWith('/do/') ? 1 : mostOfAShape)) continue;
      shapes.set(path, count + 1);
      seen.add(link);
      queue.push(link);
    }
  }
  return pages;
}
