## Guess first

leave-predict = 显示答案
guess-first = 先猜一猜
guess-label = 座位
hands-label = 举手数
vote = +1
    .title = 给这个座位加一票
take-vote-back = 撤回
clear-votes = 重新投票
results =
    .aria-label = 每个 n 的胜出座位
reveal-next = 揭晓下一个
hide-results = 全部隐藏
upto-label = 直到 <i>n</i> =
explain-label = 解释规律
guess-none = 点座位投票，然后播放。
guess-missed = 游戏已开始，投票结束。
guess-outside = 你的座位号必须在 { $first } 到 { $last } 之间。
hands-outside = 举手数必须是 0 到 { $most } 之间的整数。
guess-other-size = 这是 { $size } 人的圈。
guess-marked = 已标出你选的 { $seat } 号。现在播放吧。
guess-in = 你选的 { $seat } 号还在圈里。
guess-left = 你选的 { $seat } 号在 { $size } 人中{ ORDINAL($place) } 个出圈。
guess-stayed =
    { $count ->
        [1] 最后剩下的正是你选的 { $seat } 号。猜对了！
       *[other] 你选的 { $seat } 号留到了最后。猜对了！
    }
votes-marked = 目前共 { $total } 票。可以继续投票，或者播放。
votes-in =
    { $count ->
        [0] { $total } 票所选的座位都已出圈。
       *[other] { $total } 票中，有 { $count } 票所选的座位还在圈里。
    }
votes-over =
    { $count ->
        [0] { $total } 票都没有猜对。
       *[other] { $total } 票中有 { $count } 票猜对了。
    }
votes-for-seat = { $seat } 号有 { $count } 票。
votes-closed = 游戏已开始，投票结束。按“{ clear-votes }”可以重来。
votes-too-many = 最多只能投 { $most } 票。
results-last = 胜出
results-seat-people = 排成 { $n } 人的圈
results-reveal = 揭晓 n = { $n }
results-revealed = 共 { $n } 人时，{ $seat } 号留到最后。
pattern =
    { $k ->
        [1] 大家按座位顺序出圈，所以留到最后的是 n 号。
        [2] 每多一人，胜出座位就前进 2 位。如果会超过 n 号，就绕回 1 号接着数。每当 n 是 2 的幂，它就回到 1 号。
       *[other] 每多一人，胜出座位就前进 { $k } 位。如果会超过 n 号，就绕回 1 号接着数。
    }
pattern-reason = n + 1 人的圈里第一个人出圈后，剩下的就是一个 n 人的圈，只是报数的起点前进了 { $k } 位。所以它的胜出座位也前进 { $k } 位。
pattern-shortcut = 速算法：从 n 中减去不超过它的最大的 2 的幂，把差乘 2，再加 1。用二进制来看，就是把 n 的首位移到末尾。
pattern-standard-rules = 这说的是标准规则；你的自定义规则相当于把圈旋转或翻转。
