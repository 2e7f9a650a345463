## Code: a program beside the circle

code-run-title = 看程序怎样运行
code-to-check = 检查我的输出
code-programs =
    .aria-label = 程序
code-program-list = 列表
code-program-queue = 队列
code-program-ring = 循环链表
code-program-recursion = 递归
code-program-loop = 循环取余
code-language = 编程语言
code-language-python = Python
code-language-java = Java
code-language-cpp = C++
code-language-js = JavaScript
code-copy = 复制程序
code-copied = 程序已复制。
code-listing = 程序代码
code-how-to-run = 保存为 { $file }，再运行 { $command }
code-smaller-circle = 为了画得下，这里只演示 { $size } 人。程序本身接受任意的 <i>n</i>。
code-smaller-count = 为了不至于太长，这里只报数到 { $k }。
code-standard-game = 这些程序玩的是标准游戏，由 1 号报“1”。
code-picture = 圆圈，以及程序在内存中保存的内容
code-variables = 变量
code-printed = 输出
code-steps =
    .aria-label = 已执行的行数
code-turn-back =
    .aria-label = 后退一回合
    .title = 后退一回合
code-line-back =
    .aria-label = 后退一行
    .title = 后退一行
code-line-forward = 下一行
code-turn-forward = 下一回合
picture-queue-front = 队头
picture-queue-back = 队尾
picture-call-stack = 调用栈

## What the marked line has just done. <count> and <smaller> are the circle's two numberings.

code-note-read = 读入 <i>n</i> = { $n } 和 <i>k</i> = { $k }。
code-note-fill = 把 1 号到 { $n } 号排成一列。
code-note-remain = 还剩 { $count } 人，继续。
code-note-nobody-remains = 没有人了，程序结束。最后输出的数就是留到最后的人。
code-note-count = <code>count</code> 是 { $count }，小于 { $k }：下一个人会留下。
code-note-counted = 已有 <i>k</i> − 1 = { $passes } 人留下，下一个人出圈。
code-note-print-last = 输出留到最后的 <last>{ $seat }</last> 号。
code-note-first-index = 下标从 0 开始，所以 <code>i = 0</code> 就是 1 号，由他报“1”。
code-note-move-index = <sum>({ $from } + { $k } − 1) % { $size } = { $to }。</sum>这个下标上是 <count>{ $seat }</count> 号。% 让下标从列表末尾绕回开头。
code-note-pop =
    { $moved ->
        [0] 删除并输出 { $seat } 号。<code>i</code> 已越过末尾，下一次 % 会让它绕回来。
       *[other] 删除并输出 { $seat } 号。后面 { $moved } 格前移，所以 <code>i</code> 已经指向下一个人。
    }
code-note-pass = <count>{ $seat }</count> 号报 { $count }，从队头走到队尾。
code-note-dequeue = { $seat } 号报 { $k }。输出他，不再入队。
code-note-first-node = 为 1 号建一个结点，用 <code>head</code> 记住它。
code-note-prev-at-head = <code>prev</code> 是目前的最后一个结点。
code-note-next-seat = { $seat } 号需要一个结点。
code-note-link = 结点 { $from } 现在指向新结点 { $seat }。
code-note-follow = <code>prev</code> 顺着箭头走到结点 { $seat }。
code-note-all-seated = 每个座位都有了结点。
code-note-close = 结点 { $seat } 指回 <code>head</code>，链表连成了环。<code>prev</code> 正好在 1 号之前。
code-note-walk = <code>prev</code> 顺着箭头走到 <count>{ $seat }</count> 号，他报 { $count }。
code-note-mark = <code>prev</code> 的下一个结点是 <count>{ $seat }</count> 号，他报 { $k }。
code-note-unlink = { $from } 的箭头越过 { $seat }，指向 { $to }。这就是 <code>prev</code> 要少走一步的原因。
code-note-print-leaver = 输出 { $seat } 号。环里再没有箭头指向它，其他结点都不用移动。
code-note-points-to-itself = 结点 { $seat } 指向自己，说明只剩它一个。
code-note-call = 要求出 { $size } 人中谁留到最后。函数<count>从 0 开始编号</count>，和 % 一致。
code-note-not-alone = <code>n</code> 是 { $size }，需要先知道少一人时的答案。
code-note-recurse = { $seat } 号出圈。新的调用给其余的人<count>重新编号</count>，写在圆圈外侧。{ $next } 号座位的编号从 { $zero } 变成 <count>0</count>。
code-note-alone = <code>n</code> 是 1：只剩一个人。
code-note-lone-zero = 圈里只有一人时，留到最后的编号是 <count>0</count>。
code-note-receive = { $smaller } 人的圈给出答案 <smaller>{ $j }</smaller>，但这是<smaller>它自己的编号</smaller>，写在内侧。
code-note-grow = 圈扩大到 { $size } 人：其中最先出圈的 { $seat } 号回来了。<code>j</code> 用的还是<smaller>旧编号</smaller>。
code-note-grown = 圈已经达到全部 { $size } 人。
code-note-shift = <smaller>小一号游戏的编号</smaller>比<count>本游戏的编号</count>晚 <i>k</i> 个人开始。所以加上 <i>k</i>，只数还在圈里的人：<sum>(<smaller>{ $j }</smaller> + { $k }) % { $size } = <count>{ $result }</count>。</sum>
code-note-add-one = 编号从 0 开始，座位从 1 开始，所以编号 <count>{ $j }</count> 就是 <last>{ $seat }</last> 号座位。

