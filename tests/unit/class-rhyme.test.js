// The beats of a counting-out rhyme.
import assert from "node:assert/strict";
import { test } from "node:test";
import { joinBeats, rhyme, withLinkedBeats } from "#state/rhyme.ts";

test("a rhyme is split as a reader would say it", () => {
  for (const [text, beats] of [
    ["Eeny,meeny,miny,moe", "Eeny|meeny|miny|moe"],
    ["Eeny-meeny-miny-moe", "Eeny|meeny|miny|moe"],
    ["Eeny—meeny;miny...moe.", "Eeny|meeny|miny|moe"],
    ["ip dip sky_blue, who’s it?Not you-know-who!", "ip|dip|sky blue|who’s|it?|Not|you-know-who!"],
    ["点兵点将，点到谁。", "点|兵|点|将|点|到|谁"],
    ["どれに しようかな", "ど|れ|に|し|よ|う|か|な"],
    ["じゃんけん、ぽ_ん", "じゃ|ん|け|ん|ぽ ん"],
    ["어느 것을", "어|느|것|을"],
    ["حادي،بادي", "حادي|بادي"],
  ])
    assert.equal(rhyme(text).join("|"), beats);
});

test("a link of format 2 keeps its count of beats, unless that was one for the whole rhyme", () => {
  for (const [k, text, beats] of [
    ["2", "どれに しようかな", "ど れ に|し よ う か な"],
    ["4", "神様の いうとおり", "神|様|の|い う と お り"],
    ["3", "ip,dip sky_blue moe.", "ip dip|sky blue|moe"],
    ["1", "Eeny,meeny,miny,moe", "Eeny|meeny|miny|moe"],
    ["4", "어느 것을", "어|느|것|을"],
    [undefined, "어느 것을", "어|느|것|을"],
  ])
    assert.equal(rhyme(withLinkedBeats({ k, rhyme: text }).rhyme).join("|"), beats);
});

test("beats are joined with spaces only where the script has them", () => {
  assert.equal(joinBeats(rhyme("ip,dip じゃん 点兵")), "ip dip じゃん点兵");
});
