## Class names

name-tools = 班级名单
names-box =
    .aria-label = 班级名单
    .placeholder = 粘贴姓名或表格，或把文件拖到这里
names-file = 选择文件
clear-names = 清空
names-private =
    { $outlastsReload ->
        [yes] 名单不会离开这台设备。它会留在这个标签页里，浏览器恢复标签页时也还在，直到你按“{ clear-names }”。
       *[no] 名单不会离开这台设备。这个浏览器无法暂存名单，刷新后就会消失。
    }
saved-private = 使用这个浏览器的人都能打开已保存的班级。浏览器可能会清除它们（Safari 在七天未访问后就会清除），所以请另存一份文件。
saved-private-in-folder = 本页面是从本地文件打开的，其他从本地文件打开的页面可能读到你保存的班级。
names-count = 已读取 { $count } 个姓名。
names-left-out = 已略去 { $rows } 行。
names-absent-count = { $count } 人缺席。
names-other-size = 圈里有 { $size } 个座位。
names-some =
    { $more ->
        [0] { $names }
       *[other] { $names }；另有 { $more } 个
    }
names-doubt-layout = 无法确定名单的排列方式。请核对高亮的格子。
names-doubt-sheet = 这个工作簿有多张工作表。是这一张吗？
names-doubt-left-out = 已略去，但可能是学生：{ $names }。
names-doubt-unlike = 和其他姓名不太一样：{ $names }。
names-doubt-several = 可能不止一个姓名：{ $names }。
names-doubt-role = 在另一列中与众不同：{ $names }。
names-doubt-repeated = 重复出现：{ $names }。
confirm-names = 名单无误
drop-repeats = 去掉 { $count } 个重复项
names-unread-choices = 名单已打开，但链接中的这一部分无法读取，已被忽略：{ $keys }。
refusal-too-much-text = 班级名单太长：文本最多 2 MB。请只复制姓名所在的列。
refusal-too-many-names = 班级名单太长：最多 10,000 个姓名。
refusal-name-too-long = 班级名单中第 { $place } 个姓名超过了 100 个字符：请每行只写一个姓名。

register-hint = 点一下姓名，即可标为缺席。
register-edit-hint = 可以修改、添加或删除姓名。
edit-names = 编辑
edit-names-done = 完成
pupil-name = 第 { $place } 个姓名
pupil-remove = ×
    .aria-label = 删除 { $name }
add-name =
    .aria-label = 添加姓名
    .placeholder = 添加姓名
names-read =
    .aria-label = 已读取的姓名
absent-title = 缺席
shuffle-names = 打乱顺序
unshuffle-names = 恢复名单顺序
first-names = 只显示名字

names-check = 选择哪些格子是姓名
names-pick-hint =
    { $isTable ->
        [yes] 点一下格子、行或列，即可选用或略去。
       *[no] 点一下格子，即可选用或略去。
    }
names-frame =
    .aria-label = 已读取的行和列
class-row = 第 { $row } 行
class-column = 第 { $column } 列
more-rows = 显示更多行
names-split = 拆分依据
split-list = 标点与“和”
split-lines = 仅换行
split-spaces = 每个空格
split-gaps = 连续空格
split-tabs = 制表符
split-commas = 逗号
split-semicolons = 分号
split-bars = 竖线
split-dashes = 横线和冒号
split-numbers = 数字和标记
names-order = 多列
order-joined = 合成一个姓名
order-down = 逐列入座
order-across = 逐行入座
order-pairs = 每两列合成一个姓名
names-sheet = 工作表

class-file-workbook = “{ $file }”是无法在这里打开的工作簿或文档。请打开它，把姓名复制粘贴到这里，或另存为 CSV 或 .xlsx。
class-file-workbook-too-large = “{ $file }”太大：工作簿解压后最大 10 MB，最多 200 万个单元格。请只把姓名复制粘贴到这里。
class-file-no-workbook-reader = 无法加载用于打开工作簿的部分。请刷新页面，或把“{ $file }”里的姓名复制粘贴到这里。
class-file-pdf = “{ $file }”是 PDF 文件。请打开它，把姓名复制粘贴到这里，或把名单导出为 CSV。
class-file-markup = “{ $file }”是网页、XML 或富文本。请打开它，把姓名复制粘贴到这里，或另存为 CSV。
class-file-not-text = “{ $file }”不是文本文件。请选择 CSV、TSV 或文本文件，或把姓名粘贴到这里。
class-file-too-large = “{ $file }”太大：文件最大 2 MB。请只把姓名复制粘贴到这里。
class-file-unreadable = 无法读取“{ $file }”。请确认它是这台设备上的文件，然后重新选择。
class-file-empty = “{ $file }”是空的。
class-file-damaged = “{ $file }”中有班级已损坏，未能打开。
class-file-newer = “{ $file }”中有班级由更新的版本保存，未能打开。
class-file-lost-letters = 这个文件在保存时似乎丢失了一些字符。请重新另存为“CSV UTF-8”，或直接粘贴姓名。
class-file-letters =
    { $isSure ->
        [yes] 如果出现乱码，请选择另一种编码。
       *[no] 无法确定这个文件的编码。请选择显示正常的一种。
    }
class-file-encoding = { $sample } · { $name }
encoding-windows-1252 = 西欧（Windows-1252）
encoding-macintosh = 西欧（Mac）
encoding-ibm850 = 西欧（MS-DOS）
encoding-windows-1250 = 中欧（Windows-1250）
encoding-windows-1254 = 土耳其文（Windows-1254）
encoding-windows-1257 = 波罗的海（Windows-1257）
encoding-windows-1251 = 西里尔文（Windows-1251）
encoding-koi8-r = 西里尔文（KOI8-R）
encoding-ibm866 = 西里尔文（MS-DOS）
encoding-windows-1253 = 希腊文（Windows-1253）
encoding-gbk = 简体中文（GBK）
encoding-big5 = 繁体中文（Big5）
encoding-shift-jis = 日文（Shift-JIS）
encoding-euc-jp = 日文（EUC-JP）
encoding-euc-kr = 韩文（EUC-KR）
encoding-windows-1255 = 希伯来文（Windows-1255）
encoding-windows-1256 = 阿拉伯文（Windows-1256）
encoding-windows-874 = 泰文（Windows-874）
encoding-utf-8 = Unicode（UTF-8）

save-class = 保存班级
export-classes = 存为文件
saved-classes =
    .aria-label = 已保存的班级
saved-label = 班级 { $number }
saved-label-box = 班级名称
saved-size = { $count } 人
saved-done = 已保存为“{ $label }”。
saved-without-absences = 缺席情况不会保存。
saved-imported = 文件中的 { $count } 个班级已保存在这个浏览器中。
saved-rename = 重命名
    .aria-label = 重命名“{ $label }”
saved-delete = 删除
    .aria-label = 删除“{ $label }”
saved-deleted =
    { GIVEN($label) ->
        [yes] 已删除“{ $label }”。
       *[no] 已删除该班级。
    }
undo-delete = 撤销
saved-fault-damaged = 这个已保存的班级数据已损坏。
saved-fault-newer = 这个班级是由更新的版本保存的。
saved-show = 显示原文
saved-trouble-full = 未能保存：这个浏览器的存储空间已满。请删除一个已保存的班级后重试。没有丢失任何内容。
saved-trouble-blocked = 未能保存：这个浏览器禁止本页面使用存储。请改把名单存成文件。没有丢失任何内容。
saved-trouble-gone = 该班级已在另一个标签页中被删除。
