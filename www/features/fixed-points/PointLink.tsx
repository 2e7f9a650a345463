// A link that opens a point in the plot. Past the plot's limit, it still sets n.
import { limits } from "#engine/limits.ts";
import { say } from "#i18n/catalogue.ts";
import { numeral } from "#i18n/numerals.ts";
import { writeFragment } from "#state/address.ts";
import { windowTexts } from "#state/derived.ts";
import { open } from "#state/store.ts";
import { onPlainClick } from "#ui/Link.tsx";
import { isShortened } from "#ui/LongNumber.tsx";
import { windowAround } from "#wasm";

/** As in the paper’s Table 1. */
const MOST_UNGROUPED = 6;

export function PointLink({ k, digits }: { k: bigint; digits: string }) {
  const n = BigInt(digits);
  const window = n <= limits.plotN ? windowTexts(windowAround(n, k)) : {};
  const { fragment } = writeFragment({ k: String(k), n: digits, ...window });
  const title = isShortened(digits) ? say("number-length", { digits: digits.length }) : undefined;
  function follow() {
    open(fragment);
    scrollTo(0, 0);
  }
  return (
    <a href={fragment} title={title} onClick={onPlainClick(follow)}>
      {digits.length > MOST_UNGROUPED ? numeral(digits) : digits}
    </a>
  );
}
