## Algorithms

race-title = 四种算法，同一个答案
race-lead = Bello-Cruz 和 Quintero-Contreras 的论文（2024）让三种已知算法与新的极值点算法一较高下。每种算法都从小圈逐步推到你的圈，<count>弧线</count>标出途中经过的人数。
hop-back =
    .aria-label = 上一步
    .title = 上一步
hop-next =
    .aria-label = 下一步
    .title = 下一步
hop-slider =
    .aria-label = 步数，滑块
hop-label = 步数
hop =
    .placeholder = 结尾
experiment-title = 在浏览器中复现论文的实验
experiment-lead = 论文在许多大圈上测了四种算法的用时。你可以在这台设备上重测：抽样只需几秒，论文的完整问题网格需要几分钟。
experiment-method-title = 计时方法
experiment-method = 每种方法都要对 <i>k</i> = 50、60、…、1000 求解 <i>n</i> = 50,000、50,100、…、100,000。抽样只取其中的 420 个问题。计时取一批调用的平均值，至少测两批，取最短的，所以时钟精度不高也没有影响。
experiment-count = 网格有 501 个 <i>n</i> 值和 96 个 <i>k</i> 值，共 48,096 个问题。论文给出的是这个网格，写的问题数却是 452,500；我们以网格为准。
experiment-as-published = 论文中四种方法的排名与论文表 2 一致。
experiment-not-as-published = 你得到的排名与论文不同，论文的排名是：{ $methods }。论文测的是作者的 Julia 程序在 iMac 上的用时；本页测的是本站的 WebAssembly 实现在你的设备上的用时。排名不仅取决于方法，也取决于程序和机器。
ours-label = 加入本站方法
export-times-csv = 下载全部用时（CSV）
times-exported = 单次调用的微秒数，共 { $problems } 个问题（编译需要 ctex 宏包）
run-sample = 快速抽样
run-full = 运行完整网格
profile-all =
    .aria-label = 所有方法的性能曲线
profile-all-caption = 所有方法，对应论文的图 2a。曲线越高、越靠左，方法就越快。
profile-pair =
    .aria-label = 极值点算法和内山算法的性能曲线
profile-pair-caption = 极值点算法与内山（Uchiyama）算法的对比，对应论文的图 2b。
race-n-too-large = 单步演示最多到 n = 10^18。
race-k-too-large = 图示最多画到 k = { $most }。
race-k-is-one = k = 1 时胜出座位就是 n 号，所以各算法一步也不用走。
race-standard-rules = 这些算法按标准规则计算，没有采用你的自定义规则。
race-idea-euler = 每次增加一人。
race-idea-knuth = 让一个数逐步增大。
race-idea-uchiyama = 从一段爬升的顶点跳到下一个顶点。
race-idea-extremal = 由前一个顶点直接算出下一个。
race-working = 查看计算过程
race-letters-euler = <i>N</i> 是所求的人数，<i>n</i> 是目前推到的人数，<i>J</i> 是它的胜出座位。
race-letters-knuth = <i>N</i> 是所求的人数，<i>q</i> = <i>k</i> − 1。
race-letters-uchiyama = <i>N</i> 是所求的人数，<i>q</i> = <i>k</i> − 1。每个 <i>n</i> 都是高极值点，即一段爬升的顶点；<i>c</i> 是再多一人时的胜出座位 <i>J</i>(<i>n</i> + 1)。
race-letters-extremal = <i>N</i> 是所求的人数，<i>q</i> = <i>k</i> − 1。它在高极值点（各段爬升的顶点）之间跳跃。每行列出人数 <i>n</i>、胜出座位 <i>J</i>，以及算出这一行所用的 <i>r</i> 和 <i>c</i>。
race-first-high-back = 欧拉递推到 2k − 2 = { $n } 为止。此时的座位号 { $seat } 小于 k，所以这是低极值点，第一个高极值点要退回一步，在 { $high } 处。
race-first-high-here = 欧拉递推到 2k − 2 = { $n } 为止。此时的座位号 { $seat } 不小于 k，所以这就是第一个高极值点。
listing-euler-start = 令 <i>n</i> = 1，<i>J</i> = 1。
listing-euler-loop =
    当 <i>n</i> < <i>N</i> 时，重复：
    <i>n</i> ← <i>n</i> + 1
    <i>J</i> ← <i>J</i> + <i>k</i>，取模到 1…<i>n</i>
listing-euler-end = 座位号是 <i>J</i>。
listing-knuth-start = 令 <i>D</i> = 1。
listing-knuth-loop =
    当 <i>D</i> ≤ <i>q</i> · <i>N</i> 时，重复：
    <i>D</i> ← ⌈<i>k</i> · <i>D</i> / <i>q</i>⌉
