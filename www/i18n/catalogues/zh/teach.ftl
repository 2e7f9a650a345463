## Teach, the teacher’s notes, and homework

teach-lead = 一节 45 分钟的课，适合 11 岁及以上的学生。会数数、会加倍就够了。
class-title = 给全班排座位
class-lead = 有了名单，学生的名字就会出现在圈里。没有名单也能上课。
papers-title = 打印
papers-lead = 教案写明做什么、问什么，并附答案。学习单每名学生一页。
worksheet-link = 学习单
own-worksheet-link = 你所选游戏的学习单
give-title = 上课
give-lead = 屏幕上只显示给学生看的内容：一个问题和一幅图。用翻页笔就能从头讲到尾。按“{ projector }”可全屏显示。
start-lesson = 开始上课
lesson-contents =
    .aria-label = 课程卡片
teach-homework-title = 布置作业
homework-set-label = 作业编号
homework-for-teachers = 每名学生做同样的十个圈，做完得到一张成绩卡，可以拿给你看。换一个编号就是另一组圈。不会向服务器发送任何内容，所以这是练习，不是考试。
homework-title = 作业
homework-for-pupils = 扫描二维码，在十个圈里选出你的座位。
homework-qr =
    .aria-label = 作业链接的二维码
homework-local = 学生打不开这个地址：它只在这台电脑上。请在网上打开本站，以获得学生能用的地址。
offline-title = 教室里没有网络？
offline-lead = 整个网站也有单文件版。拷到 U 盘里，用浏览器打开即可。
offline-already = 这份副本就是整个网站的单文件版，不需要网络。
offline-file = 下载文件
slides-title = 用于你自己的课件
slides-lead = 把“{ view-explore }”中的游戏保存为自动播放的动图。“{ why }”中的证明也可以保存。
back-to-teach = 返回“{ view-teach }”
notes =
    .aria-label = 教案
notes-title = 教案
notes-lead =
    学生将发现坐在哪里能留到最后，以及为什么。下面每张卡片的问题后面都附有答案。{ $class ->
        [yes] 答案针对你班上的 { $pupils } 名学生全部到齐的情况。
       *[no] 打印前先给全班排座位，答案就会针对你的班级。
    }
notes-controls = <b>翻页笔</b>或方向键可以单步演示，演示完再翻到下一张。按空格键播放。<b>投票时，</b>点一个座位，输入举手人数。游戏一开始，投票就结束。
notes-minutes = { $minutes } 分钟
notes-homework = 作业：编号 { $set }
