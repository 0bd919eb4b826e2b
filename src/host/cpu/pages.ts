/** Saves words a page at a time. A page that has not changed is shared with the last copy. */

const PAGE_WORDS = 2 ** 14;

export type Pages = readonly Int32Array[];

export class Pager {
  private last: Pages = [];

  save(words: Int32Array, count: number): Pages {
    this.last = Array.from({ length: Math.ceil(count / PAGE_WORDS) }, (_, index) => {
      const page = words.subarray(index * PAGE_WORDS, Math.min(count, (index + 1) * PAGE_WORDS));
      const old = this.last[index];
      return old && isSame(old, page) ? old : page.slice();
    });
    return this.last;
  }

  restore(words: Int32Array, pages: Pages): void {
    for (const [index, page] of pages.entries()) words.set(page, index * PAGE_WORDS);
    this.last = pages;
  }
}

function isSame(a: Int32Array, b: Int32Array): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}
