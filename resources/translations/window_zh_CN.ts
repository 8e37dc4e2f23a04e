<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name></name>
    <message>
        <source>Wait for the running task to end, or stop it.</source>
        <translation>请等待当前任务结束，或将其停止。</translation>
    </message>
    <message>
        <source>Undone: {step}</source>
        <translation>已撤销：{step}</translation>
    </message>
    <message>
        <source>Redone: {step}</source>
        <translation>已重做：{step}</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>There is no display to open the window on. The command line works without one: orderbatch plan ORDERS --layout LAYOUT --pdf FILE (see orderbatch --help).</source>
        <translation>没有可用的显示器，无法打开窗口。可以改用命令行：orderbatch plan ORDERS --layout LAYOUT --pdf FILE（参见 orderbatch --help）。</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Follow the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>新建项目</translation>
    </message>
    <message>
        <source>Open project…</source>
        <translation>打开项目…</translation>
    </message>
    <message>
        <source>Open the sample</source>
        <translation>打开示例</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Import orders…</source>
        <translation>导入订单…</translation>
    </message>
    <message>
        <source>Save a blank Excel template…</source>
        <translation>保存空白 Excel 模板…</translation>
    </message>
    <message>
        <source>Import shelf layout…</source>
        <translation>导入货架布局…</translation>
    </message>
    <message>
        <source>Export the plan…</source>
        <translation>导出方案…</translation>
    </message>
    <message>
        <source>Preview…</source>
        <translation>预览…</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>保存为 PDF…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>打印…</translation>
    </message>
    <message>
        <source>Print pick lists…</source>
        <translation>打印拣货单…</translation>
    </message>
    <message>
        <source>Print the selected…</source>
        <translation>打印所选批次…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>剪切</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>Make the plan</source>
        <translation>生成方案</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>New day…</source>
        <translation>新的一天…</translation>
    </message>
    <message>
        <source>Move order…</source>
        <translation>移动订单…</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>解锁</translation>
    </message>
    <message>
        <source>Mark as done</source>
        <translation>标记为已完成</translation>
    </message>
    <message>
        <source>Close and send orders back…</source>
        <translation>完成并退回部分订单…</translation>
    </message>
    <message>
        <source>Recall</source>
        <translation>撤回</translation>
    </message>
    <message>
        <source>Start page</source>
        <translation>起始页</translation>
    </message>
    <message>
        <source>Shelves</source>
        <translation>货架</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Plan and batches</source>
        <translation>方案与批次</translation>
    </message>
    <message>
        <source>User guide</source>
        <translation>使用指南</translation>
    </message>
    <message>
        <source>Show the log folder</source>
        <translation>打开日志文件夹</translation>
    </message>
    <message>
        <source>About OrderBatch</source>
        <translation>关于 OrderBatch</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>方案(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Batch</source>
        <translation>批次(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>The last action failed, but your work is safe and you can go on. If it happens again, send this report to whoever looks after OrderBatch. It is also in {file}.</source>
        <translation>刚才的操作没有成功，但您的数据完好，可以继续工作。如果再次出现，请把这份报告发给负责维护 OrderBatch 的人。报告也已写入 {file}。</translation>
    </message>
    <message>
        <source>Error report</source>
        <translation>错误报告</translation>
    </message>
    <message>
        <source>Copy the report</source>
        <translation>复制报告</translation>
    </message>
    <message>
        <source>Something went wrong</source>
        <translation>出现了意外错误</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>已复制</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>My warehouse</source>
        <translation>我的仓库</translation>
    </message>
    <message>
        <source>Opening the project</source>
        <translation>正在打开项目</translation>
    </message>
    <message>
        <source>Opening the sample</source>
        <translation>正在打开示例</translation>
    </message>
    <message>
        <source>Saved to {file}</source>
        <translation>已保存到 {file}</translation>
    </message>
    <message>
        <source>Saving the project</source>
        <translation>正在保存项目</translation>
    </message>
    <message>
        <source>“{name}” has been saved since this work was lost, or cannot be opened, so this is a separate copy. It may list orders as not printed that have been picked by now. Compare the two before you print from it.</source>
        <translation>“{name}”在此之后又保存过，或者现在无法打开，因此恢复的内容是一份单独的副本。其中显示为未打印的订单可能已经拣过货。请先核对两者，再用它打印。</translation>
    </message>
    <message>
        <source>Rush</source>
        <translation>加急</translation>
    </message>
    <message>
        <source>Save the changes to “{name}”?</source>
        <translation>是否保存对“{name}”的更改？</translation>
    </message>
    <message>
        <source>Don’t save</source>
        <translation>不保存</translation>
    </message>
    <message>
        <source>OrderBatch project</source>
        <translation>OrderBatch 项目</translation>
    </message>
    <message>
        <source>Open project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Save project</source>
        <translation>保存项目</translation>
    </message>
    <message>
        <source>Save a blank Excel template</source>
        <translation>保存空白 Excel 模板</translation>
    </message>
    <message>
        <source>OrderBatch template</source>
        <translation>OrderBatch 模板</translation>
    </message>
    <message>
        <source>The sample is open. Where should your data go?</source>
        <translation>当前打开的是示例。要把数据导入到哪里？</translation>
    </message>
    <message>
        <source>My own project</source>
        <translation>我自己的项目</translation>
    </message>
    <message>
        <source>Into the sample</source>
        <translation>示例中</translation>
    </message>
    <message>
        <source>OrderBatch was not closed properly. Get back the unsaved work of {time}?</source>
        <translation>OrderBatch 上次没有正常退出。是否恢复 {time} 未保存的内容？</translation>
    </message>
    <message>
        <source>Get it back</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Throw it away</source>
        <translation>丢弃</translation>
    </message>
    <message>
        <source>Uses Qt {version} under the GNU LGPL, version 3.</source>
        <translation>本程序依据 GNU LGPL 第 3 版使用 Qt {version}。</translation>
    </message>
    <message>
        <source>Groups the day’s orders into batches that need the fewest picks and shelf moves.</source>
        <translation>把当天的订单分成批次，让拣货和货架搬运次数最少。</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>最近的项目</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>主题</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>暂无</translation>
    </message>
    <message>
        <source>Cost over time</source>
        <translation>成本随时间的变化</translation>
    </message>
    <message>
        <source>{seconds:g} s</source>
        <translation>{seconds:g} 秒</translation>
    </message>
    <message>
        <source>File order</source>
        <translation>原始顺序</translation>
    </message>
    <message>
        <source>Costs side by side</source>
        <translation>成本对比图</translation>
    </message>
    <message>
        <source>Orders per batch</source>
        <translation>每批订单数</translation>
    </message>
    <message>
        <source>What would two more totes save?</source>
        <translation>多加两个周转箱能省多少？</translation>
    </message>
    <message>
        <source>Against now</source>
        <translation>与当前相比</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>算法</translation>
    </message>
    <message>
        <source>Which method finds the cheapest plan?</source>
        <translation>哪种算法的方案成本最低？</translation>
    </message>
    <message>
        <source>Against file order</source>
        <translation>与原始顺序相比</translation>
    </message>
    <message>
        <source>Weight λ</source>
        <translation>权重 λ</translation>
    </message>
    <message>
        <source>Which λ suits the greedy solver best?</source>
        <translation>贪心算法的 λ 取多少最合适？</translation>
    </message>
    <message>
        <source>Against the first</source>
        <translation>与第一项相比</translation>
    </message>
    <message>
        <source>Back to the plan</source>
        <translation>返回方案</translation>
    </message>
    <message>
        <source>Compare again</source>
        <translation>重新对比</translation>
    </message>
    <message>
        <source>Use this plan</source>
        <translation>采用此方案</translation>
    </message>
    <message>
        <source>Plans your orders several times over. Your plan stays until you choose one.</source>
        <translation>用同一批订单试算多个方案。采用之前，现有方案保持不变。</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Batches</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>Picks</source>
        <translation>拣货次数</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>搬运次数</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>用时（秒）</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>最优性</translation>
    </message>
    <message>
        <source>{size} (now)</source>
        <translation>{size}（当前）</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>正在对比</translation>
    </message>
    <message>
        <source>Your plan costs {cost}</source>
        <translation>当前方案的成本为 {cost}</translation>
    </message>
    <message>
        <source>Things have changed since this comparison. Compare again.</source>
        <translation>对比之后数据已有变化，请重新对比。</translation>
    </message>
    <message>
        <source>This plan changes “Orders per batch” to {totes}. Use it?</source>
        <translation>此方案会把“每批订单数”改为 {totes}。是否采用？</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation>还没有方案</translation>
    </message>
    <message>
        <source>Making the plan</source>
        <translation>正在生成方案</translation>
    </message>
    <message>
        <source>These locked batches no longer kept the rules, so their orders were planned afresh: {batches}</source>
        <translation>以下锁定的批次已不符合规则，其中的订单已重新分批：{batches}</translation>
    </message>
    <message>
        <source>Stop and keep the best</source>
        <translation>停止并保留最佳方案</translation>
    </message>
    <message>
        <source>Best cost so far</source>
        <translation>目前最低成本</translation>
    </message>
    <message>
        <source>Looking for orders that share shelves and SKUs.</source>
        <translation>正在寻找货架和商品相同的订单。</translation>
    </message>
    <message>
        <source>{share:.1%} less than file order</source>
        <translation>比原始顺序节省 {share:.1%}</translation>
    </message>
    <message>
        <source>How many totes a picking station has.</source>
        <translation>一个拣货台有多少个周转箱。</translation>
    </message>
    <message>
        <source>Units per batch</source>
        <translation>每批件数</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>The most units that one batch may hold. Enter 0 for no limit.</source>
        <translation>一个批次最多可有多少件。输入 0 表示不限。</translation>
    </message>
    <message>
        <source>An order with more units</source>
        <translation>订单件数超限时</translation>
    </message>
    <message>
        <source>Gets a batch of its own</source>
        <translation>单独成为一批</translation>
    </message>
    <message>
        <source>Is split into parts</source>
        <translation>拆分成几部分</translation>
    </message>
    <message>
        <source>The parts are marked 1/2, 2/2 on screen and on paper.</source>
        <translation>拆分后的各部分在屏幕和拣货单上标为 1/2、2/2。</translation>
    </message>
    <message>
        <source>When stock is short</source>
        <translation>库存不足时</translation>
    </message>
    <message>
        <source>Hold the whole order</source>
        <translation>整单暂缓</translation>
    </message>
    <message>
        <source>Ship what there is</source>
        <translation>有多少发多少</translation>
    </message>
    <message>
        <source>What is left over is listed under “Not planned”.</source>
        <translation>剩下的部分会列在“未排入”中。</translation>
    </message>
    <message>
        <source>Cost of a pick</source>
        <translation>每次拣货成本</translation>
    </message>
    <message>
        <source>Taking one SKU from a shelf, for all the orders of a batch at once.</source>
        <translation>从一个货架上为整批订单一次取出一种商品。</translation>
    </message>
    <message>
        <source>Cost of a move</source>
        <translation>每次搬运成本</translation>
    </message>
    <message>
        <source>A robot bringing one shelf to the station.</source>
        <translation>机器人把一个货架搬到拣货台。</translation>
    </message>
    <message>
        <source>How long to look for savings</source>
        <translation>优化程度</translation>
    </message>
    <message>
        <source>Normal takes about ten seconds for a few thousand orders.</source>
        <translation>几千个订单用“标准”大约需要十秒。</translation>
    </message>
    <message>
        <source>The method that makes the plan.</source>
        <translation>生成方案所用的方法。</translation>
    </message>
    <message>
        <source>Time limit (s)</source>
        <translation>时间上限（秒）</translation>
    </message>
    <message>
        <source>Takes the place of Quick, Normal and Thorough. Enter 0 for no limit.</source>
        <translation>设置后将取代“快速”“标准”和“深入”。输入 0 表示不限。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>For the greedy solver: the weight of shared SKUs against shared shelves.</source>
        <translation>用于贪心算法：相同商品相对于相同货架的权重。</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>Another seed gives another plan of about the same cost.</source>
        <translation>换一个种子会得到另一个成本相近的方案。</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>高级</translation>
    </message>
    <message>
        <source>Plan again</source>
        <translation>重新生成方案</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Change a setting</source>
        <translation>更改设置</translation>
    </message>
    <message>
        <source>Search (recommended)</source>
        <translation>搜索（推荐）</translation>
    </message>
    <message>
        <source>Greedy (the paper’s)</source>
        <translation>贪心（论文算法）</translation>
    </message>
    <message>
        <source>Exact (small days)</source>
        <translation>精确（适合少量订单）</translation>
    </message>
    <message>
        <source>Quick</source>
        <translation>快速</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>标准</translation>
    </message>
    <message>
        <source>Thorough</source>
        <translation>深入</translation>
    </message>
    <message>
        <source>Which order of {batch} do you want to move?</source>
        <translation>要移动 {batch} 中的哪个订单？</translation>
    </message>
    <message>
        <source>Choose the order</source>
        <translation>选择订单</translation>
    </message>
    <message>
        <source>Recall {batches}? Take the printed pick lists back from the floor first, or the orders may be picked twice.</source>
        <translation>是否撤回 {batches}？请先从现场收回已打印的拣货单，否则订单可能被重复拣货。</translation>
    </message>
    <message>
        <source>{n:,} {n:batch is|batches are} recalled.</source>
        <translation>已撤回 {n:,} 个批次。</translation>
    </message>
    <message>
        <source>{n:,} {n:batch is|batches are} done, and off the stock.</source>
        <translation>{n:,} 个批次已完成，库存已扣减。</translation>
    </message>
    <message>
        <source>Close the batch</source>
        <translation>完成批次</translation>
    </message>
    <message>
        <source>{batch} is closed. Make the plan again for the {n:,} {n:order|orders} sent back.</source>
        <translation>{batch} 已完成。请为退回的 {n:,} 个订单重新生成方案。</translation>
    </message>
    <message>
        <source>Click the orders of {batch} that were not picked.</source>
        <translation>请点选 {batch} 中没有拣货的订单。</translation>
    </message>
    <message>
        <source>They go into the next plan. The others count as done.</source>
        <translation>这些订单会排入下一个方案，其余订单记为已完成。</translation>
    </message>
    <message>
        <source>Begin a new day? Finished orders leave the list. Shelves, stock, settings and unfinished orders stay.</source>
        <translation>是否开始新的一天？已完成的订单将从列表中移除；货架、库存、设置和未完成的订单都会保留。</translation>
    </message>
    <message>
        <source>Begin a new day</source>
        <translation>开始新的一天</translation>
    </message>
    <message>
        <source>{n:,} printed {n:batch is|batches are} not marked as done.</source>
        <translation>有 {n:,} 个已打印的批次尚未标记为已完成。</translation>
    </message>
    <message>
        <source>They are all done</source>
        <translation>都已完成</translation>
    </message>
    <message>
        <source>They are still being picked</source>
        <translation>仍在拣货</translation>
    </message>
    <message>
        <source>A new day has begun. Import its orders, then make the plan.</source>
        <translation>新的一天已开始。请导入当天的订单，再生成方案。</translation>
    </message>
    <message>
        <source>Tote</source>
        <translation>箱号</translation>
    </message>
    <message>
        <source>Order number</source>
        <translation>订单号</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>订单行</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>件数</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>截止时间</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Sent back</source>
        <translation>已退回</translation>
    </message>
    <message>
        <source>Totes</source>
        <translation>周转箱</translation>
    </message>
    <message>
        <source>Picks by shelf</source>
        <translation>拣货明细</translation>
    </message>
    <message>
        <source>Shelf moves</source>
        <translation>货架搬运</translation>
    </message>
    <message>
        <source>Or drag it to another batch.</source>
        <translation>也可以把订单拖到另一个批次。</translation>
    </message>
    <message>
        <source>Shelf</source>
        <translation>货架</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>货位</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>商品编码</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>商品名称</translation>
    </message>
    <message>
        <source>Into totes</source>
        <translation>箱号 × 件数</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>顺序</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>已过期</translation>
    </message>
    <message>
        <source>Done, {n:,} sent back</source>
        <translation>已完成，退回 {n:,} 单</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>已锁定</translation>
    </message>
    <message>
        <source>Move the order</source>
        <translation>移动订单</translation>
    </message>
    <message>
        <source>The order has moved. Change in cost: {change}</source>
        <translation>订单已移动。成本变化：{change}</translation>
    </message>
    <message>
        <source>Move order {order} from {batch} to:</source>
        <translation>把订单 {order} 从 {batch} 移到：</translation>
    </message>
    <message>
        <source>Batches that are full, locked or printed are not listed.</source>
        <translation>已满、已锁定或已打印的批次不在此列。</translation>
    </message>
    <message>
        <source>Working out the costs</source>
        <translation>正在计算成本</translation>
    </message>
    <message>
        <source>New batch</source>
        <translation>新批次</translation>
    </message>
    <message>
        <source>Change in cost</source>
        <translation>成本变化</translation>
    </message>
    <message>
        <source>Drop here for a new batch</source>
        <translation>拖到这里新建批次</translation>
    </message>
    <message>
        <source>{batch}: cost {change}</source>
        <translation>{batch}：成本 {change}</translation>
    </message>
    <message>
        <source>Times printed</source>
        <translation>打印次数</translation>
    </message>
    <message>
        <source>Nothing to print</source>
        <translation>暂无可打印内容</translation>
    </message>
    <message>
        <source>Pick lists</source>
        <translation>拣货单</translation>
    </message>
    <message>
        <source>Printing releases a batch: from then on it stays as it is on paper.</source>
        <translation>打印即下发：此后批次内容与拣货单保持一致，不再改变。</translation>
    </message>
    <message>
        <source>After picking</source>
        <translation>拣货之后</translation>
    </message>
    <message>
        <source>Select batches in the list. Done takes their units off the stock.</source>
        <translation>请在列表中选择批次。标记完成后会扣减库存。</translation>
    </message>
    <message>
        <source>Show them</source>
        <translation>查看</translation>
    </message>
    <message>
        <source>Find an order or a SKU</source>
        <translation>查找订单或商品编码</translation>
    </message>
    <message>
        <source>By shelf</source>
        <translation>按货架</translation>
    </message>
    <message>
        <source>Not planned</source>
        <translation>未排入</translation>
    </message>
    <message>
        <source>{n:,} {n:order is|orders are} not planned, in whole or in part.</source>
        <translation>有 {n:,} 个订单全部或部分未排入。</translation>
    </message>
    <message>
        <source>Found in {n:,} {n:batch|batches}.</source>
        <translation>在 {n:,} 个批次中找到。</translation>
    </message>
    <message>
        <source>{n:,} {n:line is|lines are} under “Not planned”.</source>
        <translation>有 {n:,} 行在“未排入”中。</translation>
    </message>
    <message>
        <source>Nothing found.</source>
        <translation>没有找到。</translation>
    </message>
    <message>
        <source>Called by</source>
        <translation>需要它的批次</translation>
    </message>
    <message>
        <source>Units per move</source>
        <translation>每次搬运件数</translation>
    </message>
    <message>
        <source>{proof}, with {n:,} {n:batch|batches} kept</source>
        <translation>{proof}（保留原有 {n:,} 个批次）</translation>
    </message>
    <message>
        <source>File order: {value}</source>
        <translation>原始顺序：{value}</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>待发件数</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>缺货件数</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Export the replenishment list…</source>
        <translation>导出补货清单…</translation>
    </message>
    <message>
        <source>These lines are on no pick list. Put the cause right, then plan again.</source>
        <translation>这些订单行不在任何拣货单上。解决问题后请重新生成方案。</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>没有未排入的订单</translation>
    </message>
    <message>
        <source>Every ordered unit is in a batch.</source>
        <translation>所有订购的商品都已排入批次。</translation>
    </message>
    <message>
        <source>Replenishment list</source>
        <translation>补货清单</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel 工作簿</translation>
    </message>
    <message>
        <source>You can also drop an Excel file on this window, or paste a table with Ctrl+V.</source>
        <translation>也可以把 Excel 文件拖到此窗口，或按 Ctrl+V 粘贴表格。</translation>
    </message>
    <message>
        <source>{name} (open now)</source>
        <translation>{name}（已打开）</translation>
    </message>
    <message>
        <source>None yet. Your work is saved when you print, and is here again tomorrow.</source>
        <translation>暂无。打印时会自动保存，明天打开即可继续。</translation>
    </message>
    <message>
        <source>Which SKU lies where. Needed only once.</source>
        <translation>哪种商品放在哪个货架。只需导入一次。</translation>
    </message>
    <message>
        <source>The day’s order sheet, as your system exports it.</source>
        <translation>当天的订单表，系统导出后无需修改。</translation>
    </message>
    <message>
        <source>Try everything with 100 orders and 20 shelves.</source>
        <translation>用 100 个订单和 20 个货架试用全部功能。</translation>
    </message>
    <message>
        <source>No sheet yet? Fill this one in, and import it.</source>
        <translation>还没有表格？填好这份模板再导入。</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>打印</translation>
    </message>
    <message>
        <source>Import your shelves first, then the day’s orders.</source>
        <translation>请先导入货架布局，再导入当天的订单。</translation>
    </message>
    <message>
        <source>Import the day’s orders first.</source>
        <translation>请先导入当天的订单。</translation>
    </message>
    <message>
        <source>Shelves and orders are ready. Press “Make the plan” at the top right, or F5.</source>
        <translation>货架和订单已就绪。请点击右上角的“生成方案”，或按 F5。</translation>
    </message>
    <message>
        <source>Orders, shelves or settings have changed. Make the plan again before printing.</source>
        <translation>订单、货架或设置已更改。打印前请重新生成方案。</translation>
    </message>
    <message>
        <source>{n:,} {n:shelf|shelves}</source>
        <translation>{n:,} 个货架</translation>
    </message>
    <message>
        <source>{n:,} {n:order|orders}</source>
        <translation>{n:,} 个订单</translation>
    </message>
    <message>
        <source>Not made yet</source>
        <translation>尚未生成</translation>
    </message>
    <message>
        <source>{n:,} not planned</source>
        <translation>{n:,} 个订单未排入</translation>
    </message>
    <message>
        <source>{n:,} {n:batch|batches}</source>
        <translation>{n:,} 个批次</translation>
    </message>
    <message>
        <source>{n:,} to print</source>
        <translation>{n:,} 批待打印</translation>
    </message>
    <message>
        <source>{n:,} being picked</source>
        <translation>{n:,} 批拣货中</translation>
    </message>
    <message>
        <source>All done</source>
        <translation>全部完成</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>暂不</translation>
    </message>
    <message>
        <source>This project still lists the printed batches of an earlier day.</source>
        <translation>此项目中还有今天之前打印的批次。</translation>
    </message>
    <message>
        <source>Pick list</source>
        <translation>拣货单</translation>
    </message>
</context>
<context>
    <name>QFileDialog</name>
    <message>
        <source>&amp;Look in:</source>
        <translation>查找范围(&amp;L)：</translation>
    </message>
    <message>
        <source>Files of &amp;type:</source>
        <translation>文件类型(&amp;T)：</translation>
    </message>
</context>
<context>
    <name>QPlatformTheme</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
</context>
</TS>
