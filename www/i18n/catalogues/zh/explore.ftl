## The circle and the plot

circle-title = 圆圈
speed-label = 速度
circle =
    .aria-label = 圆圈。按空格键播放或暂停，按方向键单步移动。Shift 加方向键跟踪一个座位。
    .aria-roledescription = 图示
step-back =
    .aria-label = 上一步
    .title = 上一步
step-forward =
    .aria-label = 下一步
    .title = 下一步
step-slider =
    .aria-label = 已进行的回合数
order-title = 出圈顺序
plot-title = 每个 <i>n</i> 谁留到最后
scale =
    .aria-label = 坐标刻度
scale-linear = 普通刻度
scale-log = 对数刻度
scale-ratio = 座位号占 n 的比例
zoom-out =
    .aria-label = 缩小
    .title = 缩小
zoom-in =
    .aria-label = 放大
    .title = 放大
zoom-reset =
    .aria-label = 重置缩放
    .title = 重置缩放
plot-key = 每个点表示 <i>n</i> 人时几号座位胜出。每段斜坡的两端是蓝色；如果正是 <i>n</i> 号胜出，顶端就是红色。
plot =
    .aria-label = 胜出座位随 n 变化的图像。按左右方向键逐点移动，同时按住 Shift 键则平移。按加号和减号缩放，按 0 重置。按 L 收听。
    .aria-roledescription = 图像
from-label = 起点
from-slider =
    .aria-label = 起点，滑块
to-label = 终点
to-slider =
    .aria-label = 终点，滑块
jumps-lead = 跳到一个点
jump-extremal = 极值点
previous-extremal =
    .aria-label = 上一个极值点
next-extremal =
    .aria-label = 下一个极值点
jump-fixed = 不动点
previous-fixed =
    .aria-label = 上一个不动点
next-fixed =
    .aria-label = 下一个不动点
show-n = 定位到当前 <i>n</i>
show-values-label = 表格
show-plot =
    { $pane ->
        [circle] 圆圈
        [results] 表格
       *[plot] 图像
    }
values-title = 图像的数据表
play = 播放
pause = 暂停
restart = 重来
circle-other-size = 圆圈最多画 { $most } 个座位。这里用 { $size } 人演示规则，与上面的答案无关。
order-empty = 还没有人出圈。
order-list =
    { $earlier ->
        [0] { $seats }
       *[other] （此前还有 { $earlier } 人）{ $seats }
    }
moment-left = { $seat } 号{ ORDINAL($place) } 个出圈。
moment-seated = 圈里有 { $count } 人。
moment-over =
    { $count ->
        [1] { $seats } 号留到了最后。
       *[other] 剩下的是 { $seats } 号。
    }
plot-k-too-large = 图像最多画到 k = { $most }，所以无法显示你的 k。
plot-standard-rules = 图像显示的是标准的 { $function }(n)，没有采用你的自定义规则。
plot-description =
    n 从 { $from } 到 { $to } 时的 { $function }(n)。可见范围内的不动点：{ $k ->
        [1] 所有的点
       *[other]
            { GIVEN($fixed) ->
                [no] 无
               *[yes] { $fixed }
            }
    }。
plot-window = 当前显示 n 从 { $from } 到 { $to }。
no-previous-extremal = 在 1 到 { $most } 之间没有上一个极值点。
no-next-extremal = 在 1 到 { $most } 之间没有下一个极值点。
no-previous-fixed = 在 1 到 { $most } 之间没有上一个不动点。
no-next-fixed = 在 1 到 { $most } 之间没有下一个不动点。
point-kind =
    { $fixed ->
        [yes]
            { $kind ->
                [both] 不动点、低极值点兼高极值点
                [high] 不动点、高极值点
               *[other] 不动点
            }
       *[no]
            { $kind ->
                [both] 低极值点兼高极值点
                [low] 低极值点
                [high] 高极值点
               *[ordinary] 普通点
            }
    }
point-tooltip =
    n = { $n }
    { $function }(n) = { $seat }
    { $kind }
point-spoken = n = { $n }，{ $function }(n) = { $seat }，{ $kind }。
values-kind = 类型
plot-more = 图像工具
compare-label = 对比 <i>k</i> =
compared-n = n = { $n }
compared-point = { $function }(n) = { $seat }，{ $kind }
compared-unknown = { $function }(n) = …
plot-crowd =
    一列像素最多包含 { $isLong ->
        [yes] { $mantissa }×10{ $power }
       *[no] { $count }
    } 个 <i>n</i> 值。放大后才能分辨。
ask-stack-label = 纸牌魔术：显示这个游戏的牌序
follow-hint = 点一个座位，跟着它看。
follow-will-leave = { $seat } 号将在 { $size } 人中{ ORDINAL($place) } 个出圈。
follow-still-in =
    { $before ->
        [0] { $seat } 号是下一个出圈的。
       *[other] { $seat } 号还在圈里，前面还有 { $before } 人出圈。
    }
follow-left = { $seat } 号在 { $size } 人中{ ORDINAL($place) } 个出圈。
follow-stays = { $seat } 号留到了最后。
copy-order = 全部复制
    .aria-label = 全部复制出圈顺序
copied-order = 已复制完整的出圈顺序。
order-forms = 复制格式
copy-order-too-long = 要复制顺序，n 最大为 { $most }。
listen = 听一听
stop-listening = 停止
sounds-walk = <i>n</i> 变化时发声
listening = 正在播放 n 从 { $from } 到 { $to }。座位号越大，音越高。嗡声是低点，嘀声是高点，铃声是不动点。