## Why the formula has its shape

code-why-shift-title = 为什么要 + <i>k</i>？
code-why-shift = <count>从 0 开始给大家编号。</count>最先出圈的是编号 <i>k</i> − 1，于是由编号 <i>k</i> 重新报数。其余的人玩的是少一人的同一个游戏，而他在那里是<smaller>编号 0</smaller>。要把那局的答案换成这局的，就加上 <i>k</i>。% 让它绕圈回来。
code-why-ones-title = − 1 和 + 1 是哪里来的？
code-why-ones = 很多书写成 <code>(J(n − 1) + k − 1) % n + 1</code>，座位从 1 开始。可是 % 的结果是 0 到 <i>n</i> − 1。所以先用 − 1 把座位换成从 0 开始的编号，再用 + 1 换回来。这个程序一直用从 0 开始的编号，只在最后加一次 1。
code-why-show = 在圆圈上看

## What each program costs

code-cost-title = 代价有多大
code-cost-program = 程序
code-cost-for = <i>n</i> = { $n }
code-cost-work-list = 移动的格数：至多 <i>n</i>²/2
code-cost-work-queue = 出队次数：<i>nk</i>
code-cost-work-ring = 走过的箭头：(<i>n</i> − 1)<i>k</i>
code-cost-work-recursion = 栈上的调用：<i>n</i>
code-cost-work-loop = 循环次数：<i>n</i> − 1
code-cost-about = ≈ { $mantissa } × 10{ $exponent }
code-cost-time = 会超时
code-cost-stack = 可能栈溢出
code-cost-integers = 超出整数范围
code-cost-caption = 按 <i>k</i> = { $k } 计算。提示仅供参考，针对限时一两秒的在线评测中的 { $language }。
code-cost-shift = 数组很长时，JavaScript 的 <code>shift()</code> 本身就很慢。
code-cost-onward = <i>n</i> 更大时，可以一次跳过整圈：{ $link }。
code-cost-algorithms = 看论文中的算法

## Checking a visitor's own output

code-check-title = 检查我的输出
code-check-input = 我运行程序时用的是
code-output = 程序的输出
    .placeholder = 粘贴到这里：出圈顺序，或只有留到最后的人
code-output-hint = 最多 { $most } 个字符。内容只留在你的浏览器里，也不会被运行。
code-other-rules = 现在按页面上的游戏来检查，它不是标准游戏。请确认这正是题目要求的游戏。
code-reset-rules = 回到标准游戏
code-taken = 你的输出中的座位号
code-expected = 应该输出的内容
code-right-order = 正确：整个顺序都对。
code-right-leavers = 正确：出圈顺序都对。它没有输出留下的人。
code-right-survivor = 正确：留下的正是他。
code-right-turns = 正确：这是各座位出圈的回合。
code-crashed = 座位号后面有一条错误信息，你的程序可能还有问题。
code-other-game = 这不是本游戏的顺序。你的程序对一个略有不同的游戏是正确的。
code-slip = 还不对，不过有一个常见的疏忽正好会得出这些数。
code-no-cause = 还不对，我们所知的疏忽都不会得出这些数。
code-not-survivor = 还不对：留到最后的是 <last>{ $expected }</last> 号，不是 <smaller>{ $printed }</smaller> 号。
code-possibilities = 只看最后一人，说明不了多少。可能的原因有：
code-ask-for-order = 输出完整的顺序再粘贴过来，就能知道更多。
code-first-wrong = 第 { $place } 个应是 <count>{ $expected }</count> 号，你的程序却输出了 <smaller>{ $printed }</smaller>。
code-first-missing = 你的输出结束得太早。第 { $place } 个应是 <count>{ $expected }</count> 号。
code-first-extra = 顺序是对的，但后面多了一个 <smaller>{ $printed }</smaller>。
code-turn-picture = 那一回合的圆圈
code-look-at = 对照我们的程序（{ $program }）第 { $line } 行：
code-show-line = 看这一行怎样运行
code-adopt = 我要的就是那个游戏：让页面改用它
code-adopt-size = 把 <i>n</i> 设为 { $n }
code-adopt-input = 把 <i>n</i> 设为 { $n }，<i>k</i> 设为 { $k }

