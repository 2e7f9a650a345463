## Fixed points

table-one-title = 不动点：<i>n</i> 号留到最后的圈
table-one-lead = J<sub><i>k</i></sub>(<i>n</i>) 是 <i>n</i> 人圈的胜出座位；若 J<sub><i>k</i></sub>(<i>n</i>) = <i>n</i>，就称 <i>n</i> 为不动点。Bello-Cruz 和 Quintero-Contreras 的论文（2024）在表 1 中列出了前几个，你的浏览器刚刚重新算了一遍。点选一个数，即可在图像中查看。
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
list-lead = 随着 <i>n</i> 增大，胜出座位不断爬升又回落。每段爬升始于低极值点，止于高极值点，后者可能是不动点。
list-index = 序号
list-no-extremal-points = k = 1 时没有极值点。
growth-value = { ORDINAL($count) } 个点是 { $n }。
growth-length = { ORDINAL($count) } 个点是一个 { $digits } 位数。
growth-scale = 图中用的是对数刻度，所以按固定倍数增长时看起来是直线。
growth-predicted-fixed = 预测值 (<i>k</i>/<i>q</i>)<sup><i>q</i></sup>
growth-predicted-extremal = 预测值 <i>k</i>/<i>q</i>
growth-measured = 实测值
growth-why-fixed = 表中是相邻两点之比，其中 <i>q</i> = <i>k</i> − 1。预测假定每 <i>q</i> 段爬升中有一段止于不动点：这是启发式估计，不是定理。<i>k</i> 增大时它趋于 <i>e</i>。实测值是从第一个点到最后一个点的平均倍数。
growth-why-extremal = 表中是相邻两点之比，其中 <i>q</i> = <i>k</i> − 1。从第 <i>k</i> 个点起增长才稳定，所以实测值是从该点到最后一个点的平均倍数。
picture-for-k = k = { $k }
picture-predicted-slope = 预测斜率
growth-refused = 要画出增长图，需要减少项数。
b-file-too-long = OEIS 每行最多接受 { $most } 位数字，要得到它能接受的 b-file，请把项数设为 { $fitting }。
recurrence-title = 后续进展：<i>k</i> = { $k } 时不动点的递推
recurrence-lead = 论文结尾提出：能否从一个不动点直接求出下一个？两位作者后来找到了 <i>k</i> = 3 时的方法（<cite>Integers</cite> 24 (2024), A115）和 <i>k</i> = 4 时的迭代（预印本 arXiv:2607.01270）。下面的步骤把他们的思路推广到任意 <i>k</i>。
recurrence-range = 这些步骤适用于 k 从 2 到 { $most }。k = 1 时，每个 n 都是不动点。
recurrence-back = 上一个
recurrence-on = 下一个不动点
recurrence =
    .aria-label = 两个不动点之间的各段爬升；带编号的步骤给出了计算过程
recurrence-start = 从不动点 <i>a</i> = { $point } 出发。令 <i>q</i> = <i>k</i> − 1 = { $q }，<i>D</i> = <i>k</i><i>a</i> + 2 = { $first }。
recurrence-divide = 用 <i>D</i> − 1 除以 <i>q</i>。下一段爬升止于商 <i>n</i>，其胜出座位比 <i>n</i> 小，差值就是余数 <i>g</i>。
recurrence-run = 只要 <i>g</i> 不为 0，就把 <i>D</i> 向上取到 <i>q</i> 的倍数，并提出所有因数 <i>q</i>：<i>D</i> + <i>r</i> = <i>q</i><sup><i>m</i></sup> · <i>u</i>。于是连续 <i>m</i> 段爬升都差 <i>g</i>。再用 <i>D</i> = <i>k</i><sup><i>m</i></sup> · <i>u</i> − <i>r</i> 继续。
recurrence-run-sum = <i>D</i> + <i>r</i> = <i>q</i><sup><i>m</i></sup> · <i>u</i>
recurrence-run-short = <i>g</i>
recurrence-run-ends = 爬升终点 <i>n</i>
recurrence-left-out = ……另有 { $count } 行……
recurrence-no-end = 短横表示这个 <i>D</i> 的商与前一个相同。它不对应爬升的终点，只在 <i>n</i> 小于 <i>k</i> 时出现。
recurrence-next = <i>D</i> = { $last } 时 <i>g</i> 为 0。下一个不动点是 ({ $last } − 1) / { $q } = <fixed>{ $next }</fixed>。
recurrence-three-title = <i>k</i> = 3 时作者给出的公式
recurrence-three =
    此时爬升至多差 1，所以各步可以合成一个公式。若 3<i>a</i> + 2 恰含 <i>m</i> 个因数 2，则下一个不动点是 (3<sup><i>m</i></sup> · (3<i>a</i> + 2) − 2<sup><i>m</i></sup>) / 2<sup><i>m</i> + 1</sup>：
    (3<sup>{ $m }</sup> · { $sum } − 2<sup>{ $m }</sup>) / 2<sup>{ $above }</sup> = { $next }。
recurrence-base-title = 在 3/2 进制中，数字只添不改
recurrence-base = 从右往左写出 <i>N</i>：取数字 <i>d</i> = 2<i>N</i> mod 3，再对 (2<i>N</i> − <i>d</i>)/3 重复这一步。于是每个不动点都是先重复前一个不动点的各位数字，再添上标出的几位（<cite>Integers</cite> 26 (2026), A54）。
recurrence-digits = 3/2 进制
recurrence-open-title = 尚未解决的问题
recurrence-open = <i>k</i> ≥ 4 时闭式的递推公式仍然未知。上面的步骤和作者对 <i>k</i> = 4 的方法一样，只是迭代；对 <i>k</i> ≥ 5，我们没有查到已发表的结果。即使是 <i>k</i> = 3，递推也只能逐点进行：它并不是第 <i>i</i> 个点的通项公式，这与 <i>k</i> = 2 时的 2<sup><i>i</i></sup> − 1 不同。
