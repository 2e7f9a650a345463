## Refusals. $what is one of the names in the two sections after this one.

refusal-under-limit = { $what }不能小于 { $least }。
refusal-over-limit = { $what }不能大于 { $most }。
refusal-outside-circle = { $what }太大：圈里只有 n 个人。
refusal-backward-range = “起点”不能大于“终点”。
refusal-start-and-first-out = 起始座位和最先出圈的座位只能指定一个：请清空其中一个输入框。
refusal-seat-leaves-first = 没有哪个 k 能保住这个座位，因为按规则它最先出圈。
refusal-no-saving-step = 没有哪个 k 能恰好保住这些座位。随着 k 增大，游戏会循环重复，而所有情形都已排除。
refusal-over-work-cap =
    { $what }太大，计算需要{ $unit ->
        [ages] 数百万年
        [years] 约 { $time } 年
        [days] 约 { $time } 天
        [hours] 约 { $time } 小时
        [minutes] 约 { $time } 分钟
       *[seconds] 约 { $time } 秒
    }，超过了约 1 分钟的计算上限。
refusal-search-stopped = { $what }还没有找到，搜索就已达到约 1 分钟的计算上限。
refusal-empty = { $what }为空：请输入一个整数。
refusal-unexpected = { $what }无法识别：其中不应出现“{ $character }”。
refusal-unfinished = { $what }没有写完：缺少一个数或“)”。
refusal-bad-groups = { $what }的数位分组有误：请检查分隔符。
refusal-ambiguous = { $what }有歧义：“{ $mark }”可能是小数点，也可能是千位分隔符。如果是后者，请输入 { $digits }。
refusal-not-whole = { $what }不是整数。
refusal-negative = { $what }是负数：它必须是正整数。
refusal-too-big = { $what }太大：任何数都不能超过 10^1000000。
refusal-too-complex = { $what }包含的运算太多：请化简。
refusal-too-long = { $what }太长：最多约 10,000 位。
refusal-not-a-choice = { $what }必须是以下之一：{ $choices }。
refusal-not-a-flag = { $what }必须是 1 或 0。
refusal-too-many-items = { $what }最多只能列出 { $count } 个值。
refusal-over-size = { $what }必须在 −{ $most } 到 { $most } 之间。
refusal-zero-count = { $what }中有 0，而报数值为 0 时数不到任何人。
refusal-no-words = { $what }中没有可以念的字词。
refusal-too-many-words = { $what }最多只能有 { $count } 拍。
refusal-no-worker = 这项计算需要后台线程，但浏览器不允许运行。请刷新页面，或换用小一些的数。
refusal-worker-lost = 这项计算两次中途停止，可能是内存不足。请换用小一些的数。
refusal-fault = 页面在计算时出错，没有得到答案。请刷新页面。
seat-below-first = { $what }不能小于 1，除非座位从 0 开始编号。
seat-not-in-circle = { $what }是 { $seat } 号，不在 { $n } 人的圈里：请在“自定义规则”中修改，或增大 n。

## What the engine's refusals are about

subject-n = n{ " " }
subject-k = k{ " " }
subject-m = m{ " " }
subject-seat = 座位号
subject-start = 起始座位号
subject-first-out = 最先出圈的座位号
subject-from = “起点”
subject-to = “终点”
subject-index = 序号
subject-count = 个数
subject-counts = 每个报数值
subject-grow = 增量
subject-held = 每人手中的数
subject-lives = 机会次数
subject-length-of-counts = 报数值的个数
subject-each-of-seats = 要保住的座位号
subject-length-of-seats = 要保住的座位个数
subject-n-in-game = 这个游戏必须逐步模拟，所以 n{ " " }
subject-n-and-lives = n 和机会次数
subject-least-saving-step = 能保住这些座位的最小的 k{ " " }
subject-step-saving-seats = 能保住这些座位的 k{ " " }
subject-remaining = 留下的人数
subject-each-of-ns = 每个 n{ " " }
subject-length-of-ns = 圈的个数
subject-numbers-said = 要列出各轮的表格，报数的总次数
subject-values = 值的个数
subject-extremal-points = 极值点的个数
subject-list-digits = 列表中的总位数
subject-fixed-point-at-index = 该序号对应的不动点
subject-point-at-index = 该序号对应的点
subject-n-and-k = n 和 k{ " " }
subject-ns-and-k = n 和 k{ " " }
subject-to-and-k = 范围和 k{ " " }
subject-from-and-to = 范围
subject-index-and-k = 序号和 k{ " " }
subject-count-and-k = 个数和 k{ " " }
subject-experiment = 实验规模
subject-next-fixed-point = 下一个不动点
subject-rank = 该座位的出圈次序
subject-saving-step = 能保住该座位的 k{ " " }
