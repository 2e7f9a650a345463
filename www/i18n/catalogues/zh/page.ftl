### Simplified Chinese. A model's translation of en.ftl, which no native speaker has reviewed.

## Joints

ordinal = 第 { $place }
between-sentences = { "" }
between-items = 、
between-long-items = ；
list-ending = { $earlier } 和 { $last }
named-seat = { $name }·{ $seat }

## The page

page-title = Josephus：谁留到最后？
page-description = 观察并计算约瑟夫函数：n 个人围成一圈，报到 k 的人出圈。n 长达一百万位也能精确求解。
needs-script = 本页面需要 JavaScript 和 WebAssembly。
loading = 正在加载…
failure-files = 页面无法加载所需的文件。请检查网络连接，然后重新加载。
tagline = <i>n</i> 个人围成一圈，报到 <i>k</i> 的人出圈。谁留到最后？
skip-link = 跳过菜单
views =
    .aria-label = 视图
view-explore = 探索
view-challenge = 挑战
view-code = 编程
view-teach = 教学
view-research = 研究
view-atlas = 全景图
view-fixed-points = 不动点
view-algorithms = 算法
view-theory = 为什么
leave-projector = 退出投影
tools-toggle = 更多工具
failure-not-loaded = 页面未能加载 WebAssembly 引擎（{ $cause }）。请刷新页面。
failure-language = 未能加载“{ $language }”。请检查网络连接；页面会继续尝试。
failure-no-wasm = 本页面需要 WebAssembly，但这个浏览器把它关闭了。较严格的安全设置或锁定模式都会关闭它：请在相应设置中允许本站，或联系这台设备的管理员。
failure-no-simd = 本页面需要 SIMD，但这个浏览器的 WebAssembly 不支持。请更新浏览器。如果已是最新版本，那么原因在于它的安全设置，或是处理器太旧。
address-too-long = { $what }太长，放不进链接，所以网址中没有这一项。它会保留到这个标签页关闭为止。

## Shared controls

press-enter = 按回车键确认输入。
work-progress = 进度
work-running = 正在计算…
    .button = 取消
work-cancelled = 已取消。
    .button = 重试
number-length = （{ $digits } 位）
copy = 复制
copied-number = 已复制这个数。
download = 下载
download-in-frame = 正在保存 { $fileName }。如果没有收到文件，说明嵌入本页的网站禁止了下载：请改用“复制”，或在单独的标签页中打开本页。
copy-by-hand-label = 这个浏览器不允许使用剪贴板。请从这里复制文本。
copy-by-hand-close = 关闭
