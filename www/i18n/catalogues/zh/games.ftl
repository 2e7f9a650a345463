## Other games

game-tools = 游戏
change-game = 更换
    .aria-label = 更换游戏
game-name-standard = 报到 k 出圈
game-name-rhyme = 点人童谣
game-name-cards = 纸牌魔术
game-name-lives = 多次机会
game-name-list = 按列表报数
game-name-grow = 递增报数
game-name-primes = 质数报数
game-name-held = 每人拿一个数
game-name-opposite = 对面的人
game-about-standard = 标准游戏：从 1 开始报数，报到 <i>k</i> 的人出圈。
game-about-rhyme = 每人念一拍，念到最后一拍的人出圈。
game-about-cards = 发一张牌，再把下一张放到牌堆底下，要让发出的牌依次是 1、2、3……
game-about-lives = 报到 <i>k</i> 的人失去一次机会，机会用完才出圈。
game-about-list = 每回合取列表中的下一个数作为报数值，遇到负数就反向报数。
game-about-grow = 第一个报数值是 <i>k</i>，此后每回合增加同样多。
game-about-primes = 报数值依次是各个质数：2、3、5、7、11……
game-about-held = 带密码的约瑟夫环：第一次数到 <i>k</i>，此后刚被数到的人手中是几，就数到几。
game-about-opposite = 大家轮流让坐在自己对面的人出圈。
rhyme-label = 童谣（一字一拍；外文词可用 _ 连成一拍）
rhyme-example = 点兵点将，点到谁就是谁
rhyme-beats = 童谣的每一拍
counts-label = 报数值，如“3, −3”或“2, 1”
held-label = 各人手中的数，从第一个座位起
grow-label = 每回合增加
lives-label = 机会次数
deal-first-label = 先发最上面的一张牌
tagline-any-game = <i>n</i> 个人围成一圈。谁留到最后？
k-label-first = 首次数到
game-contradiction = “{ $first }”和“{ $second }”不能用在同一个游戏里：请清空其中一个。
game-reaches-zero = 报数值在第 { $turn } 回合会变成 0，而 0 数不到任何人。请让报数值递增，或者让它跳过 0。
game-no-first-out = 每人拿一个数、又有多次机会时，不能指定最先出圈的座位。请指定报“1”的座位。
papers-game-only = 这个视图讲的是标准游戏（总是报数到 { $k }，每人只有一次机会），不是你的游戏。
lesson-papers-game = 这张卡片讲的是标准游戏，它的答案不适用于你的游戏。下一张卡片会换回标准游戏。
use-papers-game = 玩标准游戏
question-papers-game = 这个问题只适用于标准游戏：总是报数到 k，每人只有一次机会。
game-rule-from-zero = 座位从 0 开始编号。
game-rule-opening =
    { $leavesFirst ->
        [yes] { $seat } 号最先出圈
       *[no] 从 { $seat } 号开始
    }，按{ $reverse ->
        [yes] 逆时针
       *[no] 顺时针
    }方向进行。
game-rule-list =
    { $length ->
        [1] 报数值总是 { $counts }。
       *[other] 报数值依次是 { $counts }，循环往复。
    }
game-rule-grow = 报数值依次是 { $counts }，依此类推。
game-rule-primes = 报数值依次是各个质数：2、3、5、7，依此类推。
game-rule-held =
    各人手中的数依次是 { $held }{ $isRepeated ->
        [yes] ，绕圈重复
       *[no] { "" }
    }。第一个报数值是 { $first }，此后改用刚被数到的人手中的数。
game-rule-rhyme =
    每人念“{ $opening }{ $isCut ->
        [yes] ……
       *[no] { "" }
    }”中的一拍，相当于报数到 { $count }。
game-rule-negative = 报数值为负时，反向报数。
game-rule-fate =
    { $isRhyme ->
        [yes] 念到最后一拍的人
       *[no] 被数到的人
    }{ $lives ->
        [1] 出圈。
       *[other] 失去一次机会，{ $lives } 次机会用完就出圈。
    }
