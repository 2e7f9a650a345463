challenge-levels =
    .aria-label = 关卡
challenge-level = 第 { $level } 关
challenge-level-small = 小圈子
challenge-level-doubling = 人数翻倍
challenge-level-one-more = 多来一个人
challenge-level-any-circle = 任意人数
challenge-level-crowd = 人山人海
challenge-level-threes = 报数到 3
challenge-ending = 终点
challenge-wins = 已连赢 { $wins } 局，过关需要 { $needed } 局
challenge-reset =
    .aria-label = 重新开始
    .title = 重新开始
challenge-reset-question = 要从第一局重新开始吗？这里的成绩会被清除。
challenge-reset-yes = 重新开始
challenge-reset-no = 接着玩
challenge-unsaved = 这个浏览器无法保存你的进度，关闭页面后进度就没有了。

challenge-ask = { $n } 个人，<you>你</you>坐哪里？
challenge-how =
    大家围成一圈报数：{ $k ->
        [2] <count>1、2、1、2……</count>
       *[other] <count>1、2、3、1、2、3……</count>
    }报到 <count>{ $k }</count> 的人出圈。点一个座位，争取<last>留到最后</last>。
challenge-rule = 报到 <count>{ $k }</count> 的人出圈。
challenge-in-threes = <b>换个玩法！</b>大家报 <count>1、2、3</count>，报到 <count>3</count> 的人出圈。
challenge-one-more = 又来了一个人。
challenge-josephus = 这就是约瑟夫斯故事里的那个圈。
challenge-clue = { $n } 个人时，<last>{ $last } 号</last>留到最后。
challenge-advice-doubling = 每过一轮，这个圈正好少一半人。谁会留下来？
challenge-advice-any-circle = 你已经知道 8、16、32 个人时谁会赢。能从那里接着往下推吗？
challenge-advice-crowd = 人太多，数不过来啦！接着翻倍：16、32、64……然后输入座位号，或沿着圆圈拖动。
challenge-lacks-seat = <b>请先选座位。</b>点一个座位，或输入 1 到 { $n } 之间的整数。
challenge-past-last-seat = <b>座位从 1 号到 { $n } 号。</b>{ $n } 号之后又回到 1 号。
challenge-circle = 一个有 { $n } 个座位的圈，从 1 号开始报数。
challenge-seat = 座位
    .placeholder = ?
challenge-seat-before = −
    .aria-label = 前一个座位
challenge-seat-after = +
    .aria-label = 后一个座位
challenge-go = 开始！
challenge-playing = <you>{ $seat } 号</you>能留到最后吗？
challenge-skip = 跳过
challenge-next = 下一局
challenge-next-level = 下一关
challenge-finish = 完成

challenge-won = 你<last>留到了最后</last>！
challenge-new-dot = 你的图上多了一个点。
challenge-more = 再连赢 { $wins } 局就能过关。
challenge-missed = 这次是 <last>{ $last } 号</last>留到最后。
challenge-so-close = 就差一点！
challenge-left = 你坐的 <you>{ $seat } 号</you>{ ORDINAL($place) } 个出圈。
challenge-order = 出圈顺序：{ $order }。
challenge-even-seat = 偶数号都在第一轮出圈。
challenge-new-streak = 重新开始攒星星吧！
challenge-passed = 第 { $level } 关通过！
challenge-found-small = 发现了吗？偶数号都在第一轮就出圈了。
challenge-found-doubling = 有 2、4、8、16、32……个人时，<last>1 号</last>留到最后。这些数叫作 <b>2 的幂</b>。
challenge-found-one-more = 每多一个人，<last>胜出座位</last>就前进 <count>2</count> 位。
challenge-found-any-circle = 人数每到 2 的幂，胜出座位就回到 <last>1</last> 号。之后每多一个人，就前进 <count>2</count> 位。
challenge-found-crowd = 人再多，你的规律也管用。1000 比 512 多 <count>488</count>，所以胜出座位是 <sum>1 + 2 × <count>488</count> = <last>977</last></sum>。
challenge-found-threes = 每多一个人，胜出座位就前进 <count>3</count> 位。传说约瑟夫斯选的也是 <last>31 号</last>。
challenge-plot =
    .aria-label = 你的图：每种人数对应的胜出座位。后面的表格里是同样的数。
