## Fixed points

table-one-title = 表 1：<i>n</i> 号留到最后的圈
table-one-lead = 这些是不动点，即满足 J<sub><i>k</i></sub>(<i>n</i>) = <i>n</i> 的点，由你的浏览器算出。点选一个，即可在图像中查看。
rows-label = 行数
columns-label = 更多 <i>k</i> 值
series =
    .aria-label = 点的类型
series-fixed = 不动点
series-high = 高极值点
series-low = 低极值点
index-label = 起始序号
list-earlier = 上一页
list-later = 下一页
growth-title = 增长速度
growth =
    .aria-label = 各点的大小随序号的变化
terms-label = 项数
export-points = 下载 CSV
export-b-file = 下载 OEIS b-file
oeis-links = 在 OEIS 中，J<sub>2</sub> 的不动点是 { $two }，J<sub>3</sub> 的不动点是 { $three }。
table-one-point = 序号
table-one-row = { ORDINAL($row) } 个
table-one-refused = k 这么大时，表 1 不能有这么多行。
list-title = J<sub>{ $k }</sub> 的特殊点
list-index = 序号
list-no-extremal-points = k = 1 时没有极值点。
growth-value = { ORDINAL($count) } 个点是 { $n }。
growth-length = { ORDINAL($count) } 个点是一个 { $digits } 位数。
growth-scale = 图中用的是对数刻度，所以按固定倍数增长时看起来是直线，J₂ 的不动点 2ⁱ − 1 就是这样。
growth-refused = 要画出增长图，需要减少项数。
b-file-too-long = OEIS 每行最多接受 { $most } 位数字，要得到它能接受的 b-file，请把项数设为 { $fitting }。
recurrence-title = 后续进展：<i>k</i> = 3 时不动点的递推
recurrence-lead = 论文结尾提出：能否从一个不动点直接求出下一个？两位作者后来找到了 <i>k</i> = 3 时的方法（<cite>Integers</cite> 24 (2024), A115）。
recurrence-back = 上一个
recurrence-on = 下一个不动点
recurrence =
    .aria-label = 两个不动点之间的各段爬升；下面的列表给出了计算过程
recurrence-start = 从不动点 <i>a</i> = { $point } 出发。
recurrence-power = 数一数 3<i>a</i> + 2 = { $sum } = 2<sup>{ $m }</sup> · { $odd } 中因数 2 的个数，得 <i>m</i> = { $m }。
recurrence-misses =
    { $m ->
        [0] 所以没有“差一点”的爬升：下一段爬升就恰好止于对角线。
       *[other] 恰有 <i>m</i> 段爬升“差一点”，即止于 <i>J</i> = <i>n</i> − 1。本例中它们的终点是 <i>n</i> = { $misses }。
    }
recurrence-next =
    下一个不动点是 (3<sup><i>m</i></sup> · (3<i>a</i> + 2) − 2<sup><i>m</i></sup>) / 2<sup><i>m</i> + 1</sup>：
    (3<sup>{ $m }</sup> · { $sum } − 2<sup>{ $m }</sup>) / 2<sup>{ $above }</sup> = <b>{ $next }</b>。
recurrence-base-title = 在 3/2 进制中，数字只添不改
recurrence-base = 从右往左写出 <i>N</i>：取数字 <i>d</i> = 2<i>N</i> mod 3，再对 (2<i>N</i> − <i>d</i>)/3 重复这一步。于是每个不动点都是先重复前一个不动点的各位数字，再添上标出的几位（<cite>Integers</cite> 26 (2026), A54）。
recurrence-digits = 3/2 进制
recurrence-open-title = 尚未解决的问题
recurrence-open = <i>k</i> ≥ 4 时这样的递推公式仍然未知。对 <i>k</i> = 4，一篇预印本（arXiv:2607.01270）给出了迭代方法，但没有闭式；对 <i>k</i> ≥ 5，我们没有查到任何结果。即使是 <i>k</i> = 3，递推也只能逐点进行：它并不是第 <i>i</i> 个点的通项公式，这与 <i>k</i> = 2 时的 2<sup><i>i</i></sup> − 1 不同。
