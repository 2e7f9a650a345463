## Theory: the proofs. The first two are for a reader of twelve.

proofs =
    .aria-label = 证明
proof =
    .aria-label = 证明的图示。按空格键播放或暂停，按方向键单步移动。
    .aria-roledescription = 图示
proof-title-step = 多一个人
proof-title-climb = 点为什么会爬升
proof-title-hop = 跳过一段段爬升
proof-title-laps = 一轮一轮地数
proof-title-binary = 把圈减半
proof-title-halve = 偶数圈与奇数圈
proof-back = 上一步
proof-next = 下一步
proof-onward = 下一个证明
proof-standard-rules = 图示按标准规则绘制，没有采用你的自定义规则。
caveat-too-many = 你的圈太大，画不下，所以这里画的是 { $n } 人。你自己的算式在下面。
caveat-too-few = 只有一个人就没有游戏可看，所以这里画的是 { $n } 人。
caveat-count-too-large = 你的报数值太大，画不下，所以这里报数到 { $k }。
caveat-count-of-one = 报数到 1 时只有一段没有尽头的爬升，所以这里报数到 { $k }。
caveat-count-of-two = 这个证明只适用于 1、2 报数，所以它给出的是 k = 2 时的答案，不是上面的答案。
caveat-no-climbs-yet = 相对于你的 k，人数太少，胜出座位几乎每一步都要绕回。人数更多时才会出现爬升，所以这里画的是 { $n } 人所在的那段爬升。
caveat-starts-smaller = 你的圈太大，无法逐个画出座位，所以这里从 { $n } 人开始，最后推到你的人数。
caveat-smaller = 你的圈太大，无法逐个画出座位，所以这里画的是 { $n } 人。
caveat-count-goes-round = 人数少于 k，所以每次报数都要绕过整个圈。

beat-circle = 留到最后的人胜出。{ $n } 人中谁胜出？先只看第一个回合。
beat-first-leaves = 大家报数到 { $k }，<count>{ $leaver }</count> 号出圈。
beat-ring-closes = 合拢空位，再把 { $next } 号转到最上面。
beat-second-numbers = 给每人一个<count>新号码</count>。这就是一局 { $smaller } 人的游戏，只是起点前进了 { $k } 位。
beat-known-seat =
    { $laps ->
        [0] 把这局小一点的游戏玩完：新号码 <count>{ $before }</count> 胜出。前进 { $k } 位，就是他原来的座位 <last>{ $seat }</last> 号。
       *[other] 把这局小一点的游戏玩完：新号码 <count>{ $before }</count> 胜出。绕着圈前进 { $k } 位，就是他原来的座位 <last>{ $seat }</last> 号。
    }
beat-moves-on = { $smaller } 人时是 { $before } 号，{ $n } 人时是 <last>{ $seat }</last> 号。<b>每多一人，胜出座位就前进 <count>{ $k }</count> 位。</b>
beat-one-person = 所以根本不用玩。从一个人开始：<last>1</last> 号胜出。
beat-joins = 再加一人。从 { $before } 号绕着圈<count>前进 { $k } 位</count>：<last>{ $seat }</last> 号胜出。
beat-plotted = 三个人时，<last>{ $seat }</last> 号胜出。给每个圈画一个点：横向是人数，纵向是胜出座位。
beat-grows = 继续推下去。共 { $n } 人时，<last>{ $seat }</last> 号胜出。
beat-grows-to-foot = 继续推下去。点不断爬升，绕回开头时就落下来。共 { $n } 人时，又回到了 <last>{ $seat }</last> 号。
beat-skips-ahead = 不管圈有多大，都可以这样推下去。共 { $n } 人时，<last>{ $seat }</last> 号胜出。
beat-ends-on-climb =
    { $steps ->
        [1] 再多 <count>1</count> 人，就前进 { $k } 位。
       *[other] 再多 <count>{ $steps }</count> 人，每多一人前进 { $k } 位。
    }所以 <last>{ $seat }</last> 号胜出：<sum><last>{ $seat }</last> = { $base } + { $k } × ({ $n } − <count>{ $end }</count>)。</sum>
beat-ends-on-wrap =
    再多一人就是 { $n } 人。从 { $before } 号前进 { $k } 位，每绕回一次就减去 { $n }：<sum><last>{ $seat }</last> = { $before } + { $k } − { $laps ->
        [1] { $n }
       *[other] { $laps } × { $n }
    }。</sum>
proof-coincidence = （这里出现两个 { $seat }，只是巧合。）

