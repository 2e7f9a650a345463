## Saving seats

pick-seats = 选择要保住的座位…
saving-title = 保住一些座位
leave-saving = 返回图像
saving-lead = 在圈中点选座位，或输入座位号，例如 1-5, 9。
keep-label = 座位
clear-keep = 清空
saving-toggled =
    { $isAdded ->
        [yes] 已选中
       *[no] 已取消选中
    } { $seat } 号。
saving-outside = { $seat } 号不在圈里：请把它从要保住的座位中去掉，或增大 n。
saving-step-title = <i>k</i> 取多少，留到最后的恰好是他们？
saving-step-hint = 请选一个或几个座位。
saving-step =
    { $least ->
        [1] { "" }
       *[other] 从 { $least } 起，
    }能保住{ $count ->
        [1] { " " }{ $seats } 号
       *[other]
            { $isListed ->
                [yes] { " " }{ $seats } 号
               *[no] 这 { $count } 个座位
            }
    }的最小 <i>k</i> 值是 { $k }。
least-label = <i>k</i> 的下限
use-saving-step = 用这个 <i>k</i> 玩
saving-start-title = 或者，游戏不变，应该从谁开始？
saving-start-hint = 请只选一个座位。
saving-start = 要让 { $seat } 号留到最后，应从 { $start } 号开始。
saving-no-start = 这个游戏无论从哪里开始，{ $seat } 号都不能留到最后。
use-saving-start = 从那里开始玩
