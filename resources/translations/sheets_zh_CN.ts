<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name></name>
    <message>
        <source>There is no display to open the window on. The command line works without one: orderbatch plan ORDERS --layout LAYOUT --pdf FILE (see orderbatch --help).</source>
        <translation>没有可用的显示器，无法打开窗口。可以改用命令行：orderbatch plan ORDERS --layout LAYOUT --pdf FILE（参见 orderbatch --help）。</translation>
    </message>
    <message>
        <source>The folder {folder} cannot be found. Choose another.</source>
        <translation>找不到文件夹 {folder}。请另选一个。</translation>
    </message>
    <message>
        <source>This file is named twice and would be overwritten.</source>
        <translation>此文件被指定了两次，会被覆盖。</translation>
    </message>
    <message>
        <source>It does not say where the goods lie. Add --layout LAYOUT.</source>
        <translation>文件中没有商品的存放位置。请加上 --layout LAYOUT。</translation>
    </message>
    <message>
        <source>Stopped. This is the best plan found so far.</source>
        <translation>已停止。这是目前找到的最佳方案。</translation>
    </message>
    <message>
        <source>Best cost so far: {cost:,.1f}</source>
        <translation>目前最低成本：{cost:,.1f}</translation>
    </message>
    <message>
        <source>Not planned, in whole or in part: {n:,} {n:order|orders}</source>
        <translation>全部或部分未排入：{n:,} 个订单</translation>
    </message>
    <message>
        <source>{batches:,} {batches:batch|batches}, {picks:,} {picks:pick|picks}, {moves:,} {moves:move|moves}. Cost {cost:,.1f}, saving {saving:.1%} against file order.</source>
        <translation>{batches:,} 个批次，拣货 {picks:,} 次，搬运 {moves:,} 次。成本 {cost:,.1f}，比原始顺序节省 {saving:.1%}。</translation>
    </message>
    <message>
        <source>Values were lost before the file came here; see above. Correct them, or add --keep-going to do without those rows and their orders.</source>
        <translation>有些值在导入前已经丢失，见上文。请更正，或加上 --keep-going 跳过这些行及其订单。</translation>
    </message>
    <message>
        <source>… and {n:,} more</source>
        <translation>……另有 {n:,} 项</translation>
    </message>
    <message>
        <source>There is no row {row}.</source>
        <translation>没有第 {row} 行。</translation>
    </message>
    <message>
        <source>--shelf-parts must be 1 or more.</source>
        <translation>--shelf-parts 不能小于 1。</translation>
    </message>
    <message>
        <source>No column was recognised as {fields}. Row {row} has: {headers}. Name the columns with {flags}, and the row with --{prefix}header-row.</source>
        <translation>未识别出 {fields} 列。第 {row} 行的内容是：{headers}。请用 {flags} 指定列，用 --{prefix}header-row 指定表头行。</translation>
    </message>
    <message>
        <source>There are no rows below the header.</source>
        <translation>表头下面没有数据。</translation>
    </message>
    <message>
        <source>There is no sheet {name}. These have rows: {names}.</source>
        <translation>没有工作表 {name}。有内容的工作表：{names}。</translation>
    </message>
    <message>
        <source>Write FIELD=COLUMN, with one of these fields: {names}.</source>
        <translation>请写成 FIELD=COLUMN，字段可以是：{names}。</translation>
    </message>
    <message>
        <source>There is no column {name}. The header has: {names}.</source>
        <translation>没有 {name} 列。表头中有：{names}。</translation>
    </message>
    <message>
        <source>Order number</source>
        <translation>订单号</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>库区</translation>
    </message>
    <message>
        <source>Shelf</source>
        <translation>货架</translation>
    </message>
    <message>
        <source>Slot or bin code</source>
        <translation>货位或库位码</translation>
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
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>截止时间</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>库存</translation>
    </message>
    <message>
        <source>There is no text encoding called {name}.</source>
        <translation>没有名为 {name} 的文本编码。</translation>
    </message>
    <message>
        <source>Line {line} is not valid {encoding} text: the file is cut off or mixes encodings. Export it again, as an Excel workbook or as UTF-8.</source>
        <translation>第 {line} 行不是有效的 {encoding} 文本：文件不完整，或混用了多种编码。请重新导出为 Excel 工作簿或 UTF-8 文件。</translation>
    </message>
    <message>
        <source>Table {number}</source>
        <translation>表格 {number}</translation>
    </message>
    <message>
        <source>rush</source>
        <translation>加急</translation>
    </message>
    <message>
        <source>One row for each SKU of an order.</source>
        <translation>订单中的每种商品占一行。</translation>
    </message>
    <message>
        <source>Optional. It is printed on the pick list.</source>
        <translation>选填，会打印在拣货单上。</translation>
    </message>
    <message>
        <source>Enter “rush”, or leave it blank.</source>
        <translation>请输入“加急”，或留空。</translation>
    </message>
    <message>
        <source>Enter a time such as 2026-03-31 14:00, or leave it blank.</source>
        <translation>请输入时间，如 2026-03-31 14:00，或留空。</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Enter a whole number, 0 or more, or leave it blank for unlimited.</source>
        <translation>请输入不小于 0 的整数，留空表示不限。</translation>
    </message>
    <message>
        <source>One row for each slot of a shelf.</source>
        <translation>货架的每个货位占一行。</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>货位</translation>
    </message>
    <message>
        <source>Leave it blank for an empty slot.</source>
        <translation>留空表示空货位。</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>货架布局</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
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
        <source>Batches</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>件数</translation>
    </message>
    <message>
        <source>Units per move</source>
        <translation>每次搬运件数</translation>
    </message>
    <message>
        <source>Saving against file order (%)</source>
        <translation>比原始顺序节省（%）</translation>
    </message>
    <message>
        <source>Orders planned</source>
        <translation>已排入的订单</translation>
    </message>
    <message>
        <source>Orders with lines not planned</source>
        <translation>有订单行未排入的订单</translation>
    </message>
    <message>
        <source>Orders per batch</source>
        <translation>每批订单数</translation>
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
        <source>Cost of a pick</source>
        <translation>每次拣货成本</translation>
    </message>
    <message>
        <source>Cost of a shelf move</source>
        <translation>每次搬运成本</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>汇总</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>本方案</translation>
    </message>
    <message>
        <source>File order</source>
        <translation>原始顺序</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Tote no.</source>
        <translation>箱号</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>分单</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>订单行</translation>
    </message>
    <message>
        <source>Sent back</source>
        <translation>已退回</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>顺序</translation>
    </message>
    <message>
        <source>Shelf moves</source>
        <translation>货架搬运</translation>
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
        <source>Not planned</source>
        <translation>未排入</translation>
    </message>
    <message>
        <source>Orders waiting</source>
        <translation>等待的订单数</translation>
    </message>
    <message>
        <source>Replenishment</source>
        <translation>补货</translation>
    </message>
    <message>
        <source>{n:,} {n:row|rows} to correct: {why}</source>
        <translation>{n:,} 行需更正：{why}</translation>
    </message>
    <message>
        <source>{n:,} {n:row|rows} left out: {why}</source>
        <translation>{n:,} 行未导入：{why}</translation>
    </message>
    <message>
        <source>{n:,} {n:row|rows} to check: {why}</source>
        <translation>{n:,} 行请核对：{why}</translation>
    </message>
    <message>
        <source>Cell {cell} is empty</source>
        <translation>单元格 {cell} 为空</translation>
    </message>
    <message>
        <source>Cell {cell}: {value}</source>
        <translation>单元格 {cell}：{value}</translation>
    </message>
    <message>
        <source>Excel has rounded a long number, and its last digits are lost. Export the file again and import it without saving it in Excel, or format the column as Text and enter the numbers again.</source>
        <translation>Excel 把长数字舍入了，末几位已经丢失。请重新导出文件，不经 Excel 保存直接导入；或把该列设为“文本”格式后重新输入。</translation>
    </message>
    <message>
        <source>Excel has turned a code into a date. Format the column as Text and enter the code again, or import the original export.</source>
        <translation>Excel 把编码变成了日期。请把该列设为“文本”格式后重新输入，或导入原始的导出文件。</translation>
    </message>
    <message>
        <source>Excel has turned a list such as 97,100 into one number. Format the column as Text and enter the list again.</source>
        <translation>Excel 把 97,100 这样的列表变成了一个数字。请将该列设为“文本”格式后重新输入。</translation>
    </message>
    <message>
        <source>The cell holds an Excel error instead of a value. Correct the formula or type the value.</source>
        <translation>单元格里是 Excel 错误值。请更正公式，或直接输入值。</translation>
    </message>
    <message>
        <source>A formula was saved without its value. Open the file in Excel and save it again.</source>
        <translation>公式的计算结果没有保存。请用 Excel 打开文件，再保存一次。</translation>
    </message>
    <message>
        <source>The row has more cells than the header, so its values may be in the wrong columns. Put quotes around values that contain the separator.</source>
        <translation>该行的单元格比表头多，内容可能错列。请给含分隔符的值加上引号。</translation>
    </message>
    <message>
        <source>The order number is missing. Enter it.</source>
        <translation>缺少订单号，请补上。</translation>
    </message>
    <message>
        <source>The shelf is missing. Enter it.</source>
        <translation>缺少货架，请补上。</translation>
    </message>
    <message>
        <source>The SKU is missing. Enter it, or delete the row.</source>
        <translation>缺少商品编码，请补上或删除该行。</translation>
    </message>
    <message>
        <source>This is not a number of units. Enter a whole number.</source>
        <translation>这不是件数。请输入整数。</translation>
    </message>
    <message>
        <source>The number has a fraction. Enter a whole number.</source>
        <translation>数字带有小数。请输入整数。</translation>
    </message>
    <message>
        <source>The mark in the number may stand for thousands or for decimals. Choose the decimal mark.</source>
        <translation>数字中的符号可能是千位分隔符，也可能是小数点。请选择小数点符号。</translation>
    </message>
    <message>
        <source>One number stands for several SKUs or slots. Give each its own.</source>
        <translation>多个商品或货位共用一个数字。请分别填写。</translation>
    </message>
    <message>
        <source>Day and month could be either way round. Choose which comes first.</source>
        <translation>无法确定日和月的先后。请选择哪个在前。</translation>
    </message>
    <message>
        <source>The due time cannot be read. Write it like 2026-03-31 14:00.</source>
        <translation>无法识别截止时间。请写成 2026-03-31 14:00 的形式。</translation>
    </message>
    <message>
        <source>The number is negative.</source>
        <translation>数量为负数。</translation>
    </message>
    <message>
        <source>The quantity is zero.</source>
        <translation>数量为零。</translation>
    </message>
    <message>
        <source>The priority is not a known word and counts as normal. Write “rush” for a rush order.</source>
        <translation>无法识别优先级，按普通订单处理。加急订单请填“加急”。</translation>
    </message>
    <message>
        <source>Some of it may have been shipped already. The quantity is imported as it stands.</source>
        <translation>可能已有部分发货。数量按表中原样导入。</translation>
    </message>
    <message>
        <source>The order is unpaid, unconfirmed or on hold, and is imported.</source>
        <translation>订单未付款、未确认或已暂停，仍会导入。</translation>
    </message>
    <message>
        <source>Cancelled or refunded.</source>
        <translation>已取消或已退款。</translation>
    </message>
    <message>
        <source>Already shipped.</source>
        <translation>已发货。</translation>
    </message>
    <message>
        <source>Hidden in the sheet.</source>
        <translation>在表格中被隐藏。</translation>
    </message>
    <message>
        <source>The SKU is listed again for the same slot. Its stock is added.</source>
        <translation>同一货位重复列出了该商品，库存已相加。</translation>
    </message>
    <message>
        <source>A note or footer, without goods.</source>
        <translation>备注或页脚，不含商品。</translation>
    </message>
    <message>
        <source>A total.</source>
        <translation>合计行。</translation>
    </message>
    <message>
        <source>The header again.</source>
        <translation>重复的表头。</translation>
    </message>
    <message>
        <source>The sheet is too large: the limits are {rows:,} rows and {cells:,} cells. Delete stray cells far from the table, or export fewer days.</source>
        <translation>表格太大：上限为 {rows:,} 行、{cells:,} 个单元格。请删除远离表格的零散单元格，或减少导出的天数。</translation>
    </message>
    <message>
        <source>The file is protected by a password. Open it in Excel and save a copy without one.</source>
        <translation>文件有密码保护。请用 Excel 打开，另存一份不带密码的副本。</translation>
    </message>
    <message>
        <source>{n:,} {n:SKU differs|SKUs differ} from the layout only in case, width or leading zeros, and {n:takes|take} its spelling.</source>
        <translation>{n:,} 个商品编码与货架布局仅大小写、全半角或前导零不同，已按布局中的写法处理。</translation>
    </message>
    <message>
        <source>{n:,} {n:slot has|slots have} no stock figure, which means unlimited.</source>
        <translation>{n:,} 个货位没有填写库存数，按不限量处理。</translation>
    </message>
    <message>
        <source>Bin codes are split like this: shelf {shelf}, slot {slot}.</source>
        <translation>库位码按此方式拆分：货架 {shelf}，货位 {slot}。</translation>
    </message>
    <message>
        <source>Each bin code, such as {shelf}, is taken as a shelf of its own.</source>
        <translation>每个库位码（如 {shelf}）都作为一个单独的货架。</translation>
    </message>
    <message>
        <source>There is no quantity column, so each SKU counts as 1 unit.</source>
        <translation>没有数量列，每种商品按 1 件计。</translation>
    </message>
    <message>
        <source>Statuses taken as open: {names}</source>
        <translation>按待发货处理的状态：{names}</translation>
    </message>
    <message>
        <source>A cell with several SKUs gives a line for each.</source>
        <translation>含多个商品编码的单元格已拆成多个订单行。</translation>
    </message>
    <message>
        <source>{n:,} {n:row|rows} without an order number went to the order above.</source>
        <translation>{n:,} 行没有订单号，已归入上方的订单。</translation>
    </message>
    <message>
        <source>{n:,} {n:order|orders}, such as {order}, will be picked without {n:its|their} hidden lines.</source>
        <translation>{n:,} 个订单（如 {order}）拣货时将缺少被隐藏的订单行。</translation>
    </message>
    <message>
        <source>{n:,} {n:row|rows} read, {m:,} left out</source>
        <translation>已读取 {n:,} 行，{m:,} 行未导入</translation>
    </message>
    <message>
        <source>No column was recognised as: {names}.</source>
        <translation>未识别出以下列：{names}。</translation>
    </message>
    <message>
        <source>Only the sheet {name} is read. These look similar: {others}.</source>
        <translation>只读取工作表 {name}。以下工作表与它相似：{others}。</translation>
    </message>
    <message>
        <source>The text is read as {encoding}.</source>
        <translation>文本按 {encoding} 编码读取。</translation>
    </message>
    <message>
        <source>Check that “{name}” is the column for: {field}.</source>
        <translation>请确认“{name}”就是{field}列。</translation>
    </message>
    <message>
        <source>Several columns could be “{name}”. Column {column} is used.</source>
        <translation>有多列可能是“{name}”，现使用 {column} 列。</translation>
    </message>
    <message>
        <source>{n:,} {n:shelf|shelves}, {m:,} {m:SKU|SKUs}</source>
        <translation>{n:,} 个货架，{m:,} 种商品</translation>
    </message>
    <message>
        <source>{n:,} new {n:order|orders}</source>
        <translation>{n:,} 个新订单</translation>
    </message>
    <message>
        <source>Orders: {added:,} new, {updated:,} updated, {unchanged:,} unchanged</source>
        <translation>订单：新增 {added:,}，更新 {updated:,}，未变 {unchanged:,}</translation>
    </message>
    <message>
        <source>Choose the column for: {names}. Check the header row too.</source>
        <translation>请选择对应的列：{names}。也请检查表头行。</translation>
    </message>
    <message>
        <source>Nothing is picked from a slot until you correct its row in the layout.</source>
        <translation>在货架布局中更正之前，不会从这些货位拣货。</translation>
    </message>
    <message>
        <source>This header is read as you chose last time.</source>
        <translation>此表头按您上次的选择读取。</translation>
    </message>
    <message>
        <source>You can import now and correct the marked cells in the order list. Until then, their orders are not planned.</source>
        <translation>可以先导入，再到订单列表中更正标出的单元格。更正之前，这些订单不会排入方案。</translation>
    </message>
    <message>
        <source>{n:,} {n:SKU is|SKUs are} on no shelf, and cannot be picked.</source>
        <translation>{n:,} 种商品不在任何货架上，无法拣货。</translation>
    </message>
    <message>
        <source>The file changes {n:,} {n:order|orders} already released. This is not applied: to take the changes, recall the batch and import again.</source>
        <translation>文件改动了 {n:,} 个已下发的订单，这些改动不会生效。如需采用，请撤回批次后重新导入。</translation>
    </message>
    <message>
        <source>Order {order}, SKU {sku}: {before} → {after}</source>
        <translation>订单 {order}，商品 {sku}：{before} → {after}</translation>
    </message>
    <message>
        <source>{n:,} {n:order was|orders were} shipped on an earlier day: left out.</source>
        <translation>{n:,} 个订单此前已发货，不再导入。</translation>
    </message>
    <message>
        <source>{n:,} {n:order leaves|orders leave} the list: cancelled, shipped or not in this file.</source>
        <translation>{n:,} 个订单将从列表中移除：已取消、已发货或不在此文件中。</translation>
    </message>
    <message>
        <source>{n:,} known {n:order takes|orders take} the lines in this file.</source>
        <translation>{n:,} 个已有订单将改用此文件中的订单行。</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>粘贴的文本</translation>
    </message>
    <message>
        <source>{file}: {message}</source>
        <translation>{file}：{message}</translation>
    </message>
    <message>
        <source>This is a folder. Choose a file in it.</source>
        <translation>这是文件夹。请选择其中的文件。</translation>
    </message>
    <message>
        <source>This is the marker that Excel keeps beside an open file. Choose that file.</source>
        <translation>这是 Excel 打开文件时生成的临时文件。请选择原文件。</translation>
    </message>
    <message>
        <source>There is no such file. Check its name and folder.</source>
        <translation>找不到此文件。请检查文件名和所在文件夹。</translation>
    </message>
    <message>
        <source>The file is locked by another program, or you may not read it. Close it there and try again.</source>
        <translation>文件被其他程序占用，或您没有读取权限。请关闭该文件后重试。</translation>
    </message>
    <message>
        <source>The file cannot be read ({cause}).</source>
        <translation>无法读取文件（{cause}）。</translation>
    </message>
    <message>
        <source>The file is empty. Export it again.</source>
        <translation>文件是空的。请重新导出。</translation>
    </message>
    <message>
        <source>The file is damaged or was cut off. Download or export it again, or open it in Excel and save it as a new workbook.</source>
        <translation>文件已损坏或不完整。请重新下载或导出，或用 Excel 打开后另存为新的工作簿。</translation>
    </message>
    <message>
        <source>This is not a kind of spreadsheet that can be imported. Save the table as an Excel workbook (.xlsx) or as CSV.</source>
        <translation>无法导入这种文件。请把表格另存为 Excel 工作簿（.xlsx）或 CSV。</translation>
    </message>
    <message>
        <source>The file holds more than the limit of {size:,} MB. Export fewer days.</source>
        <translation>文件内容超过 {size:,} MB 的上限。请减少导出的天数。</translation>
    </message>
    <message>
        <source>Row {row} starts a second table with other columns. Move it to a sheet of its own.</source>
        <translation>第 {row} 行起是另一张列不同的表格。请把它移到单独的工作表。</translation>
    </message>
    <message>
        <source>Excel holds {most:,} rows in a sheet, and this has more.</source>
        <translation>Excel 的一个工作表最多 {most:,} 行，当前内容超出了上限。</translation>
    </message>
    <message>
        <source>Import orders and layout</source>
        <translation>导入订单和货架布局</translation>
    </message>
    <message>
        <source>Import layout</source>
        <translation>导入货架布局</translation>
    </message>
    <message>
        <source>Import orders</source>
        <translation>导入订单</translation>
    </message>
    <message>
        <source>Import {file}</source>
        <translation>导入 {file}</translation>
    </message>
    <message>
        <source>Text encoding</source>
        <translation>文本编码</translation>
    </message>
    <message>
        <source>Hidden rows</source>
        <translation>隐藏的行</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>小数点</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日期写法</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>No header</source>
        <translation>没有表头</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>表头行</translation>
    </message>
    <message>
        <source>Split bin codes</source>
        <translation>拆分库位码</translation>
    </message>
    <message>
        <source>SKUs in a cell</source>
        <translation>每格商品数</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Always one</source>
        <translation>只有一个</translation>
    </message>
    <message>
        <source>A list</source>
        <translation>可有多个</translation>
    </message>
    <message>
        <source>Import them</source>
        <translation>一并导入</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>不导入</translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation>句点：1,234.5</translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation>逗号：1.234,5</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>日在前</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>月在前</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>（无）</translation>
    </message>
    <message>
        <source>Spreadsheets and text</source>
        <translation>表格和文本</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>Reading {file}</source>
        <translation>正在读取 {file}</translation>
    </message>
    <message>
        <source>The project changed in the meantime. Import the file again.</source>
        <translation>项目在此期间已更改。请重新导入文件。</translation>
    </message>
    <message>
        <source>Only the columns in use</source>
        <translation>只显示用到的列</translation>
    </message>
    <message>
        <source>Add to the order list</source>
        <translation>添加到订单列表</translation>
    </message>
    <message>
        <source>Add to the layout</source>
        <translation>添加到货架布局</translation>
    </message>
    <message>
        <source>Replace the orders not yet released</source>
        <translation>替换尚未下发的订单</translation>
    </message>
    <message>
        <source>Replace the layout</source>
        <translation>替换货架布局</translation>
    </message>
    <message>
        <source>Ship those orders again</source>
        <translation>这些订单再发一次</translation>
    </message>
    <message>
        <source>Not imported</source>
        <translation>不导入此表</translation>
    </message>
    <message>
        <source>Click to say what this column holds</source>
        <translation>点击以指定此列的内容</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>不使用</translation>
    </message>
    <message>
        <source>Remarks on the import</source>
        <translation>导入说明</translation>
    </message>
    <message>
        <source>Numbers in a list count as quantities, as in {example}.</source>
        <translation>列表中的数字按数量读取，例如 {example}。</translation>
    </message>
    <message>
        <source>“{cell}” is taken as one SKU, not as a list.</source>
        <translation>“{cell}”按一个商品编码读取，未拆分为列表。</translation>
    </message>
</context>
</TS>