beat-foot = 把它想成一场绕圈追赶。共 { $n } 人时，<last>胜出者</last>坐在 <last>{ $seat }</last> 号，比<b>最新座位</b> { $n } 号落后 <count>{ $gap }</count> 位。
beat-gains = 又来了一个人。最新座位前进 1 位，而<last>追赶者</last>前进 { $k } 位。所以<count>差距</count>缩小 { $gain }，变成 { $gap }。
beat-peak =
    { $gap ->
        [0] <count>差距</count>每次缩小 { $gain }，所以点沿直线爬升。到 { $n } 人时，<last>追赶者</last>恰好追上。
       *[other] <count>差距</count>每次缩小 { $gain }，所以点沿直线爬升。到 { $n } 人时，差距只有 { $gap }。
    }
beat-wraps = 再多一人，<last>追赶者</last>就超过了最新座位，绕回到 <last>{ $seat } 号</last>。点落了下来，新的追赶开始了。
beat-extremal = 每段爬升都从刚刚超过之后的 <extremal>▼</extremal> 开始，到即将超过之前的 <extremal>▲</extremal> 结束。它们分别叫作<extremal>低极值点</extremal>和<extremal>高极值点</extremal>。
beat-fixed =
    { $gap ->
        [0] 有时爬升恰好止于最新座位：共 { $n } 人时，{ $n } 号胜出。这就是一个<fixed>不动点 ◆</fixed>。
       *[other] 有时爬升恰好止于最新座位，这就是一个<fixed>不动点 ◆</fixed>。不过这里的几段爬升都没有不动点。
    }
beat-up-from-foot =
    { $steps ->
        [0] { $n } 人的圈正好在一段爬升的起点：
       *[other] 从 <count>{ $end }</count> 人开始的那段爬升，往上走 <count>{ $steps }</count> 步就是 { $n } 人的圈：
    }<sum><last>{ $seat }</last> = { $base } + { $k } × ({ $n } − <count>{ $end }</count>)。</sum>

beat-first-peak =
    { $earlier ->
        [0] 每段爬升都是直线，所以只需看它的两端。从一个 <extremal>▲</extremal> 出发：共 { $n } 人时，<last>{ $seat } 号</last>胜出。
       *[other] 每段爬升都是直线，所以只需看它的两端。从途中的这个 <extremal>▲</extremal> 看起：共 { $n } 人时，<last>{ $seat } 号</last>胜出。
    }
beat-hop = 到 { $foot } 人时落到 { $base } 号，差距是 { $gap }。差距每步缩小 { $gain }，这段爬升就有 { $steps } 步。所以直接<count>跳</count>到 { $n } 人。
beat-down-from-peak =
    { $steps ->
        [0] 这一跳正好落在 { $n } 人处，所以不用再减：
       *[other] 这已经超过了 { $n } 人，所以沿这段爬升往回退，每步减 { $k }：
    }<sum><last>{ $seat }</last> = { $base } − { $k } × ({ $end } − { $n })。</sum>
beat-also-from-foot = 从 <extremal>▼</extremal> 往上走，得到的是同一个座位：<sum><last>{ $seat }</last> = { $base } + { $k } × ({ $n } − <count>{ $end }</count>)。</sum>

beat-ring = { $n } 人的游戏还有一种玩法：不再回到“1”，而是一直往下报数。
beat-unrolled = 把圈展开成一行，这样每一轮就可以各占一行。
beat-first-lap = 第一轮，大家从 1 报到 { $last }。报到 <count>{ $k } 的倍数</count>的人出圈。
beat-second-lap = 第二轮，留下的人接着报数，从 { $first } 报到 { $last }。
beat-all-laps = 每报到一个 <count>{ $k } 的倍数</count>，就有一人出圈。所以 { $n } 人中的最后一人报的是 <sum>{ $k } × { $n } = <last>{ $last }</last>。</sum>
beat-follows-back = 跟着报 <last>{ $last }</last> 的人往回找。在他相邻的两次报数之间，圈里其余的人各报一次，所以由后一个数可以算出前一个数。
beat-first-row = 第一轮里，每人报的就是自己的座位号，所以 <last>{ $seat } 号</last>胜出。这样倒推，就是高德纳（Donald Knuth）的算法。

