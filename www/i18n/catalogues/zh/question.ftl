## The question and its answer

question =
    .aria-label = 问题与答案
n-label = 人数 <i>n</i>
n-slider =
    .aria-label = 人数 n，滑块
k-label = 报数到 <i>k</i>
k-slider =
    .aria-label = 报数到 k，滑块
n-less =
    .aria-label = 减少一人
n-more =
    .aria-label = 增加一人
k-less =
    .aria-label = 少报一个数
k-more =
    .aria-label = 多报一个数
presets = 示例
preset-josephus = 约瑟夫的故事
preset-two = 1、2 报数
preset-hundred = 100 人，每两人出局一人
presets-paper = 选自 Bello-Cruz 与 Quintero-Contreras 的论文
preset-games = 其他游戏…
preset-figure-1a = 图 1a
preset-figure-1b = 图 1b
preset-figure-2 = 图 2
figure-credit = 这是 Bello-Cruz 和 Quintero-Contreras 关于约瑟夫函数的论文（2024）中的图 { $figure }。
why = 为什么？
answer =
    共 { $n } 人时，最后剩下的{ $count ->
        [1] { "" }
       *[other] { " " }{ $count } 人
    }{ $long ->
        [yes] 座位号是{ "\u00A0" }{ $seats }
       *[no] 是{ "\u00A0" }{ $seats }{ "\u00A0" }号。
    }
answer-hidden = 共 { $n } 人时，你坐在哪里才能留到最后？
answer-unknown = 共 { $n } 人时，谁留到最后？
rule =
    { $opening ->
        [first-out] { $seat } 号最先出圈
        [first-out-from-zero] 座位从 0 开始编号，{ $seat } 号最先出圈
        [start-from-zero] 座位从 0 开始编号，{ $seat } 号报“1”
       *[start] { $seat } 号报“1”
    }，按{ $reverse ->
        [yes] 逆时针
       *[no] 顺时针
    }方向报数，{ rule-count }{ $remain ->
        [1] { "" }
       *[other] ，直到剩下 { $remain } 人
    }。
rule-count =
    { $skip ->
        [yes] 每跳过 { $skipped } 人，下一人出圈
       *[no]
            { $k ->
                [1] 每个人依次出圈
               *[other] 报到 { $k } 的人出圈
            }
    }
rule-nobody-leaves = 没有人出圈：游戏在剩下 { $remain } 人时结束，而一开始就只有 { $n } 人。
