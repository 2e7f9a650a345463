## More tools

tools-title = 更多工具
tools-close = 关闭
language =
    .aria-label = 语言
language-note = 本译文由语言模型生成，未经母语者审校。如需更正，请修改本站源代码中的 www/i18n/catalogues/zh.ftl，并把修改发给维护者。
projector = 投影模式
rule-tools = 自定义规则
start-label = 报“1”的座位
first-out-label = 或：最先出圈的座位
remain-label = 留下几人
skip-count-label = 跳过 <i>s</i> 人（<i>k</i> = <i>s</i> + 1）
skip-label = 用“跳过 s 人”代替“报到 k”
reverse-label = 逆时针报数
zero-label = 座位从 0 开始编号
standard-rules = 标准规则
question-tools = 其他问题
ask-m-label = 谁第 <i>m</i> 个出圈？
ask-seat-label = <i>s</i> 号第几个出圈？
ask-last-label = 最后几个人是谁？
ask-last = 人数
ask-save-label = 哪个 <i>k</i> 能保住 <i>s</i> 号？
ask-nth-label = 第 <i>i</i> 个不动点是多少？
share-tools = 分享与导出
copy-link = 复制链接
copy-embed = 复制嵌入代码
share-names-label = 在链接中包含班级名单
exports =
    .aria-label = 下载
export-plot-png = 图像 PNG
export-plot-svg = 图像 SVG
export-circle-png = 圆圈 PNG
export-circle-gif = 圆圈 GIF
save-gif = 保存为 GIF
gif-failed = 无法生成 GIF。请刷新页面后重试。
export-values = 数值 CSV
export-order = 顺序 CSV
download-offline = 下载本站的单文件版。
offline-note = 可离线使用。
skip-count-name = 跳过的人数
projector-keys = 按空格键播放。按方向键、PageUp 和 PageDown 单步移动。
projector-lesson-keys = 按空格键播放。翻页笔或方向键先单步演示，再翻到下一张。
projector-teach-keys = 按翻页笔的“下一页”即可开始上课。
projector-refused = 这个浏览器不允许全屏。投影模式已开启，但不是全屏。
projector-escape = 按 Esc 键退出全屏。
reply-m =
    { $remain ->
        [0] { $seats } 号
        [1] { $seats } 号，也就是留到最后的人。
       *[other] 如果继续报数，是 { $seats } 号。他是留下的 { $remain } 人之一。
    }
reply-seat =
    { $remain ->
        [0] 他在出圈顺序中排第 { $number }
        [1] 他在出圈顺序中排第 { $number }，也就是留到最后的人。
       *[other] 如果继续报数，他在出圈顺序中排第 { $number }。他是留下的 { $remain } 人之一。
    }
reply-last =
    { $count ->
        [1] { $seats } 号
       *[other] 按出圈顺序，依次是 { $seats } 号
    }
reply-save = 最小的是 k = { $number }
reply-nth = { $function } 的{ ORDINAL($index) } 个不动点是 { $number }
copied-link = 已复制链接。
copied-embed = 已复制嵌入代码。
link-is-local = 它指向本机上的这份页面，所以只能在这台电脑上使用。
embed-title = 约瑟夫问题
export-no-png = 这个浏览器无法生成 PNG。
export-order-too-long = n 不能大于 { $most }，否则电子表格放不下出圈顺序。
