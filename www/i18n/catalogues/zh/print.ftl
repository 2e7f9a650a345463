## Figures for print

export-figure = 导出插图…
print-plot = 导出插图…
print-title = 印刷用插图
print-close = 关闭
print-sizes =
    .aria-label = 尺寸
print-half = 半栏
print-full = 通栏
print-slide = 幻灯片
print-width =
    .aria-label = 宽度（毫米）
print-height =
    .aria-label = 高度（毫米）
print-unit = 毫米
print-preview =
    .aria-label = 图保存后的样子
print-svg = 保存 SVG
print-png = 保存 PNG
print-flag = 标出当前 <i>n</i>
export-latex = 下载 LaTeX
print-english = 用英文标注