beat-power = 留到最后的人胜出。先看一个能不断减半的圈：{ $power } 人，报“2”的人出圈。
beat-halves = 一轮下来，恰好一半的人出圈。剩下 { $half } 人，又是 1 号报“1”。
beat-halves-to-one = 每过一轮，人数减半，又从 1 号开始。所以有 2、4、8、16……人时，<b>最先报数的人<last>胜出</last></b>。
beat-sheds = 再看 { $n } 人，也就是 { $power } + <count>{ $extra }</count> 人。先玩到有 <count>{ $extra }</count> 人出圈为止。
beat-power-remains = 现在剩下 { $power } 人，所以这时最先报数的人胜出，他的座位号是 <sum>2 × { $extra } + 1 = <last>{ $seat }</last>。</sum>
beat-digits = 把 { $n } 写成二进制。<count>首位的 1</count> 表示 { $power }，其余各位合起来是 { $extra }。
beat-rolls = 把<count>首位的 1</count> 移到末尾，相当于把 { $extra } 乘 2 再加 1，得到的就是胜出座位：<last>{ $seat }</last> 号。

beat-even-circle = 先看偶数圈：{ $n } 人，报“2”的人出圈。
beat-evens-leave = 一轮下来，偶数号全部出圈。剩下 { $half } 人，又是 1 号报“1”。
beat-even-numbers = 给每人一个<count>新号码</count>。这就是一局 { $half } 人的游戏，每人的座位号是<b>新号码的 2 倍减 1</b>。
beat-even-winner = 把这局小一点的游戏玩完：新号码 <count>{ $number }</count> 胜出。所以 { $n } 人时，胜出座位是 <sum>2 × <count>{ $number }</count> − 1 = <last>{ $seat }</last>。</sum>
beat-odd-lap = 再看奇数圈：{ $n } 人。偶数号出圈后，1 号也出圈。还是剩下 { $half } 人。
beat-odd-numbers = 还是那局 { $half } 人的游戏，只是从 3 号开始。现在每人的座位号是<b><count>新号码</count>的 2 倍加 1</b>。
beat-odd-winner = 还是新号码 <count>{ $number }</count> 胜出。所以 { $n } 人时，胜出座位是 <sum>2 × <count>{ $number }</count> + 1 = <last>{ $seat }</last>。</sum>
beat-ladder =
    把 { $n } 不断减半，直到 1。再往回算，每次乘 2：偶数圈减 1，奇数圈加 1。<sum>2 × <count>{ $number }</count> { $odd ->
        [yes] +
       *[no] −
    } 1 = <last>{ $seat }</last>。</sum>

exercise-one-more = 轮到你了：{ $n } 人时几号胜出？
exercise-next-climb = 轮到你了：下一段爬升从 { $foot } 人、{ $base } 号开始。{ $n } 人时几号胜出？
exercise-next-hop = 轮到你了：下一段爬升从 { $foot } 人开始，差距是 { $gap }。这一跳落在多少人处？
exercise-how-many-left = 轮到你了：有人刚报完 { $number }。这时已有几人出圈？
exercise-past-power = 轮到你了：{ $n } 人时几号胜出？
exercise-doubled = 轮到你了：人数加倍到 { $n } 人时，几号胜出？
exercise-hint-one-more = 还不对。在 { $n } 人的圈里，从 { $before } 号前进 { $k } 位。
exercise-hint-next-climb = 还不对。从 { $base } 号算起，{ $foot } 人之后每多一人加 { $k }，直到 { $n } 人。
exercise-hint-next-hop = 还不对。{ $gap } 里有几个完整的 { $gain }？把这个数加到 { $foot } 上。
exercise-hint-how-many-left = 还不对。每报到一个 { $k } 的倍数就有一人出圈。到 { $number } 为止有几个？
exercise-hint-past-power = 还不对。让 { $n } 人玩到只剩 { $power } 人。这时谁最先报数？
exercise-hint-doubled = 还不对。一轮后 { $n } 人剩下 { $half } 人，其中新号码 { $seat } 胜出。他的座位是几号？
exercise-right = 对，是 { $answer }。你不用玩就算出来了。
exercise-check = 检查
exercise-answer = 你的答案

reason-title = 简单地说
reason =
    { $kind ->
        [climb] 每多一人，胜出座位就前进 { $k } 位。共 { $foot } 人时，它刚刚绕回到 { $base } 号；从那里到 { $n } 人，它一直在爬升。
        [wrap] 如果少一人，胜出的是 { $before } 号。多出的一人使它前进 { $k } 位，于是越过圈的末尾，绕了回来。
        [alone] 只有一个人时，他直接胜出。
       *[plain] 大家按座位顺序出圈，所以号码最大的座位胜出。
    }
reason-sum =
    { $kind ->
        [climb] <last>{ $seat }</last> = { $base } + { $k } × ({ $n } − { $foot })
        [wrap]
            { $laps ->
                [1] <last>{ $seat }</last> = { $before } + { $k } − { $n }
               *[other] <last>{ $seat }</last> = { $before } + { $k } − { $laps } × { $n }
            }
       *[plain] { "" }
    }
