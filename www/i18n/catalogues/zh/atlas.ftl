## The atlas

atlas-title = 每个 <i>n</i> 和 <i>k</i> 的胜出座位
atlas-lead = 每个格子是一局游戏：胜出座位的号码越大，颜色越浅。底部 <i>k</i> 较小，起伏成<b>波纹</b>；沿着 <i>n</i> = <i>k</i> 升起一道<b>山脊</b>。两者之间，胜出座位跳来跳去，颜色因此调淡。<fixed>红色</fixed>格子表示留到最后的正是 <i>n</i> 号。点选任一格子，即可采用它的 <i>n</i> 和 <i>k</i>。
atlas =
    .aria-label = 胜出座位的全景图，横向为 n，纵向为 k。按方向键逐格移动，同时按住 Shift 键则平移。按加号和减号缩放，按 0 重置。
    .aria-roledescription = 图像
atlas-numbers = 显示数字
atlas-play = 玩这一局
left-label = 起始 <i>n</i>
across-label = 列数
bottom-label = 起始 <i>k</i>
up-label = 行数
atlas-cell = n = { $n }，k = { $k }
atlas-window = 当前显示 n 从 { $left } 到 { $right }，k 从 { $bottom } 到 { $top }。
atlas-paper = 每一行是一个约瑟夫函数 <i>J</i>，即 Bello-Cruz 和 Quintero-Contreras 的论文（2024）所研究的函数。红色格子是它的不动点。
atlas-limits = 全景图最大可到 n = { $n }、k = { $k }，每个方向最多显示 { $side } 格。两者都很大时，绘制会比较慢。
atlas-standard-rules = 全景图显示的是标准游戏，没有采用你的自定义规则。
