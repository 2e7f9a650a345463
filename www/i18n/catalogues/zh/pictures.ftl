## Words inside the pictures

picture-ordinary = 普通点
picture-low-extremal = 低极值点
picture-high-extremal = 高极值点
picture-fixed = 不动点
picture-diagonal = J = n
picture-denser = 更密
picture-fixed-points = 不动点
picture-high-points = 高极值点
picture-low-points = 低极值点
picture-index = 序号 i
picture-method =
    { $entry ->
        [euler] 欧拉递推
        [knuth] 高德纳算法
        [uchiyama] 内山算法
        [extremal] 极值点算法
       *[ours] 本站方法
    }
picture-time-ratio = τ（最短用时的倍数）
picture-share-solved = 用时在 τ 倍以内的问题占比
picture-circle-size = { $count } 人
picture-last-seat = { $seat } 号胜出
picture-people-axis = 人数
picture-last-seat-axis = 胜出座位
picture-newest-seat = 最新座位
picture-even = 偶数
picture-odd = 奇数
picture-lap = 第 { $lap } 轮
picture-people = { $count } 人
picture-remain = 剩 { $count } 人
picture-said = “{ $number }”
picture-starts =
    { GIVEN($name) ->
        [yes] 从{ $name }开始
       *[no] 从 { $seat } 号开始
    }
picture-says =
    { GIVEN($name) ->
        [yes] 轮到{ $name }
       *[no] 轮到 { $seat } 号
    }
picture-leaves =
    { GIVEN($name) ->
        [yes] { $name }出圈
       *[no] { $seat } 号出圈
    }
picture-is-out =
    { GIVEN($name) ->
        [yes] { $name }已出圈
       *[no] { $seat } 号已出圈
    }
picture-survivor =
    { GIVEN($name) ->
        [yes] { $name }
       *[no] { $seat } 号
    }
picture-is-last = 留到了最后
picture-at-the-end = 游戏结束
picture-model = 示意图
picture-model-seats = 只画 { $count } 人，并非实际人数
picture-you = 你