challenge-table =
    .aria-label = 你玩过的圈
challenge-people = 人数
challenge-last-seat = 胜出座位

challenge-hint = 看看提示
challenge-hint-title = 再看看这 { $n } 个人
challenge-hint-again = 再看一遍
challenge-hint-next = 然后呢？
challenge-hint-done = 我来试试
challenge-hint-evens-leave = 一轮下来，偶数号都出圈了，又轮到 1 号报“1”。下一局，先用手指数一数再坐下。
challenge-hint-odd-lap = 一轮下来，偶数号都出圈了，接着 1 号也出圈。下一局，先用手指数一数再坐下。
challenge-hint-halves = 一轮下来，一半的人出圈了。现在轮到谁报<count>“1”</count>？
challenge-hint-halves-to-one = 减半，再减半。每一轮都是谁先报数？人数再翻一倍，会有不同吗？
challenge-hint-first-leaves = 只看第一次报数：<count>{ $leaver }</count> 号出圈，还剩 { $smaller } 个人。
challenge-hint-ring-closes = 现在从 { $next } 号开始报数。把它转到最上面。
challenge-hint-second-numbers = 给每人一个<count>新号码</count>。这不就是 { $smaller } 个人的圈吗！
challenge-hint-known-seat = 那个圈里，<count>新号码 { $before }</count> 留到最后，也就是这里的 <last>{ $seat } 号</last>。从 { $before } 号前进了几位？
challenge-hint-sheds = { $n } 比 { $power } 多 <count>{ $extra }</count>。先让 <count>{ $extra }</count> 个人出圈。每出圈一人，箭头就前进 2 位。
challenge-hint-power-remains = 现在剩下 { $power } 人，由 <last>{ $seat } 号</last>开始报数。{ $power } 人时，谁先报数谁就赢。下一次，哪个 2 的幂能帮上你？
challenge-hint-skips-ahead = 从一个容易的小圈想起：{ $n } 个人时，<last>{ $seat } 号</last>留到最后。
challenge-hint-ends-on-climb = 再来 <count>{ $steps }</count> 个人，每来一个，胜出座位就前进 { $k } 位。下一局你从多少人想起？
challenge-hint-ends-on-wrap = { $smaller } 个人时，{ $before } 号留到最后。再来一个人，胜出座位绕过起点，到了 <last>{ $seat } 号</last>。

challenge-ending-title = 你找到规律了！
challenge-ending-dots = <last>你的点</last>，就在数学家研究的这张图上。
challenge-ending-rule-2 = <b>报数到 2：</b>有 2、4、8、16……个人时，1 号留到最后。每多一个人就加 2。
challenge-ending-rule-3 = <b>报数到 3：</b>每多一个人，就沿着圆圈前进 3 位。
challenge-ending-plot = 报数到 { $k } 时的胜出座位。点沿直线爬升，绕过起点时就落下来。
challenge-ending-names = 每段爬升的两端叫<extremal>极值点 ▼▲</extremal>。在<fixed>不动点 ◆</fixed>，两个数相同：7 个人报数到 2，7 号留到最后。
challenge-explore = 去探索任意的圈

challenge-homework = 作业 { $set }
challenge-homework-round = 作业 { $set } · 第 { $place } 局，共 { $rounds } 局
challenge-score = { $rounds } 局中赢了 { $wins } 局
challenge-count = 报数到
challenge-my-seat = 我的座位
challenge-card-line =
    { $n } 个人，报数到 { $k }：{ $won ->
        [yes] { $seat } 号 ✓
       *[no] { $seat } 号（留到最后的是 { $last } 号）
    }
challenge-practice = 这是练习，不是考试。成绩不会发送到任何地方：把这张卡片给老师看，或者复制下来。
challenge-copy = 复制我的成绩
challenge-copied = 成绩已复制。
challenge-to-levels = 去闯关
