<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name></name>
    <message>
        <source>Add the language&apos;s fonts under Settings &gt; Optional features in Windows.</source>
        <translation>请在 Windows 的“设置 &gt; 可选功能”中添加该语言的字体。</translation>
    </message>
    <message>
        <source>Install a font that has them; for Chinese, the package fonts-wqy-microhei.</source>
        <translation>请安装包含这些字符的字体；中文字体可安装 fonts-wqy-microhei 软件包。</translation>
    </message>
    <message>
        <source>No font on this computer has {n} {n:character|characters} of the printout ({examples}). They would be printed as empty boxes.</source>
        <translation>打印内容中有 {n} 个字符（{examples}）在本机找不到字体，打印出来将是空白方框。</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>截止时间</translation>
    </message>
    <message>
        <source>Totes</source>
        <translation>周转箱</translation>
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
        <source>Units</source>
        <translation>件数</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>汇总</translation>
    </message>
    <message>
        <source>Shelves, in sequence</source>
        <translation>货架（按搬运顺序）</translation>
    </message>
    <message>
        <source>Shelf moves</source>
        <translation>货架搬运</translation>
    </message>
    <message>
        <source>The plan: {batches:,} {batches:batch|batches}, {picks:,} {picks:pick|picks}, {moves:,} {moves:move|moves}, cost {cost:,.1f}</source>
        <translation>本方案：{batches:,} 个批次，拣货 {picks:,} 次，搬运 {moves:,} 次，成本 {cost:,.1f}</translation>
    </message>
    <message>
        <source>{saving:.1%} cheaper than file order</source>
        <translation>比原始顺序节省 {saving:.1%}</translation>
    </message>
    <message>
        <source>Not planned: lines of {n:,} {n:order|orders}</source>
        <translation>未排入：涉及 {n:,} 个订单</translation>
    </message>
    <message>
        <source>This printout holds {n:,} of its batches.</source>
        <translation>本次打印其中的 {n:,} 个批次。</translation>
    </message>
    <message>
        <source>Printed {time}</source>
        <translation>打印时间 {time}</translation>
    </message>
    <message>
        <source>Page {page} of {pages}</source>
        <translation>第 {page} 页，共 {pages} 页</translation>
    </message>
    <message>
        <source>The plan has no batches, so there is nothing to print.</source>
        <translation>方案中没有批次，没有可打印的内容。</translation>
    </message>
    <message>
        <source>Pick list</source>
        <translation>拣货单</translation>
    </message>
    <message>
        <source>RUSH</source>
        <translation>加急</translation>
    </message>
    <message>
        <source>REPRINT {n}</source>
        <translation>第 {n} 次补打</translation>
    </message>
    <message>
        <source>ALREADY DONE</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>DRAFT: DO NOT PICK</source>
        <translation>草稿：请勿拣货</translation>
    </message>
    <message>
        <source>Tote</source>
        <translation>箱号</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>SENT BACK</source>
        <translation>已退回</translation>
    </message>
    <message>
        <source>({n:,} {n:unit|units})</source>
        <translation>（{n:,} 件）</translation>
    </message>
    <message>
        <source>due {time}</source>
        <translation>{time} 截止</translation>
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
        <source>Tote × units</source>
        <translation>箱号 × 件数</translation>
    </message>
    <message>
        <source>Total: {totes} {totes:tote|totes}, {moves} {moves:shelf|shelves}, {picks} {picks:pick|picks}, {units:,} {units:unit|units}</source>
        <translation>合计：{totes} 个周转箱，{moves} 个货架，拣货 {picks} 次，共 {units:,} 件</translation>
    </message>
    <message>
        <source>Earliest due: {time}</source>
        <translation>最早截止时间：{time}</translation>
    </message>
    <message>
        <source>Picked by</source>
        <translation>拣货人</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>复核人</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>日期和时间</translation>
    </message>
    <message>
        <source>The printer {printer} is not available. Check it, or choose another.</source>
        <translation>打印机 {printer} 不可用。请检查打印机，或另选一台。</translation>
    </message>
    <message>
        <source>The printer {printer} does not take {paper} paper. Choose another size.</source>
        <translation>打印机 {printer} 不支持 {paper} 纸张。请另选纸张大小。</translation>
    </message>
    <message>
        <source>continued</source>
        <translation>（续）</translation>
    </message>
    <message>
        <source>Saved {n:,} {n:page|pages} as {file}.</source>
        <translation>已保存为 {file}，共 {n:,} 页。</translation>
    </message>
    <message>
        <source>Sent {n:,} {n:page|pages} to {printer}.</source>
        <translation>已向 {printer} 发送 {n:,} 页。</translation>
    </message>
    <message>
        <source>Printing was stopped, and {n:,} {n:batch was|batches were} left out.</source>
        <translation>打印已停止，还有 {n:,} 个批次未打印。</translation>
    </message>
    <message>
        <source>{n:,} {n:batch is|batches are} released.</source>
        <translation>{n:,} 个批次已下发。</translation>
    </message>
    <message>
        <source>The printer {printer} did not take the job, and nothing was released. Check the printer, then print again.</source>
        <translation>打印机 {printer} 未接收打印任务，没有下发任何批次。请检查打印机后重新打印。</translation>
    </message>
    <message>
        <source>The printer {printer} failed part way. {n:,} {n:batch|batches}, up to {last}, went to it and {n:is|are} released; any others are not. See which lists came out whole, then select the missing ones and print them again, or recall them.</source>
        <translation>打印机 {printer} 中途出错。到 {last} 为止的 {n:,} 个批次已发送并下发，其余批次未下发。请核对哪些拣货单已完整打出，再选中缺少的批次补打，或将其撤回。</translation>
    </message>
    <message>
        <source>Print preview</source>
        <translation>打印预览</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>打印</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>上一页</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>下一页</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Save PDF…</source>
        <translation>保存 PDF…</translation>
    </message>
    <message>
        <source>Not yet printed ({n:,})</source>
        <translation>尚未打印（{n:,}）</translation>
    </message>
    <message>
        <source>Selected ({n:,})</source>
        <translation>已选中（{n:,}）</translation>
    </message>
    <message>
        <source>All ({n:,})</source>
        <translation>全部（{n:,}）</translation>
    </message>
    <message>
        <source>Pick lists</source>
        <translation>拣货单</translation>
    </message>
    <message>
        <source>Summary sheet</source>
        <translation>汇总表</translation>
    </message>
    <message>
        <source>Shelf-move list</source>
        <translation>货架搬运单</translation>
    </message>
    <message>
        <source>Draft only: release nothing</source>
        <translation>仅作草稿：不下发批次</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>打印机</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>纸张</translation>
    </message>
    <message>
        <source>PDF file</source>
        <translation>PDF 文件</translation>
    </message>
    <message>
        <source>Batches</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>What to print</source>
        <translation>打印内容</translation>
    </message>
    <message>
        <source>Page {page} of the first {pages}</source>
        <translation>第 {page} 页（仅预览前 {pages} 页）</translation>
    </message>
    <message>
        <source>The plan is out of date. Plan again, then export.</source>
        <translation>方案已过期。请重新生成方案后再导出。</translation>
    </message>
    <message>
        <source>Plan {time}</source>
        <translation>方案 {time}</translation>
    </message>
    <message>
        <source>There is no plan yet. Press “Make the plan” first.</source>
        <translation>还没有方案。请先点击“生成方案”。</translation>
    </message>
    <message>
        <source>Export the plan</source>
        <translation>导出方案</translation>
    </message>
    <message>
        <source>There are no batches to print. Press “Make the plan” first.</source>
        <translation>没有可打印的批次。请先点击“生成方案”。</translation>
    </message>
    <message>
        <source>The plan is out of date. Plan again, then print.</source>
        <translation>方案已过期。请重新生成方案后再打印。</translation>
    </message>
    <message>
        <source>Checking the fonts</source>
        <translation>正在检查字体</translation>
    </message>
    <message>
        <source>Print anyway</source>
        <translation>仍然打印</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>正在打印</translation>
    </message>
    <message>
        <source>Pick lists {time}</source>
        <translation>拣货单 {time}</translation>
    </message>
    <message>
        <source>Saving the PDF</source>
        <translation>正在保存 PDF</translation>
    </message>
    <message>
        <source>Stopped. Nothing was printed or released.</source>
        <translation>已停止。没有打印或下发任何批次。</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>另存为</translation>
    </message>
    <message>
        <source>Tick what you want to print.</source>
        <translation>请勾选要打印的内容。</translation>
    </message>
    <message>
        <source>This releases no batch.</source>
        <translation>不会下发任何批次。</translation>
    </message>
    <message>
        <source>Printing releases {n:,} {n:batch|batches}. A released batch no longer changes, unless you recall it.</source>
        <translation>打印后将下发 {n:,} 个批次。已下发的批次不再变动，除非将其撤回。</translation>
    </message>
    <message>
        <source>Saving the PDF counts as printing, and releases {n:,} {n:batch|batches}. A released batch no longer changes, unless you recall it.</source>
        <translation>保存 PDF 视同打印，将下发 {n:,} 个批次。已下发的批次不再变动，除非将其撤回。</translation>
    </message>
    <message>
        <source>{n:,} {n:batch was|batches were} printed before, and will be marked as {n:a reprint|reprints}. See that nothing is picked twice.</source>
        <translation>其中 {n:,} 个批次此前已打印过，将标记为补打。请注意不要重复拣货。</translation>
    </message>
</context>
</TS>