code-cause-from-zero = 你的程序从 0 开始给座位编号。这里从 1 开始，所以每个数都要加 1。
code-cause-from-one = 你的程序从 1 开始给座位编号，而页面现在设为从 0 开始。
code-cause-passes = 就像击鼓传花，你的程序把花传了 <i>k</i> 次。这个游戏只传 <i>k</i> − 1 次：最先拿花的人已经报了“1”。
code-cause-start-leaves = 在你的程序里，第一个人直接出圈，然后才开始报数。这里第一回合也要报到 <i>k</i>。
code-cause-other-start =
    { $isOneLate ->
        [yes] 你的程序晚了一个座位才开始：由 { $seat } 号报“1”，之后都数得对。下标应从 0 开始，而不是 1。用循环链表时，应从第一个座位的前一个结点开始。
       *[no] 你的程序从 { $seat } 号开始报数。之后都数得对，所以请检查起点。
    }
code-cause-other-way = 你的程序沿相反的方向报数。
code-cause-turns = 你的程序输出的是每个座位在第几回合出圈。这里要的是每一回合出圈的座位。
code-cause-stops-early = 你的程序在剩下 <i>k</i> − 1 = { $remain } 人时就停了。这里要绕着圈继续报数，直到只剩一人。
code-cause-other-count = 你的程序用的是 <i>k</i> = { $count }。是数错了，还是样例的 <i>k</i> 还写在代码里？
code-cause-other-size = 你的程序用的是 <i>n</i> = { $size }。如果你输入的就是它，请把页面也设成它。否则请检查怎样读入 <i>n</i>、怎样建圈。
code-cause-moves-on = 删除之后，你的程序又多走了一位，漏数了一个人。下一个人已经补到空位上，应由他报“1”。
code-cause-leaver-counts = 在你的程序里，刚出圈的人又报了“1”，所以之后每次都少数一个。应从下一个人开始。
code-cause-last-as-zero = 你的程序把最后一个座位输出成了 0，因为 <code>n % n</code> 是 0。座位号应从 1 开始存，% 只用在下标上。
code-cause-removes-in-for-each = 你的程序在 for-each 循环遍历列表时删除元素，循环因此跳过了下一个人。请改用下标。
code-cause-counts-empty-seats = 你的程序把已出圈的人的座位也数了进去。只数还在圈里的人。
code-cause-restarts-at-head = 你的程序每次都从最小的座位号开始报数。应把位置保留到下一回合。
code-cause-resets-index = 越过列表末尾时，你的程序把下标置为 0，丢掉了没数完的部分。请改用 % 绕回。
code-cause-prints-index = 你的程序输出的是列表的下标。应输出存在那里的座位号。

code-unread-too-long = 超过了 { $most } 个字符。请用较小的 <i>n</i> 运行程序，或只粘贴留到最后的人。
code-unread-no-numbers = 这段文字里没有座位号。请只粘贴座位号，例如 3 6 2。
code-unread-layout = 我们分不清哪些数是座位号。请按出圈顺序只粘贴座位号。
code-unread-other-input = 开头好像是另一组 <i>n</i> 和 <i>k</i>。如果不是，请只粘贴座位号。
code-unread-only-survivor = 超过 { $most } 人时，只检查留到最后的人。请只粘贴这个数，或试试较小的 <i>n</i>。
code-unread-too-large = 这个圈太大，无法检查。请试试较小的 <i>n</i>。
