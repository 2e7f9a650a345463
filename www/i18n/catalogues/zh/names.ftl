## Class names

name-tools = 班级名单
names-guess-first = 先猜一猜：隐藏谁留到最后
names-box =
    .aria-label = 班级名单
    .placeholder = 粘贴姓名或表格，或把文件拖到这里
names-file = 选择文件
clear-names = 清空
names-private =
    { $isSaved ->
        [yes] 已保存在这个浏览器中，使用它的人都能看到。名单不会离开这台设备。
       *[no]
            { $outlastsReload ->
                [yes] 名单不会离开这台设备。如果不保存，关闭这个标签页后名单就会消失。
               *[no] 名单不会离开这台设备。这个浏览器不允许暂存名单，刷新页面后名单就会消失。
            }
    }
names-count = 已读取 { $count } 个姓名。
names-heading = “{ $heading }”被当作了表头。
names-left-out =
    { $rows ->
        [0] 已略去 { names-columns }。
       *[other]
            { $columns ->
                [0] 已略去 { names-rows }。
               *[other] 已略去 { names-rows }和 { names-columns }。
            }
    }
names-rows = { $rows } 行
names-columns = { $columns } 列
names-repeated =
    { $more ->
        [0] 以下姓名重复出现，均已保留：{ $names }。
       *[other] 以下姓名重复出现，均已保留：{ $names }；另有 { $more } 个。
    }
names-absent-count = { $count } 人缺席。
names-other-size = 圈里有 { $size } 个座位。
names-doubt-layout = 无法确定名单的排列方式。请核对姓名，并取消勾选表头。
names-doubt-columns =
    { $layout ->
        [table] 无法确定哪几列是姓名。请核对勾选的列。
       *[other] 无法确定这些是不是姓名：它们看起来像地址。
    }
names-doubt-rows =
    { $more ->
        [0] 无法确定哪些是学生。请核对：{ $names }。
       *[other] 无法确定哪些是学生。请核对：{ $names }；另有 { $more } 个。
    }
names-unread-choices = 名单已打开，但链接中的这一部分无法读取，已被忽略：{ $keys }。
refusal-too-much-text = 班级名单太长：文本最多 2 MB。请只复制姓名所在的列。
refusal-too-many-names = 班级名单太长：最多 10,000 个姓名。
refusal-name-too-long = 班级名单中第 { $place } 个姓名超过了 100 个字符：请每行只写一个姓名。

register-hint = 点一下姓名，即可标为缺席。
names-read =
    .aria-label = 已读取的姓名
absent-title = 缺席
shuffle-names = 打乱顺序
unshuffle-names = 恢复名单顺序
first-names = 只显示名字

names-check = 勾选要使用的行和列
names-frame =
    .aria-label = 已读取的行和列
class-row = 第 { $row } 行 { $name }
class-column = 第 { $column } 列 { $heading }：{ $holds }
class-column-holds =
    { $content ->
        [names]
            { $isOn ->
                [yes] 姓名
               *[no] 词语
            }
        [empty] 空白
        [numbers] 数字
        [addresses] 地址
        [codes] 编号
        [repeats] 重复内容
       *[text] 文本
    }
more-rows = 显示更多行
names-layout = 读取方式
layout-list = 列表
layout-table = 每行一人
layout-cells = 每格一人

class-file-workbook = “{ $file }”是工作簿或文档，不是纯文本。请打开它，把姓名复制粘贴到这里，或另存为 CSV。
class-file-pdf = “{ $file }”是 PDF 文件。请打开它，把姓名复制粘贴到这里，或把名单导出为 CSV。
class-file-markup = “{ $file }”是网页、XML 或富文本。请打开它，把姓名复制粘贴到这里，或另存为 CSV。
class-file-not-text = “{ $file }”不是文本文件。请选择 CSV、TSV 或文本文件，或把姓名粘贴到这里。
class-file-too-large = “{ $file }”太大：文件最大 2 MB。请只把姓名复制粘贴到这里。
class-file-unreadable = 无法读取“{ $file }”。请确认它是这台设备上的文件，然后重新选择。
class-file-empty = “{ $file }”是空的。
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
saved-classes =
    .aria-label = 已保存的班级
saved-label = 班级 { $number }
saved-label-box = 班级名称
saved-size = { $count } 人
saved-done = 已保存为“{ $label }”。
saved-without-absences = 缺席情况不会保存。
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
