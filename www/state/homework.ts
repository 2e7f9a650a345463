// The homework that a teacher sets: one set of the challenge.
import { computed } from "@preact/signals";
import { linkTo } from "./links.ts";
import { state } from "./values.ts";

/** It never varies, so a sheet printed on one day or computer matches the lesson given on another. */
const FIRST_SET = 1;

export const homeworkSet = computed(() => state.set ?? FIRST_SET);

export const homeworkLink = () => linkTo(`#view=challenge&set=${homeworkSet.value}`);
