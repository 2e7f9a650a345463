## Algorithms

race-title = 四种算法，同一个答案
race-lead = 每种算法都从小圈逐步推到大圈。弧线标出途中经过的人数。伪代码中，<i>N</i> 是所求的人数，<i>n</i> 是目前推到的人数，<i>q</i> = <i>k</i> − 1。
hop-first = 开头
hop-back = 上一步
hop-next = 下一步
hop-last = 结尾
hop-slider =
    .aria-label = 步数，滑块
hop-label = 步数
hop =
    .placeholder = 结尾
hop-page-back = 上一页
hop-page-next = 下一页
experiment-title = 在浏览器中复现论文的实验
experiment-lead = 每种方法都要对 <i>k</i> = 50、60、…、1000 求解 <i>n</i> = 50,000、50,100、…、100,000。完整网格需要几分钟；抽样只取其中的 420 个问题。计时取一批调用的平均值，至少测两批，取最短的，所以时钟精度不高也没有影响。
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
race-idea-knuth = 让 D 增大，直到超过 q · N。
race-idea-uchiyama = 沿高极值点跳跃；c = J(n + 1)。
race-idea-extremal = 同样跳跃；每行由该行的 r 和 c 得出。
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
race-picture = { $name }在图像上的各次跳跃；下表逐一列出
race-step = 步数
race-progress = 第 { $step } 步，共 { $steps } 步。
race-end =
    经过 { $steps } 步，得到座位号
    { $sum }。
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
