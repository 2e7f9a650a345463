// Links to pass on.
import { say, sentences } from "#i18n/catalogue.ts";
import { leftOutOfAddress } from "./store.ts";

/** The page's own address, with another fragment. */
export const linkTo = (fragment: string) => location.href.split("#")[0] + fragment;

/** Whether the page is in a folder or on this machine's own server, where nobody else can open it. */
export const isLocalCopy = () =>
  location.protocol === "file:" || /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

export const tooLongForLinks = () =>
  sentences(
    ...leftOutOfAddress.value.map((key) => say("address-too-long", { what: say(`key-${key}`) })),
  );
