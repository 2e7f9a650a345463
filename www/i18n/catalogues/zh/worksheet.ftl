## The worksheet

print = 打印
with-key-label = 附参考答案
sheet =
    .aria-label = 学习单
sheet-key =
    .aria-label = 参考答案
sheet-title = 谁留到最后？
sheet-key-title = 参考答案
sheet-name = 姓名：____________________
sheet-rule = 1 号报“1”，按顺时针方向报数，{ rule-count }。然后下一个人重新报“1”。
sheet-play = 每个圈玩一局。谁出圈，就划掉谁的座位，留到最后的座位胜出。
sheet-ring = 有 { $size } 个座位的圈
sheet-ring-blank = 胜出座位：______
sheet-ring-answer = 顺序：{ $order }。胜出座位：{ $seat }
sheet-tabulate = 小组分工合作，填出 n 个人时的胜出座位。
sheet-pattern = 多一个人，胜出座位会怎样变化？
sheet-predict = 不玩游戏，预测 n = { $sizes } 时的胜出座位。
sheet-prediction = n = { $n }：{ $seat } 号
sheet-why = 你发现的规律为什么成立？提示：看看第一个人刚出圈时的圈。