reason-of-game = 这些证明和算式只适用于论文中的游戏。你的游戏要实际玩一遍才能找出胜出座位：“{ proof-title-laps }”下的表格列出了每一次报数。
reason-rules = 这里的座位号是从报“1”的人起、沿报数方向数的。按你的自定义规则，这个座位是 { $relabelled } 号。

laps-title = 每一轮
laps-caption = 圈里有 { $n } 个座位。
laps-to-the-end = 这里一直报数，直到所有人都出圈。
laps-of-game =
    每当有人将在同一轮里第二次报数，就开始新的一轮。{ $isAcross ->
        [yes] 每个回合都记作一次报数：从轮到的人起，报到他对面的人为止。
       *[no] { "" }
    }
laps-heading-lap = 轮次
laps-heading-said = 报的数
laps-heading-speak = 谁报数后留下
laps-heading-spared = 谁失去一次机会
laps-heading-leave = 谁出圈
laps-heading-stay = 谁留下
laps-numbers =
    { $count ->
        [1] { $first }
       *[other] { $first } 到 { $last }
    }
laps-too-many = 表格最多列到 n = { $most }。
laps-shortened = 共 { $count } 轮，这里是前 { $shown } 轮。CSV 中有全部轮次。

## Theory: the paper's results

notes-formulas = 这个证明背后的公式
notes-other-n = 例子最多到 n = { $most }，所以这里取 n = 41。
notes-other-k = 例子要求 k 在 2 到 { $most } 之间，所以这里取 k = 3。
notes-standard-rules = 例子按标准规则计算，没有采用你的自定义规则。
notes-step-title = 欧拉递推
notes-step = 把胜出座位，即留到最后的座位号，记作 <i>J<sub>k</sub></i>(<i>n</i>)。从 <i>n</i> + 1 人的圈开始，让一人出圈。剩下的是一个 <i>n</i> 人的圈，只是报数的起点前进了 <i>k</i> 位。所以它的胜出座位也前进 <i>k</i> 位，超过末尾就绕回开头（定理 2）。
notes-step-worked = 代入你的数，<i>J</i><sub>{ $k }</sub>({ $n }) 等于 { $j }。前进 { $k } 位得到 { $jPlusK }，在 { $nNext } 人的圈里就是 { $jNext } 号。
notes-climb-title = 先爬升，再绕回
notes-climb = 每多一人，只增加一个座位，胜出座位却前进 <i>k</i> 位。所以图像以斜率 <i>k</i> 爬升，与直线 <i>J</i> = <i>n</i> 的差距每步缩小 <i>k</i> − 1。它不能越过这条直线。即将越过之前的那个点是<b>高极值点</b> ▲。再走一步，它就绕回到一个小于 <i>k</i> 的座位号，这是<b>低极值点</b> ▼。
notes-climb-worked = 图像从 <i>n</i> = { $low } 处的 { $lowJ } 号，爬升到 <i>n</i> = { $nextHigh } 处的 { $nextHighJ } 号。弧线表示一次跳跃，从一个高极值点跳到下一个。
notes-high-title = 从一个高极值点到下一个
notes-high = 爬升是直线，不必逐点计算。取一个高极值点 <i>n</i> ≥ 2<i>k</i> − 3，设其胜出座位为 <i>J</i>。只需一个余数 <i>r</i> 和一个修正量 <i>c</i>，就能确定爬升在哪里结束（推论 10）。若 <i>r</i> < <i>k</i> − 2 − (<i>n</i> − <i>J</i>)，则 <i>c</i> 为 1，否则为 0。
notes-high-worked = 在 <i>n</i> = { $high } 处，胜出座位是 { $highJ } 号。所以 <i>r</i> = { $highR }，不等式右边是 { $highBound }，<i>c</i> = { $highC }。
notes-high-algorithm = 这样一直跳到超过你的 <i>n</i>，就是论文中的极值点（Extremal）算法。
notes-low-title = 从一个低极值点到下一个
notes-low = 低极值点之间也可以这样跳跃（推论 11），<i>r</i> 的定义相同。这时若 <i>r</i> < <i>J</i>，则 <i>c</i> 为 1，否则为 0。
notes-low-worked = 在 <i>n</i> = { $low } 处，胜出座位是 { $lowJ } 号，所以 <i>r</i> = { $lowR }，<i>c</i> = { $lowC }。
notes-fixed-title = 不动点之后是什么
notes-fixed = 有时爬升恰好止于那条直线上：<i>J<sub>k</sub></i>(<i>n</i>) = <i>n</i>，这就是<b>不动点</b> ◆。这时只要 <i>n</i> ≥ <i>k</i> − 1，从 <i>n</i> 号前进 <i>k</i> 位，就会经过新增的那个座位，落在 <i>k</i> − 1 号（命题 4）。圈更小时，则要绕回不止一次。
notes-fixed-worked = 不超过你的 <i>n</i> 的最大不动点是 { $fixed }。在 <i>n</i> = { $afterFixed } 处，胜出座位是 { $afterFixedJ } 号。
notes-binary-title = <i>k</i> = 2 时，把二进制数循环移位
notes-binary = 如果 <i>n</i> 是 2 的幂，每一轮都去掉偶数位置上的人，然后又从 1 号开始，所以 1 号留到最后。否则，先让 <i>L</i> 人出圈，直到剩下的人数是 2 的幂。下一个报数的人是 2<i>L</i> + 1 号，他留到最后。
notes-binary-digits = 用二进制来看，就是把首位的 1 移到末尾。
notes-halve-title = <i>k</i> = 2 时，把 <i>n</i> 减半的递推式
notes-halve = 一轮下来偶数号全部出圈；如果是奇数圈，1 号随后也出圈。剩下的人换上新号码，就是一个只有一半大的圈。所以从 <i>J</i><sub>2</sub>(1) = 1 出发：
notes-halve-book = 每减半一次，就用掉 <i>n</i> 的一个二进制位。Graham、Knuth 和 Patashnik 的<cite>《具体数学》</cite>第 1 章就是这样解这个问题的。
notes-knuth-title = 高德纳算法
notes-knuth = 高德纳算法从最后报出的数 <i>kn</i> 出发，一轮一轮往回推。把每个数写成 <i>kn</i> + 1 − <i>D</i>，那么最后一个数对应 <i>D</i> = 1。往回推一轮就是做一步 <i>f</i>(<i>D</i>) = <i>D</i> + ⌈<i>D</i>/<i>q</i>⌉，其中 <i>q</i> = <i>k</i> − 1。一旦 <i>D</i> 超过 <i>qn</i>，这个数就在第一轮里，而第一轮报的数就是座位号。所以胜出座位是 <i>kn</i> + 1 − <i>D</i>。
notes-knuth-worked = 代入你的数，<i>D</i> 最终等于 { $finalD }，座位号是 { $jumpD } + 1 − { $finalD } = { $j }。
notes-jump-title = 跨步：本站如何算到一百万位
notes-jump = 每一步都把 <i>q</i> 的倍数恰好乘以 <i>k</i>/<i>q</i>，只有余数部分需要取整。所以连走 <i>t</i> 步时，<i>D</i> 的绝大部分只需做一次乘法：
notes-jump-worked = 举一个跨步的例子：取 <i>D</i> = { $jumpD }，<i>t</i> = { $jumpT }。那么 <i>a</i> = { $jumpA }，<i>b</i> = { $jumpB }，只有 <i>b</i> 需要一步一步走，最后走到 { $jumpMoved }。
notes-jump-halves = 让 <i>b</i> 一步一步走，又是同样的问题，所以可以把它分成两半，每一半再分成两半。几百万步就变成了每一层的几次大数乘法。
notes-open-title = 已知的结果与未解决的问题
notes-open = <i>k</i> = 2 时，不动点是 2<sup><i>i</i></sup> − 1。对更大的 <i>k</i>，论文提出了一个问题：找出从一个不动点直接求下一个的递推公式。两位作者在 2024 年找到了 <i>k</i> = 3 时的公式（<cite>Integers</cite> 24, A115）。对 <i>k</i> = 4，一篇预印本给出了迭代方法，但没有闭式；对 <i>k</i> ≥ 5，据我们所知还没有结果。本站通过搜索列出不动点，适用于任意的 <i>k</i>。
notes-open-theorem = 论文的定理 13 断言不动点有无穷多个。本站的所有计算都与此相符，但其证明中有一步我们未能补全，所以本站的搜索都不依赖这个定理。
notes-source-title = 名称由来与出处
notes-name = 历史学家弗拉维奥·约瑟夫（Flavius Josephus）记载：公元 67 年约德法特（Yodfat）被围时，他和另外 40 人被困，大家抽签决定赴死的先后，而他是最后剩下的两人之一。围成一圈报数到 3，是后人改编的说法。
notes-source = 这些结果出自 Yunier Bello-Cruz 和 Roy Quintero-Contreras 的论文 <cite>Analytical Study and Efficient Evaluation of the Josephus Function</cite>。这里的表述和跨步方法并非出自他们。