game-rule-opposite =
    { $leavesFirst ->
        [yes] { $seat } 号最先出圈。然后
       *[no] 从 { $seat } 号开始，
    }按{ $reverse ->
        [yes] 逆时针
       *[no] 顺时针
    }方向，大家轮流让对面的人出圈；如果对面有两人，就让先数到的那个出圈。
game-rule-dealing =
    { $under ->
        [0] 从最上面起依次发牌。
       *[other]
            { $dealsFirst ->
                [yes] 发出最上面的一张牌，再把 { $under } 张牌逐张移到底下，如此重复。
               *[no] 把最上面的 { $under } 张牌逐张移到底下，再发出下一张，如此重复。
            }
    }
game-rule-cards = 每个座位对应牌堆中从上往下的一个位置，出圈就是发出那张牌。
game-rule-remain = 剩下 { $remain } 人时游戏结束。
moment-lost-life = { $seat } 号失去一次机会，还剩 { $lives } 次。
moment-next-count =
    从 { $seat } 号开始，按{ $clockwise ->
        [yes] 顺时针
       *[no] 逆时针
    }方向报数到 { $count }。
pattern-of-turns = “每多一人，胜出座位就前进 k 位”是标准游戏的规律。这里仍然可以倒推：从只剩最后一人开始，把其他人按后出圈先放回的顺序，逐个放回那一回合报数结束的位置。
pattern-of-seats = “每多一人，胜出座位就前进 k 位”是标准游戏的规律。这里每个回合都与谁坐在哪里有关，所以本站靠模拟整局游戏来求每个胜出座位。
pattern-of-opposite = “每多一人，胜出座位就前进 k 位”是标准游戏的规律。这里如果没有自定义规则，当 n 是 3 的幂时，n 号留到最后。此后胜出座位依次是 1、2、3……直到 n 翻倍，再往后每次增加 2。
plot-key-of-game = <i>L</i>(<i>n</i>) 是你的游戏中留到最后的座位。在红点处，留到最后的正是 <i>n</i> 号。
plot-game-stops = 这个游戏的每个点都必须逐步模拟，所以图像只画到 n = { $most }。
plot-game-house-rules = 图像没有考虑你的自定义规则。
plot-game-no-compare = 只有标准游戏才能对比不同的 k 值。
export-game-values-too-far = 这个游戏的值最多算到 n = { $most }。请调小“终点”。
picture-game-diagonal = L = n
picture-count-to = 报数到 { $count }
picture-places-on = 前进 { $count } 位
picture-word = “{ $word }”
picture-seat =
    { GIVEN($name) ->
        [yes] { $name }
       *[no] { $seat } 号
    }
picture-points-across = 指向对面
picture-is-opposite = 坐在对面
picture-loses-life =
    { GIVEN($name) ->
        [yes] { $name }少一次机会
       *[no] { $seat } 号少一次机会
    }
picture-lost-life =
    { GIVEN($name) ->
        [yes] { $name }少了一次机会
       *[no] { $seat } 号少了一次机会
    }
picture-cards = { $count } 张牌
picture-in-a-stack = 叠成一摞
picture-dealt = 发出 { $card } 号牌
stack-title = 牌堆（从上到下）
stack-too-tall = 牌堆最多显示 { $most } 张牌。牌更多时，请看“顺序 CSV”。
sheet-next-turn = 此后每次报数，都从这次报数方向上的下一个人开始。
sheet-rhyme = 童谣是“{ $rhyme }”。
sheet-fixed = 在你的表中，n 是哪些数时，留到最后的正是 n 号？
sheet-open-pattern = 不玩完整局游戏，你能找出谁留到最后吗？说说你试过的办法。
sheet-stack = 把 1 到 n 号牌从上到下叠好，使它们按顺序发出。对 n = { $sizes } 分别试一试。
sheet-stack-answer = n = { $n }：{ $cards }