listing-knuth-end = 座位号是 <i>k</i> · <i>N</i> + 1 − <i>D</i>。
listing-uchiyama-start = 令 <i>n</i> = 1，<i>c</i> = <i>J</i>(2)。
listing-uchiyama-loop =
    当 <i>n</i> < <i>N</i> 时，重复：
    <i>t</i> ← <i>k</i>(<i>n</i> + 1) − <i>c</i>
    <i>n</i> ← ⌊<i>t</i> / <i>q</i>⌋
    <i>c</i> ← <i>q</i>(<i>n</i> + 1) − <i>t</i>，取模到 1…<i>n</i> + 1
listing-uchiyama-end =
    取倒数第二行的值：
    座位号是 <i>c</i> + <i>k</i>(<i>N</i> − <i>n</i> − 1)。
listing-extremal-warm-up = 用欧拉递推算到 <i>n</i> = 2<i>k</i> − 2；若 <i>N</i>{ "\u00A0" }<{ "\u00A0" }2<i>k</i>{ "\u00A0" }−{ "\u00A0" }3，则只算到 <i>N</i>。
listing-extremal-first-high =
    若 <i>J</i> < <i>k</i>，退回一步到高极值点：
    <i>n</i> ← <i>n</i> − 1，<i>J</i> ← <i>J</i> + <i>k</i> − 2。
listing-extremal-loop =
    当 <i>n</i> < <i>N</i> 时，重复（记 <i>g</i> = <i>n</i> − <i>J</i>）：
    <i>r</i> ← <i>n</i> mod <i>q</i>
    若 <i>r</i> < <i>k</i> − 2 − <i>g</i>，则 <i>c</i> ← 1，否则 <i>c</i> ← 0
    <i>J</i> ← <i>q</i> − <i>g</i> + <i>k</i>⌊(<i>n</i> + <i>g</i> − <i>k</i> + 2) / <i>q</i>⌋
    <i>n</i> ← (<i>k</i>(<i>n</i> + 1) − <i>r</i> − 1) / <i>q</i> − <i>c</i>
listing-extremal-end = 沿爬升段退回：座位号是 <i>J</i> − <i>k</i>(<i>n</i> − <i>N</i>)。
race-sum-euler = { $last }
race-sum-knuth = { $k } · { $n } + 1 − { $d } = { $last }
race-sum-uchiyama = { $c } + { $k } · ({ $n } − { $high } − 1) = { $last }
race-sum-extremal = { $seat } − { $k } · ({ $high } − { $n }) = { $last }
race-sum = 所以座位号是 { $sum }。
race-picture = { $name }在图像上的各次跳跃；计算过程中逐一列出
race-step = 步数
race-progress = 第 { $step } 步，共 { $steps } 步。
race-end = <last>{ $seat }</last> 号，用了 <b>{ $steps } 步</b>。
hull-title = 论文之外：一次跨过许多步
hull =
    .aria-label = 一条曲线、它上方的格点，以及沿这些格点外缘的一条路径
hull-idea = 高德纳算法逐列访问曲线上方最低的格点。在这些点下方拉紧一根线，就得到它们的<count>凸包</count>。一个公式就能把一段直边上的所有步加起来，所以只需访问这根线碰到的点。
hull-progress = 沿凸包走 { $moves } 步，相当于高德纳算法的 { $steps } 步。
hull-counts = 求出胜出座位所需的步数
hull-name = 凸包
hull-yours = 你的 <i>n</i> 和 <i>k</i>
hull-large = <i>n</i> = <i>k</i> = 10⁶
hull-credit = <i>n</i> 小于 <i>k</i>² 时大约需要 6∛(<i>n</i><i>k</i>) 步；<i>k</i> 较小时没有优势。这是本站自己的方法，我们没有查到更早的发表记录。
picture-knuth-steps = 步数（k = { $k }）
picture-height = D / (k − 1)
picture-knuth-visits = 高德纳算法的各步
picture-hull-visits = 沿凸包的各步
experiment-ranking = 按平均用时，从快到慢：{ $methods }。
experiment-check =
    { $differing ->
        [0] { $ours ->
            [yes] 五
           *[no] 四
        }种方法对全部 { $problems } 个问题都给出了相同的答案。
       *[other] 有 { $differing } 个问题的答案不一致，最早出现在 n = { $n }、k = { $k } 处。
    }
times-method = 方法
times-min = 最小值
times-mean = 平均值
times-max = 最大值
times-deviation = 标准差
times-measured = 你的浏览器，单位：微秒
times-published = 论文表 2（iMac 上的 Julia），单位：微秒
